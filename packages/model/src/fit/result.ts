import type { CalendarDate } from "../calendar/index.ts";
import type { FitDraws } from "../uncertainty/uncertainty.ts";
import type { FitMethod, FitObjective, FitWindow, SingleMethod } from "./job/job.ts";
import type { FitWarning } from "./warnings.ts";

/** Plain JSON, with no NaN or Infinity. */
export interface FitResult {
  /** A `stopped` fit has the best values so far, no intervals or draws, and nothing determined. */
  status: "complete" | "stopped";
  /** Every parameter of the model, fitted or not. */
  parameters: Record<string, number>;
  objective: number;
  /** The free parameters that the data don't pin down. */
  undetermined: string[];
  warnings: FitWarning[];
  /** One for each free parameter, in the model's order. */
  estimates: Estimate[];
  tradeOffs: TradeOff[];
  /** With the job's model and data, all that decides the result. */
  settings: { objective: FitObjective; method: FitMethod; seed: number };
  /** The observations that were fitted. */
  window: FitWindow;
  /** The last date of the data behind the parameters, inherited ones included. */
  lastObserved: CalendarDate;
  /** Runs of the model, those for intervals and draws included. */
  evaluations: number;
  /** A row for each method that was tried, best first. */
  methods: MethodSummary[];
  series: FittedSeries[];
  /** Fits that are as likely as each other, for use as a scenario's uncertainty. */
  draws: FitDraws;
  /** The fits at both ends of each interval, in the columns of `draws`. They bound any ridge. */
  extremes: number[][];
}

/**
 * `trade-off`: other parameters can undo its effect. `flat`: most of its range fits. `wide`: it is
 * unsure by a large factor. `not-assessed`: the fit was stopped.
 */
export type UndeterminedReason = "trade-off" | "flat" | "wide" | "not-assessed";

export interface Estimate {
  name: string;
  value: number;
  bounds: [number, number];
  onBound: "lower" | "upper" | null;
  /** At 95%. An undetermined parameter's owes more to the bounds than to the data. */
  interval: [number, number] | null;
  determined: boolean;
  reason: UndeterminedReason | null;
}

export interface TradeOff {
  parameters: [string, string];
  /** How the two move while the fit stays as good. */
  direction: "together" | "opposite";
  /** From 0 to 1, like a correlation. */
  strength: number;
}

export interface MethodSummary {
  method: SingleMethod;
  objective: number;
  objectiveBeforePolish: number;
  evaluations: number;
  starts: number;
  /** How many of them reached this objective. */
  agreeingStarts: number;
  parameters: Record<string, number>;
}

export interface FittedSeries {
  output: string;
  /** `new` holds what was added over each observation's period; `level` is the value on the day. */
  comparedAs: "cumulative" | "new" | "level";
  weight: number;
  dates: CalendarDate[];
  observed: number[];
  fitted: number[];
  /** Observed less fitted. */
  residuals: number[];
  /** Of each residual with the next. */
  autocorrelation: number;
  /** The negative binomial's k, where the variance is mean + mean² / k. */
  dispersion: number | null;
  /** The observations after the job's window, beside what the fit expects of them. */
  forecast: ForecastPoint[];
  departure: Departure | null;
}

export interface ForecastPoint {
  date: CalendarDate;
  observed: number;
  /** The fitted curve, carried on. */
  predicted: number;
  /** Of the observation, noise included, at the hubs' 23 levels. Null without draws. */
  quantiles: number[] | null;
}

/** From this date on, the observations stay clear of the curve on one side. */
export interface Departure {
  date: CalendarDate;
  side: "above" | "below";
}
