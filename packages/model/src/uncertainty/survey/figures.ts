import { centralRow, type ColumnSummary, type Later, type Reader, type Source } from "./measure.ts";
import { summaryOf } from "./summary.ts";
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
export interface Figures<Names extends readonly string[]> {
  names: Names;
  /** In the order of the names: looking each up by name would take longer than the draw. */
  read(daily: Float64Array[]): NoInfer<{ [Position in keyof Names]: number }>;
  /** The width of the central interval, such as 0.95. */
  interval: number;
}

function spreadOf({ draws, numbers: [mean, sd, lower, median, upper] }: ColumnSummary): Spread {
  return { draws, mean, sd, lower, median, upper };
}

export function surveyFigures<const Names extends readonly string[]>(
  survey: Survey,
  sources: Source[],
  figures: Figures<Names>,
): Later<Record<Names[number], Estimate>> {
  const { names, interval } = figures;
  const read: Reader = (daily, row) => {
    const values = figures.read(daily);
    for (let k = 0; k < names.length; k++) row[k] = values[k];
  };
  const levels = [(1 - interval) / 2, 0.5, (1 + interval) / 2];
  const summarise = (values: Float64Array): number[] => summaryOf(values, levels);
  const measure = { sources, width: names.length, read, summarise, summarySize: 2 + levels.length };
  const summaries = survey.add(measure);
  return () => {
    const central = centralRow(measure);
    const spreads = summaries().map((column) => column && spreadOf(column));
    const entries = names.map((name, k) => [name, { central: central[k], spread: spreads[k] }]);
    return Object.fromEntries(entries) as Record<Names[number], Estimate>;
  };
}

/** For a figure that is 1 where something holds, and 0 elsewhere. */
export function chanceOf({ central, spread }: Estimate): Chance {
  return { central: central === 1, probability: spread?.mean ?? null };
}
