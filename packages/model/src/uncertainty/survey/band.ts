import { centralRow, type ColumnSummary, type Later, type Reader, type Source } from "./measure.ts";
import { summaryOf } from "./summary.ts";
import type { Survey } from "./survey.ts";

/** Each array has a value for each date. */
export interface Band {
  /** How many draws it rests on. */
  draws: number;
  mean: number[];
  sd: number[];
  quantiles: { level: number; values: number[] }[];
}

export interface Curve {
  /** At the central parameters. */
  values: number[];
  /** Null with no uncertainty, or when every draw failed. */
  band: Band | null;
}

export function surveyCurve(
  survey: Survey,
  sources: Source[],
  { width, read, levels }: { width: number; read: Reader; levels: readonly number[] },
): Later<Curve> {
  const summarise = (values: Float64Array): number[] => summaryOf(values, levels);
  const measure = { sources, width, read, summarise, summarySize: 2 + levels.length };
  const summaries = survey.add(measure);
  return () => ({ values: Array.from(centralRow(measure)), band: bandOf(summaries(), levels) });
}

function bandOf(columns: (ColumnSummary | null)[], levels: readonly number[]): Band | null {
  if (columns.length === 0 || !columns.every((column) => column !== null)) return null;
  const series = (k: number): number[] => columns.map(({ numbers }) => numbers[k]);
  const quantiles = levels.map((level, k) => ({ level, values: series(2 + k) }));
  return { draws: columns[0].draws, mean: series(0), sd: series(1), quantiles };
}
