import type { Formula, Model } from "./model.ts";
import { walk } from "./syntax.ts";

/** The formula behind each named expression, and behind each output that has its own. */
export function definitionsOf(model: Model): Map<string, Formula> {
  const definitions = new Map(model.expressions.map(({ name, formula }) => [name, formula]));
  const { compartments, parameters, inputs, expressions } = model;
  const taken = new Set(
    [...compartments, ...parameters, ...inputs, ...expressions].map(({ name }) => name),
  );
  for (const { name, formula } of model.outputs) {
    if (!taken.has(name)) definitions.set(name, formula);
  }
  return definitions;
}

export function namesIn(formula: Formula): string[] {
  return [...walk(formula.syntax)].flatMap(([node]) => (node.kind === "name" ? [node.name] : []));
}

/** The names that formulas read, directly or through definitions. */
export function namesRead(formulas: Formula[], definitions: Map<string, Formula>): Set<string> {
  const names = new Set(formulas.flatMap(namesIn));
  for (const name of names) {
    const definition = definitions.get(name);
    if (definition) for (const inner of namesIn(definition)) names.add(inner);
  }
  return names;
}
