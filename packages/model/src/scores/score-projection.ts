import { isCalendarDate, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { ObservedSeries, SeriesKind } from "../observations/index.ts";
import { momentsOf } from "../statistics/index.ts";
import { observedAs } from "./observed-as.ts";
import {
  indexOfLevel,
  intervalCovers,
  intervalWidths,
  weightedIntervalScore,
} from "./quantile-scores.ts";

/** A forecast of one series. One with no uncertainty has the single level 0.5. */
export interface QuantileProjection {
  kind: SeriesKind;
  /** Ascending, and strictly between 0 and 1. */
  levels: readonly number[];
  dates: readonly CalendarDate[];
  /** For each date, a value for each level. */
  quantiles: readonly (readonly number[])[];
}

export interface DateScore {
  date: CalendarDate;
  observed: number;
  weightedIntervalScore: number;
  /** Of the median, and null when 0.5 is not among the levels. */
  absoluteError: number | null;
}

export interface ProjectionScore {
  /** The projection's dates that have an observation. */
  byDate: DateScore[];
  /** The mean over those dates, and null when there are none. */
  weightedIntervalScore: number | null;
  absoluteError: number | null;
  /** For each central interval, the share of observations within it. Ideally that is its width. */
  coverage: { width: number; share: number }[];
}

export function checkProjection({ levels, dates, quantiles }: QuantileProjection): void {
  const ascending = levels.every((level, k) => level > (k === 0 ? 0 : levels[k - 1]) && level < 1);
  if (levels.length === 0 || !ascending) {
    throw new InputError("levels", "Give levels in ascending order, strictly between 0 and 1.");
  }
  if (quantiles.length !== dates.length) {
    throw new InputError("quantiles", `Give a row for each of the ${dates.length} dates.`);
  }
  dates.forEach((date, k) => {
    if (!isCalendarDate(date) || (k > 0 && date <= dates[k - 1])) {
      throw new InputError(`dates[${k}]`, "Give dates as YYYY-MM-DD, ascending, with no repeats.");
    }
    const row = quantiles[k];
    if (row.length !== levels.length || !row.every(Number.isFinite)) {
      throw new InputError(`quantiles[${k}]`, `On ${date}, give a number for each level.`);
    }
    if (row.some((value, at) => at > 0 && value < row[at - 1])) {
      throw new InputError(`quantiles[${k}]`, `On ${date}, a quantile falls as its level rises.`);
    }
  });
}

function meanOf(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length === 0 ? null : momentsOf(known).mean;
}

/** Cumulative observations also score daily and weekly projections, and daily ones weekly. */
export function scoreProjection(
  projection: QuantileProjection,
  observations: ObservedSeries,
): ProjectionScore {
  checkProjection(projection);
  const { levels } = projection;
  const observedOn = observedAs(projection.kind, observations);
  const pairs = projection.dates
    .map((date, k) => ({ date, observed: observedOn(date), row: projection.quantiles[k] }))
    .filter(({ observed }) => Number.isFinite(observed));
  const median = indexOfLevel(levels, 0.5);
  const byDate = pairs.map(({ date, observed, row }) => ({
    date,
    observed,
    weightedIntervalScore: weightedIntervalScore(levels, row, observed),
    absoluteError: median < 0 ? null : Math.abs(row[median] - observed),
  }));
  const shareWithin = (width: number): number =>
    pairs.filter(({ row, observed }) => intervalCovers(levels, row, observed, width)).length /
    pairs.length;
  const widths = pairs.length === 0 ? [] : intervalWidths(levels);
  return {
    byDate,
    weightedIntervalScore: meanOf(byDate.map((score) => score.weightedIntervalScore)),
    absoluteError: meanOf(byDate.map((score) => score.absoluteError)),
    coverage: widths.map((width) => ({ width, share: shareWithin(width) })),
  };
}
