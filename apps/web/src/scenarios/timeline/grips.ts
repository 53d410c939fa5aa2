import type { Change } from "@cenario/model";
import { addDays, daysBetween, type CalendarDate } from "@cenario/model/calendar";

/** What can be taken hold of: the whole change, either end, or the end of its ramp. */
export type Grip = "whole" | "from" | "ramp" | "until";

export interface Period {
  start: CalendarDate;
  days: number;
}

/** Where a grip is, in days from the start. A change that is never lifted ends past the last day. */
export function dayOf(change: Change, grip: Grip, { start, days }: Period): number {
  const from = daysBetween(start, change.from);
  if (grip === "ramp") return from + (change.rampDays || 0);
  if (grip === "until") return change.until ? daysBetween(start, change.until) : days + 1;
  return from;
}

/** The first and last days to which a grip can go. */
export function reachOf(change: Change, grip: Grip, period: Period): [number, number] {
  const from = dayOf(change, "from", period);
  const until = dayOf(change, "until", period);
  if (grip === "ramp") return [from, Math.max(from, Math.min(until, period.days))];
  if (grip === "until") return [from + 1, Math.max(from, period.days) + 1];
  const first = Math.min(0, from);
  return [first, Math.max(first, grip === "from" ? Math.min(until - 1, period.days) : period.days)];
}

export function moved(change: Change, grip: Grip, to: number, period: Period): Partial<Change> {
  const [first, last] = reachOf(change, grip, period);
  const day = Math.max(first, Math.min(last, Math.round(to)));
  const date = addDays(period.start, day);
  const shift = day - dayOf(change, "from", period);
  if (grip === "from") return { from: date };
  if (grip === "ramp") return { rampDays: shift || undefined };
  if (grip === "until") return { until: day > period.days ? undefined : date };
  return { from: date, until: change.until && addDays(change.until, shift) };
}
