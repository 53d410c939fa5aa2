import { daysBetween, type CalendarDate } from "../calendar/index.ts";
import type { ChangeNumbers } from "../compiler/structure.ts";
import type { Change, Scenario } from "./scenario.ts";

/** A change with its dates as days from the start. */
export interface TimedChange extends ChangeNumbers {
  /** Its position in the scenario's list. */
  index: number;
  parameter: string;
  action: "set" | "scale";
  isTriggered: boolean;
}

function timed(change: Change, index: number, start: CalendarDate): TimedChange {
  return {
    index,
    parameter: change.parameter,
    action: change.set == null ? "scale" : "set",
    amount: change.set ?? change.scale ?? 1,
    from: daysBetween(start, change.from),
    until: change.until == null ? Infinity : daysBetween(start, change.until),
    rampDays: change.rampDays ?? 0,
    isTriggered: change.trigger != null,
  };
}

export function timedChanges({ changes, start }: Scenario): TimedChange[] {
  return (changes ?? []).map((change, index) => timed(change, index, start));
}

/** What a change makes of `value` at a time, if its trigger has been on all along. */
export function applyChange(value: number, change: TimedChange, time: number): number {
  const { from, until, rampDays, action, amount } = change;
  if (time < from || time >= until) return value;
  const target = action === "set" ? amount : value * amount;
  return time >= from + rampDays ? target : value + ((time - from) / rampDays) * (target - value);
}
