import { addDays, type CalendarDate } from "../../calendar/index.ts";
import type { Spread } from "../survey/figures.ts";
import type { DateEstimate } from "./result.ts";

/** For a spread of days counted from `origin`. */
export function asDates(origin: CalendarDate, days: Spread | null): DateEstimate["spread"] {
  const dateOf = (day: number): CalendarDate => addDays(origin, Math.round(day));
  return (
    days && { lower: dateOf(days.lower), median: dateOf(days.median), upper: dateOf(days.upper) }
  );
}

export function inWholeDays(days: Spread): Spread {
  // Adding 0 turns -0, which JSON lacks, into 0.
  const [lower, median, upper] = [days.lower, days.median, days.upper].map(
    (day) => Math.round(day) + 0,
  );
  return { ...days, lower, median, upper };
}
