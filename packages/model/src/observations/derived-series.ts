import {
  cumulativeFromDaily,
  dailyFromCumulative,
  per100k,
  sevenDayMean,
  weeklySums,
} from "./derive.ts";
import { seriesFor } from "./series-for.ts";
import type { ObservedSeries, SeriesKind } from "./series.ts";

export const DERIVATIONS = ["daily", "cumulative", "weekly", "seven-day-mean"] as const;
export type Derivation = (typeof DERIVATIONS)[number];

type Derive = (series: ObservedSeries) => ObservedSeries;

const asItIs: Derive = (series) => series;

const WAYS: Record<Derivation, Partial<Record<SeriesKind, Derive>>> = {
  daily: { daily: asItIs, cumulative: dailyFromCumulative },
  cumulative: { cumulative: asItIs, daily: cumulativeFromDaily, weekly: cumulativeFromDaily },
  weekly: { weekly: asItIs, daily: weeklySums, cumulative: weeklySums },
  "seven-day-mean": {
    daily: sevenDayMean,
    cumulative: sevenDayMean,
    occupancy: sevenDayMean,
    index: sevenDayMean,
  },
};

/**
 * The series, with active cases if those can be worked out, each in the form `as` and per 100,000
 * of `population`. One that has no such form is left out.
 */
export function derivedSeries(
  published: ObservedSeries[],
  { as, population }: { as?: Derivation; population?: number } = {},
): ObservedSeries[] {
  const active = seriesFor(published, { measure: "active", kind: "occupancy" });
  const all = active && !published.includes(active) ? [...published, active] : published;
  const formed = all
    .flatMap((series) => (as ? (WAYS[as][series.kind]?.(series) ?? []) : series))
    .filter(({ dates }) => dates.length > 0);
  if (population === undefined) return formed;
  return formed.filter(({ kind }) => kind !== "index").map((series) => per100k(series, population));
}
