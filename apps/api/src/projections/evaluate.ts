import { InputError } from "@cenario/model";
import { derivedSeries, type ObservedSeries } from "@cenario/model/observations";
import {
  scoreProjection,
  type ProjectionScore,
  type QuantileProjection,
} from "@cenario/model/scores";
import { middleOf, type Target } from "./target.ts";

export interface Evaluation {
  /** The position of the dataset whose observations were used. */
  source: number;
  observed: ObservedSeries;
  /** Null, with the `problem`, when the projection is not fit to be scored. */
  score: ProjectionScore | null;
  problem: string | null;
}

/** Against the first dataset that has observations on its dates, or else the first that has any. */
export function evaluateTarget({
  target,
  datasets,
}: {
  target: Target;
  datasets: ObservedSeries[][];
}): Evaluation | null {
  const dates = new Set(target.dates);
  const options = datasets.flatMap((series, source) =>
    comparableWith(target, series).map((observed) => ({ source, observed })),
  );
  const best =
    options.find(({ observed }) => observed.dates.some((date) => dates.has(date))) ?? options[0];
  if (!best) return null;
  try {
    return {
      ...best,
      score: scoreProjection(quantilesOf(target, best.observed), best.observed),
      problem: null,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...best, score: null, problem: error.message };
  }
}

/**
 * Observations of the same thing, counted in the same way; published ones first. A total is never
 * made by adding days, since it would lack whatever came before the first of them.
 */
function comparableWith({ kind, measure }: Target, series: ObservedSeries[]): ObservedSeries[] {
  const as = kind === "daily" || kind === "weekly" ? kind : undefined;
  return [...series, ...derivedSeries(series, { as })].filter(
    (one) => measure !== null && one.measure === measure && one.kind === kind,
  );
}

/** On the dates that have every level. A projection with no quantiles is scored by its middle line. */
function quantilesOf(target: Target, { kind }: ObservedSeries): QuantileProjection {
  const inner = target.quantiles.filter(({ level }) => level > 0 && level < 1);
  const lines = inner.length > 0 ? inner : [{ level: 0.5, values: middleOf(target) }];
  const rows = target.dates
    .map((date, at) => ({ date, row: lines.flatMap(({ values }) => values[at] ?? []) }))
    .filter(({ row }) => row.length === lines.length);
  return {
    kind,
    levels: lines.map(({ level }) => level),
    dates: rows.map(({ date }) => date),
    quantiles: rows.map(({ row }) => row),
  };
}
