import { definitionsOf } from "./definitions.ts";
import type { Formula, Model } from "./model.ts";
import type { Origins } from "./read-sections.ts";
import { walk } from "./syntax.ts";

/** Bounds the recursion of everything that follows a formula through its names. */
const MAX_DEPTH = 1000;

/** No name is defined through itself, nor through a chain too long to follow. */
export function checkCycles(model: Model, origins: Origins): void {
  const definitions = definitionsOf(model);
  // In an initial value, a compartment stands for its own initial value.
  for (const { name, initial } of model.compartments) definitions.set(name, initial);
  const depths = new Map<Formula, number>();
  const path: string[] = [];

  function depthOf(formula: Formula): number {
    let deepest = depths.get(formula) ?? 0;
    if (depths.has(formula)) return deepest;
    if (path.length > MAX_DEPTH) return path.length;
    for (const [node, depth] of walk(formula.syntax)) {
      deepest = Math.max(deepest, depth);
      if (node.kind !== "name" || !definitions.has(node.name)) continue;
      if (path.includes(node.name)) {
        const cycle = [...path.slice(path.indexOf(node.name)), node.name].join(" → ");
        const message = `"${node.name}" is defined through itself: ${cycle}.`;
        origins.get(formula)?.reportWithin(node, message, "Write one of them without the others.");
      } else deepest = Math.max(deepest, depth + depthOfName(node.name));
    }
    if (deepest > MAX_DEPTH) {
      const message = `The formula is more than ${MAX_DEPTH} operations deep.`;
      origins.get(formula)?.report(message, "Group its terms in parentheses.");
      deepest = 0;
    }
    depths.set(formula, deepest);
    return deepest;
  }

  function depthOfName(name: string): number {
    const formula = definitions.get(name);
    path.push(name);
    const depth = formula ? depthOf(formula) : 0;
    path.pop();
    return depth;
  }

  for (const name of definitions.keys()) depthOfName(name);
  for (const { rate } of model.flows) depthOf(rate);
}
