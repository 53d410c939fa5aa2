import { daysBetween } from "../../calendar/index.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import type { DailyValues, FitJob } from "../job/job.ts";

/** The values that the job gives, itself or by inheritance. */
export function givenValues(job: FitJob): Map<string, number> {
  return new Map(Object.entries({ ...job.inherit?.parameters, ...job.parameters }));
}

/** The scenario that a job fits, without its free parameters. */
export function scenarioOf(job: FitJob, days: number): Scenario {
  const held = [...givenValues(job)].filter(([name]) => !Object.hasOwn(job.free, name));
  return {
    start: job.start,
    days,
    parameters: Object.fromEntries(held),
    inputs: inputsKnown(job),
    changes: job.changes,
    solver: job.solver,
  };
}

/** Cut before they are interpolated, or a later value would reach back across a gap. */
function inputsKnown({ start, window, inputs = {} }: FitJob): Record<string, DailyValues> {
  if (window?.last === undefined) return inputs;
  const count = daysBetween(start, window.last) + 1;
  const known = Object.entries(inputs)
    .map(([name, values]) => [name, values.slice(0, count)] as const)
    .filter(([, values]) => values.some((value) => value !== null));
  return Object.fromEntries(known);
}
