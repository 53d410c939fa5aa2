import type { Model, Parameter } from "../../language/model.ts";
import { walk } from "../../language/syntax.ts";
import { createRunner } from "../../scenario/create-runner.ts";
import type { Scenario } from "../../scenario/scenario.ts";

const CLOSE = 1e-6;

/**
 * Values that make outputs start at what was observed on day 0. Each output sets the first
 * parameter that can do so, other than the population and those in `held`.
 */
export function initialValuesFor(
  model: Model,
  scenario: Scenario,
  observed: ReadonlyMap<string, number>,
  held: readonly string[],
): Map<string, number> {
  const open = initialParameters(model).filter(({ name }) => !held.includes(name));
  const vary = open.map(({ name }) => name);
  const given = new Map(Object.entries(scenario.parameters ?? {}));
  const values = open.map((parameter) => given.get(parameter.name) ?? parameter.default);
  const found = new Map<string, number>();
  const cells = new Float64Array(2);

  for (const [output, target] of observed) {
    const runner = createRunner(model, { ...scenario, days: 1 }, { vary, outputs: [output] });
    const startWith = (index: number, value: number): number =>
      runner.run(values.with(index, value), cells) ? NaN : cells[0];
    for (const [index, { name }] of open.entries()) {
      if (found.has(name)) continue;
      const value = solveLinear((trial) => startWith(index, trial), values[index], target);
      if (value === null) continue;
      found.set(name, (values[index] = value));
      break;
    }
  }
  return found;
}

/** Those that are fixed or that an initial value names, the fixed ones first. */
function initialParameters({ compartments, parameters, population }: Model): Parameter[] {
  const nodes = compartments.flatMap(({ initial }) => [...walk(initial.syntax)]);
  const named = new Set(nodes.flatMap(([node]) => (node.kind === "name" ? node.name : [])));
  return parameters
    .filter(({ name, changeable }) => name !== population && (!changeable || named.has(name)))
    .sort((a, b) => Number(a.changeable) - Number(b.changeable));
}

/** Null unless `f` is a sloping line that reaches `target` where it can be evaluated. */
function solveLinear(f: (x: number) => number, from: number, target: number): number | null {
  const step = from === 0 ? CLOSE : from / 100;
  const slope = [step, -step].map((by) => (f(from + by) - f(from)) / by).find(Number.isFinite);
  if (!slope) return null;
  const root = target === f(0) ? 0 : Number((from + (target - f(from)) / slope).toPrecision(8));
  return Math.abs(f(root) - target) <= CLOSE * Math.max(1, Math.abs(target)) ? root : null;
}
