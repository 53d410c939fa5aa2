/** Each is truncated to its parameter's range. A centre that is left out is the scenario's value. */
export type Distribution = { parameter: string } & (
  | { kind: "within"; relative: number }
  | { kind: "uniform"; min: number; max: number }
  | { kind: "normal"; mean?: number; sd: number }
  | { kind: "log-normal"; median?: number; sdLog: number }
  | { kind: "triangular"; min: number; mode?: number; max: number }
);

/** Parameter values that a fit found plausible. A row is drawn whole, which keeps correlations. */
export interface FitDraws {
  parameters: string[];
  rows: number[][];
  /**
   * The fitted values. Where a scenario's own value differs, the draws are scaled to follow it;
   * without `best` the rows replace the scenario's values as they are.
   */
  best?: number[];
}

export type Method = "sampling" | "polynomial-chaos";

/** What is not known about a scenario's parameters. Each may be named once. */
export interface Uncertainty {
  /** Uniform within `relative` of the scenario's values: 0.1 is ±10%. */
  parameters?: string[];
  relative?: number;
  distributions?: Distribution[];
  fit?: FitDraws;
  /** Sampling when absent. */
  method?: Method;
  /** Powers of two are the most even. */
  draws?: number;
  seed?: number;
}

export const DEFAULT_DRAWS = 4096;
export const DEFAULT_SEED = 1;

export const UNCERTAINTY_LIMITS = {
  /** With a distribution, in a scenario or in a whole comparison. A fit's draws count as one. */
  parameters: 64,
  draws: 1_000_000,
  scenarios: 30,
  levels: 101,
} as const;

/** Those given by `parameters` and `relative` come first. */
export function distributionsOf(uncertainty: Uncertainty): Distribution[] {
  const { parameters = [], relative = 0, distributions = [] } = uncertainty;
  const within = parameters.map((parameter) => ({ parameter, kind: "within" as const, relative }));
  return [...within, ...distributions];
}
