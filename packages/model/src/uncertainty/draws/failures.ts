import { addDays, type CalendarDate } from "../../calendar/index.ts";
import type { RunFailure } from "../../scenario/runner.ts";

export interface FailedDraws {
  count: number;
  /**
   * The commonest few, each with the earliest date on which it struck. Reasons that differ only in
   * their numbers count as one, worded as for the first such draw.
   */
  reasons: { reason: string; count: number; date: CalendarDate }[];
}

const REASONS_SHOWN = 5;
const NUMBERS = /-?\b\d[\d.]*(e[-+]\d+)?/g;

export function summariseFailures(start: CalendarDate, failures: RunFailure[]): FailedDraws {
  const groups = new Map<string, RunFailure & { count: number }>();
  for (const failure of failures) {
    const key = failure.reason.replace(NUMBERS, "#");
    const { reason, time, count } = groups.get(key) ?? { ...failure, count: 0 };
    groups.set(key, { reason, time: Math.min(time, failure.time), count: count + 1 });
  }
  const reasons = [...groups.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, REASONS_SHOWN)
    .map(({ reason, count, time }) => ({ reason, count, date: addDays(start, Math.floor(time)) }));
  return { count: failures.length, reasons };
}
