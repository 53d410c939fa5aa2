import { addDays, datesFrom, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { ObservedSeries, SeriesKind } from "../observations/index.ts";

type Lookup = (date: CalendarDate) => number;

/** Reads observations as `kind` counts them. A value that needs a missing date is NaN. */
export function observedAs(kind: SeriesKind, observed: ObservedSeries): Lookup {
  const byDate = new Map(observed.dates.map((date, k) => [date, observed.values[k]]));
  const on: Lookup = (date) => byDate.get(date) ?? NaN;
  if (observed.kind === kind) return on;
  if (observed.kind === "cumulative" && (kind === "daily" || kind === "weekly")) {
    return (date) => on(date) - on(addDays(date, kind === "daily" ? -1 : -7));
  }
  if (observed.kind === "daily" && kind === "weekly") {
    return (date) => datesFrom(addDays(date, -6), 7).reduce((sum, day) => sum + on(day), 0);
  }
  throw new InputError(
    "kind",
    `A projection of kind ${kind} can't be scored against "${observed.name}", of kind ${observed.kind}.`,
  );
}
