import { momentsOf } from "../../statistics/index.ts";
import { centralRow, type Later, type Reader, type Source } from "./measure.ts";
import { rounded } from "./rounding.ts";
import { steadyQuantiles } from "./steady-quantiles.ts";
import type { Survey } from "./survey.ts";

/** How one number varies over the draws. `lower` and `upper` bound the central interval. */
export interface Spread {
  /** How many draws have this number. */
  draws: number;
  mean: number;
  sd: number;
  lower: number;
  median: number;
  upper: number;
}

export interface Estimate {
  /** At the central parameters. */
  central: number;
  /** Null with no uncertainty, or when every draw failed. */
  spread: Spread | null;
}

/** Whether something holds at the central parameters, and in what share of the draws. */
export interface Chance {
  central: boolean;
  probability: number | null;
}

/** How to read some named numbers from a draw. NaN marks one that the draw doesn't have. */
export interface Figures<Name extends string> {
  names: readonly Name[];
  read(daily: Float64Array[]): Record<Name, number>;
  /** The width of the central interval, such as 0.95. */
  interval: number;
}

function spreadOf(values: Float64Array, interval: number): Spread {
  const { mean, sd } = momentsOf(values);
  const levels = [(1 - interval) / 2, 0.5, (1 + interval) / 2];
  const [lower, median, upper] = steadyQuantiles(values, levels).map((at) => rounded(at, sd));
  return { draws: values.length, mean: rounded(mean, sd), sd: rounded(sd), lower, median, upper };
}

export function surveyFigures<Name extends string>(
  survey: Survey,
  sources: Source[],
  figures: Figures<Name>,
): Later<Record<Name, Estimate>> {
  const { names, interval } = figures;
  const spreads: (Spread | null)[] = names.map(() => null);
  const read: Reader = (daily, row) => {
    const values = figures.read(daily);
    for (let k = 0; k < names.length; k++) row[k] = values[names[k]];
  };
  const take = (column: number, values: Float64Array): void => {
    spreads[column] = spreadOf(values, interval);
  };
  const measure = { sources, width: names.length, read, take };
  survey.add(measure);
  return () => {
    const central = centralRow(measure);
    const entries = names.map((name, k) => [name, { central: central[k], spread: spreads[k] }]);
    return Object.fromEntries(entries) as Record<Name, Estimate>;
  };
}

/** For a figure that is 1 where something holds, and 0 elsewhere. */
export function chanceOf({ central, spread }: Estimate): Chance {
  return { central: central === 1, probability: spread?.mean ?? null };
}
