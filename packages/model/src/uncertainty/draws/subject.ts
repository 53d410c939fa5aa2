import type { Model, Output } from "../../language/model.ts";
import { once } from "../../once.ts";
import { createRunner } from "../../scenario/create-runner.ts";
import type { RunFailure } from "../../scenario/runner.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import { simulate } from "../../scenario/simulate.ts";
import type { Uncertainty } from "../uncertainty.ts";
import { factorsOf, type Factor } from "./factors.ts";

/**
 * For each of `count` runs, takes a number between 0 and 1 for each factor, and writes every output
 * on every day. It returns the failures by run.
 */
export type Response = (
  levels: Float64Array,
  count: number,
  into: Float64Array,
) => Map<number, RunFailure>;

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
  let rows = new Float64Array(0);
  return (levels, count, into) => {
    if (rows.length < count * varied.length) rows = new Float64Array(count * varied.length);
    for (let run = 0; run < count; run++) {
      for (let k = 0; k < varied.length; k++) {
        const { factor, axis, index } = varied[k];
        rows[run * varied.length + k] = factor.valueAt(levels[run * factors.length + axis], index);
      }
    }
    return runner.runMany(rows, count, into);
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
  const respond: Response = (levels, count, into) => response()(levels, count, into);
  return { scenario, outputs, factors, size, central, respond };
}

/** Runs at these points together. Null stands for a run that failed. */
export function respondAt(
  { respond, size }: Pick<Subject, "respond" | "size">,
  points: Float64Array[],
  into: Float64Array = new Float64Array(points.length * size),
): (Float64Array | null)[] {
  const levels = new Float64Array(points.length * (points.at(0)?.length ?? 0));
  points.forEach((point, run) => levels.set(point, run * point.length));
  const failures = respond(levels, points.length, into);
  return points.map((_, run) =>
    failures.has(run) ? null : into.subarray(run * size, (run + 1) * size),
  );
}

/** One output's days within a run. */
export function dailyIn(run: Float64Array, subject: Subject, output: Output): Float64Array {
  const length = subject.scenario.days + 1;
  const first = subject.outputs.indexOf(output) * length;
  return run.subarray(first, first + length);
}
