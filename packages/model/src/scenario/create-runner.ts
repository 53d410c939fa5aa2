import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { copy } from "../solver/workspace.ts";
import { describeRange, findNamed } from "./parameters.ts";
import { prepare } from "./prepare.ts";
import type { Runner, RunnerOptions } from "./runner.ts";
import type { Scenario } from "./scenario.ts";

/**
 * A varied value outside its parameter's range is a failure of that run. Where a change takes a
 * varied value out of the range, the parameter is held at the range's edge.
 */
export function createRunner(
  model: Model,
  scenario: Scenario,
  options: RunnerOptions = {},
): Runner {
  const { outputs, integrator, given, plan } = prepare(model, scenario, options.outputs);
  const varied = (options.vary ?? []).map((name, index, names) => {
    const field = `vary[${index}]`;
    if (names.indexOf(name) < index) throw new InputError(field, `${name} is varied twice.`);
    return findNamed(model.parameters, name, "parameter", field);
  });
  const positions = Int32Array.from(varied, (parameter) => model.parameters.indexOf(parameter));
  const shared = integrator.program.workspace.given;
  const length = outputs.length * (plan.days + 1);

  return {
    outputs,
    run(values, into) {
      if (values.length < varied.length || into.length < length) {
        throw new RangeError(`A run takes ${varied.length} values and writes ${length}.`);
      }
      copy(given, shared);
      for (let index = 0; index < varied.length; index++) {
        const parameter = varied[index];
        const value = (shared[positions[index]] = values[index]);
        if (value >= parameter.min && value <= parameter.max) continue;
        return {
          time: 0,
          reason: `${parameter.name} is ${value}, outside ${describeRange(parameter)}`,
        };
      }
      return integrator.run(plan, into, null);
    },
  };
}
