import { addDays, datesFrom, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import type { Switch } from "../solver/triggers.ts";
import { prepare } from "./prepare.ts";
import type { RunFailure } from "./runner.ts";
import type { Scenario, Trajectory } from "./scenario.ts";

/** Rises whenever equal inputs could give different results, so that stored runs are redone. */
export const ENGINE_VERSION = "1";

/** A located time may fall a rounding error short of the midnight that it stands for. */
function dateAt(start: CalendarDate, time: number): CalendarDate {
  return addDays(start, Math.floor(time + 1e-9));
}

/** A scenario that is well formed but cannot be solved. */
export class RunError extends InputError {
  readonly date: CalendarDate;
  readonly failure: RunFailure;

  constructor(start: CalendarDate, failure: RunFailure) {
    const date = dateAt(start, failure.time);
    const day = Number(failure.time.toFixed(2));
    super("scenario", `The run failed on ${date} (day ${day}) because ${failure.reason}.`);
    this.name = "RunError";
    this.date = date;
    this.failure = failure;
  }
}

/** Throws an InputError for a mistake in the scenario, and a RunError when it cannot be solved. */
export function simulate(
  model: Model,
  scenario: Scenario,
  options: { outputs?: readonly string[] } = {},
): Trajectory {
  const { outputs, integrator, given, plan } = prepare(model, scenario, options.outputs);
  const length = plan.days + 1;
  const values = new Float64Array(outputs.length * length);
  const switches: Switch[] = [];
  integrator.program.workspace.given.set(given);
  const failure = integrator.run(plan, values, switches);
  if (failure) throw new RunError(scenario.start, failure);
  return {
    dates: datesFrom(scenario.start, length),
    series: Object.fromEntries(
      outputs.map((name, index) => [name, values.slice(index * length, (index + 1) * length)]),
    ),
    switches: switches.map((each) => ({ ...each, date: dateAt(scenario.start, each.time) })),
  };
}
