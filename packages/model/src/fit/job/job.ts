import type { CalendarDate } from "../../calendar/index.ts";
import type { SeriesKind } from "../../observations/series.ts";
import type { Change, Solver } from "../../scenario/scenario.ts";
import type { FitDraws } from "../../uncertainty/uncertainty.ts";

export const FIT_OBJECTIVES = [
  "sum-of-squares",
  "relative-error",
  "poisson",
  "negative-binomial",
] as const;
export type FitObjective = (typeof FIT_OBJECTIVES)[number];

export const SINGLE_METHODS = [
  "differential-evolution",
  "genetic-algorithm",
  "l-bfgs-b",
  "simulated-annealing",
  "least-squares",
] as const;
export type SingleMethod = (typeof SINGLE_METHODS)[number];

export const FIT_METHODS = [
  ...SINGLE_METHODS,
  "best-of-several",
  "l-bfgs-b-and-annealing",
] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

/** A value a day from the job's start. Null is a gap. */
export type DailyValues = (number | null)[];

/** Observations that are weighted, or that count in another way than their output does. */
export interface Observations {
  values: DailyValues;
  /** The output's own kind when absent. `daily` and `weekly` need a cumulative output. */
  kind?: SeriesKind;
  /** Multiplies this series' part of the objective. */
  weight?: number;
}

/** The first and last dates of some observations, both included. */
export interface FitWindow {
  first: CalendarDate;
  last: CalendarDate;
}

/** A parameter set to start from. The result of a fit is one. */
export interface Inheritance {
  parameters: Record<string, number>;
  undetermined?: string[];
  /** Read for the doubts that the set inherited in its turn. */
  warnings?: { code: string; parameters: string[] }[];
  /** Their uncertainty passes into the new fit's draws. */
  draws?: FitDraws;
  /** The last date of the data behind the set, by which a backtest rules out a leak. */
  lastObserved?: CalendarDate;
}

export interface FitJob {
  /** A catalogue id, or the text of a model document. */
  model: string | { document: string };
  start: CalendarDate;
  inherit?: Inheritance;
  /** Override the defaults and what is inherited. For a free parameter, a first guess. */
  parameters?: Record<string, number>;
  /** The lower and upper bound of each parameter to fit. */
  free: Record<string, [number, number]>;
  /** By the name of the output to compare them with. */
  observed: Record<string, DailyValues | Observations>;
  /** Limits what is fitted. Observations after it are forecast, and inputs after it are unused. */
  window?: Partial<FitWindow>;
  inputs?: Record<string, DailyValues>;
  changes?: Change[];
  solver?: Solver;
  objective?: FitObjective;
  method?: FitMethod;
  seed?: number;
  /** How many draws to make. */
  draws?: number;
}

export const DEFAULTS = {
  objective: "sum-of-squares",
  method: "differential-evolution",
  seed: 1,
  draws: 200,
} as const;
