import type { CalendarDate } from "../calendar/index.ts";

/** With a model, all that decides a run. It is plain data, so it can be stored and hashed. */
export interface Scenario {
  start: CalendarDate;
  /** The horizon. A run has `days + 1` values of each output. */
  days: number;
  /** Values that differ from the model's defaults. */
  parameters?: Record<string, number>;
  /** Applied in this order. */
  changes?: Change[];
  /** A value a day from `start`, interpolated linearly across nulls and held at the ends. */
  inputs?: Record<string, (number | null)[]>;
  solver?: Solver;
}

/** Sets or scales a parameter on `from` ≤ date < `until`. It has one of `set` and `scale`. */
export interface Change {
  parameter: string;
  from: CalendarDate;
  until?: CalendarDate;
  set?: number;
  scale?: number;
  /** The change comes in linearly over this many days, and at once without it. */
  rampDays?: number;
  /** Within its dates, the change holds only while the trigger is on. */
  trigger?: Trigger;
}

/** Turns on when an output passes `above`, and off again if it falls under `releaseBelow`. */
export interface Trigger {
  output: string;
  above: number;
  releaseBelow?: number;
}

export type Solver =
  { method: "dormand-prince"; tolerance?: number } | { method: "rk4"; stepDays?: number };

/** A scenario's result. */
export interface Trajectory {
  dates: CalendarDate[];
  /** By output name, a value for each date. */
  series: Record<string, Float64Array>;
  /** Each time that a trigger turned on or off, in order. */
  switches: TriggerSwitch[];
}

export interface TriggerSwitch {
  /** The position in `changes` of the change that has the trigger. */
  change: number;
  on: boolean;
  /** Days from the start, with their fraction. */
  time: number;
  /** The day during which it switched. */
  date: CalendarDate;
}
