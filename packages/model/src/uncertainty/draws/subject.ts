import type { Model, Output } from "../../language/model.ts";
import { createRunner } from "../../scenario/create-runner.ts";
import type { RunFailure } from "../../scenario/runner.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import { simulate } from "../../scenario/simulate.ts";
import type { Uncertainty } from "../uncertainty.ts";
import { factorsOf, type Factor } from "./factors.ts";

/** Takes a number between 0 and 1 for each factor, and writes every output on every day. */
export type Response = (levels: Float64Array, into: Float64Array) => RunFailure | null;

/** A scenario as a function of its random numbers. Nothing is compiled or run until it is used. */
export interface Subject {
  scenario: Scenario;
  outputs: Output[];
  /** Empty for a scenario with no uncertainty. */
  factors: Factor[];
  /** How many values a run writes. */
  size: number;
  /** The run at the scenario's own values. */
  central(): Float64Array;
  respond: Response;
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function responseOf(
  model: Model,
  scenario: Scenario,
  outputs: string[],
  factors: Factor[],
): Response {
  const varied = factors.flatMap((factor, axis) =>
    factor.parameters.map(({ name }, index) => ({ factor, axis, index, name })),
  );
  const runner = createRunner(model, scenario, { vary: varied.map(({ name }) => name), outputs });
  const values = new Float64Array(varied.length);
  return (levels, into) => {
    for (let k = 0; k < varied.length; k++) {
      const { factor, axis, index } = varied[k];
      values[k] = factor.valueAt(levels[axis], index);
    }
    return runner.run(values, into);
  };
}

export function subjectOf(
  model: Model,
  scenario: Scenario,
  outputs: Output[],
  uncertainty?: Uncertainty,
): Subject {
  const factors = uncertainty ? factorsOf(model, scenario, uncertainty) : [];
  const names = outputs.map(({ name }) => name);
  const length = scenario.days + 1;
  const size = outputs.length * length;
  const response = once(() => responseOf(model, scenario, names, factors));
  const central = once(() => {
    const { series } = simulate(model, scenario, { outputs: names });
    const run = new Float64Array(size);
    names.forEach((name, k) => run.set(series[name], k * length));
    return run;
  });
  const respond: Response = (levels, into) => response()(levels, into);
  return { scenario, outputs, factors, size, central, respond };
}

/** One output's days within a run. */
export function dailyIn(run: Float64Array, subject: Subject, output: Output): Float64Array {
  const length = subject.scenario.days + 1;
  const first = subject.outputs.indexOf(output) * length;
  return run.subarray(first, first + length);
}
