import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { once } from "../once.ts";
import { copy } from "../solver/workspace.ts";
import { describeRange, findNamed } from "./parameters.ts";
import { prepare } from "./prepare.ts";
import type { RunFailure, Runner, RunnerOptions } from "./runner.ts";
import type { Scenario } from "./scenario.ts";

/** From this many compartments on, the lanes are faster even with one of them idle. */
const LANES_WIN_ALONE = 12;

/**
 * A varied value outside its parameter's range is a failure of that run. Where a change takes a
 * varied value out of the range, the parameter is held at the range's edge.
 */
export function createRunner(
  model: Model,
  scenario: Scenario,
  options: RunnerOptions = {},
): Runner {
  const { outputs, integrator, lanes, given, plan } = prepare(model, scenario, options.outputs);
  const varied = (options.vary ?? []).map((name, index, names) => {
    const field = `vary[${index}]`;
    if (names.indexOf(name) < index) throw new InputError(field, `${name} is varied twice.`);
    return findNamed(model.parameters, name, "parameter", field);
  });
  const positions = Int32Array.from(varied, (parameter) => model.parameters.indexOf(parameter));
  const shared = integrator.program.workspace.given;
  const length = outputs.length * (plan.days + 1);

  const width = varied.length;
  const isLarge = integrator.program.compartments.length >= LANES_WIN_ALONE;
  const solveRows = once(() => lanes()?.bind(plan, given, positions));

  function checkSizes(values: ArrayLike<number>, count: number, into: Float64Array): void {
    if (values.length >= count * width && into.length >= count * length) return;
    throw new RangeError(`A run takes ${width} values and writes ${length}.`);
  }

  function outOfRange(values: ArrayLike<number>, first: number): RunFailure | null {
    for (let index = 0; index < width; index++) {
      const parameter = varied[index];
      const value = values[first + index];
      if (value >= parameter.min && value <= parameter.max) continue;
      return {
        time: 0,
        reason: `${parameter.name} is ${value}, outside ${describeRange(parameter)}`,
      };
    }
    return null;
  }

  function solve(values: ArrayLike<number>, first: number, into: Float64Array): RunFailure | null {
    copy(given, shared);
    for (let index = 0; index < width; index++) shared[positions[index]] = values[first + index];
    return integrator.run(plan, into, null);
  }

  return {
    outputs,
    run(values, into) {
      checkSizes(values, 1, into);
      const failure = outOfRange(values, 0);
      if (failure || (isLarge && solveRows()?.(values, 1, into).size === 0)) return failure;
      return solve(values, 0, into);
    },
    runMany(rows, count, into) {
      checkSizes(rows, count, into);
      const left = solveRows()?.(rows, count, into);
      const failures = new Map<number, RunFailure>();
      for (let row = 0; row < count; row++) {
        const isLeft = left?.has(row) ?? true;
        const failure =
          outOfRange(rows, row * width) ??
          (isLeft ? solve(rows, row * width, into.subarray(row * length)) : null);
        if (failure) failures.set(row, failure);
      }
      return failures;
    },
  };
}
