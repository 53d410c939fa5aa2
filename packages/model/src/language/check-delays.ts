import { definitionsOf, namesIn } from "./definitions.ts";
import type { Formula, Model } from "./model.ts";
import type { Origins } from "./read-sections.ts";
import { walk, type Syntax } from "./syntax.ts";

function isDelay(node: Syntax): node is Syntax & { kind: "call" } {
  return node.kind === "call" && node.name === "delay";
}

function delayedNames(definitions: Map<string, Formula>): Set<string> {
  const readers = new Map<string, string[]>([...definitions.keys()].map((name) => [name, []]));
  const delayed = new Set<string>();
  for (const [name, formula] of definitions) {
    for (const read of namesIn(formula)) readers.get(read)?.push(name);
    if ([...walk(formula.syntax)].some(([node]) => isDelay(node))) delayed.add(name);
  }
  for (const name of delayed) readers.get(name)?.forEach((reader) => delayed.add(reader));
  return delayed;
}

/** Delays look back on a solution, so nothing that decides the solution may use one. */
export function checkDelays(model: Model, origins: Origins): void {
  const delayed = delayedNames(definitionsOf(model));
  const refuse = (formula: Formula, part: Syntax, place: string, suggestion: string): void => {
    for (const [node] of walk(part)) {
      if (!isDelay(node) && !(node.kind === "name" && delayed.has(node.name))) continue;
      origins.get(formula)?.reportWithin(node, `${place} cannot use a delayed value.`, suggestion);
      return;
    }
  };
  for (const { rate } of model.flows) {
    refuse(rate, rate.syntax, "A flow", "Let people wait in a compartment of their own instead.");
  }
  for (const { initial } of model.compartments) {
    refuse(initial, initial.syntax, "An initial value", "Use the value without its delay.");
  }
  for (const formula of origins.keys()) {
    for (const [node] of walk(formula.syntax)) {
      if (!isDelay(node)) continue;
      for (const part of node.args) refuse(formula, part, "A delay", "Add the two lags instead.");
    }
  }
}
