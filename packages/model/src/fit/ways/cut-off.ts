import { addDays, daysBetween, type CalendarDate } from "../../calendar/index.ts";
import type { Change } from "../../scenario/scenario.ts";
import type { FitJob, FitWindow } from "../job/job.ts";
import { observationsOf } from "../problem/targets.ts";

/** The job as it could have been posed on `cutOff`, with `daysAhead` more days kept to score it. */
export function jobAtCutOff(job: FitJob, cutOff: CalendarDate, daysAhead: number): FitJob {
  const kept = daysBetween(job.start, cutOff) + 1 + daysAhead;
  const observed = Object.entries(job.observed).map(([name, series]) => {
    const { values, ...options } = observationsOf(series);
    return [name, { ...options, values: values.slice(0, kept) }] as const;
  });
  // A first guess may come from a fit to later data, and on a ridge it would choose the answer.
  const held = Object.entries(job.parameters ?? {}).filter(
    ([name]) => !Object.hasOwn(job.free, name),
  );
  return {
    ...job,
    parameters: Object.fromEntries(held),
    observed: Object.fromEntries(observed),
    window: { ...job.window, last: cutOff },
    changes: (job.changes ?? []).filter(({ from }) => from <= cutOff).map(asKnownOn(cutOff)),
  };
}

/** Nobody knew yet when a measure that was still in force would end. */
function asKnownOn(cutOff: CalendarDate): (change: Change) => Change {
  return ({ until, ...change }) => (until && until <= cutOff ? { ...change, until } : change);
}

/** The first and last dates in the job's window that have an observation. */
export function observedSpan({ start, observed, window = {} }: FitJob): FitWindow {
  const dates = Object.values(observed)
    .flatMap((series) => observationsOf(series).values.map((v, day) => (v === null ? -1 : day)))
    .filter((day) => day >= 0)
    .map((day) => addDays(start, day))
    .filter((date) => date >= (window.first ?? date) && date <= (window.last ?? date))
    .sort();
  return { first: dates[0], last: dates[dates.length - 1] };
}
