import type { CalendarDate } from "../calendar/index.ts";

/**
 * How a series counts. `daily` and `weekly` hold what is new in the period that ends on each date;
 * `occupancy` holds how many there are on the date; `index` is a rate or a share, and no count.
 */
export const SERIES_KINDS = ["cumulative", "daily", "weekly", "occupancy", "index"] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

/** What a series counts, in the terms that pair it with a model's output. */
export const MEASURES = [
  "cases",
  "deaths",
  "recovered",
  "active",
  "ward",
  "icu",
  "admissions",
] as const;
export type Measure = (typeof MEASURES)[number];

/** One region's observations of one thing. */
export interface ObservedSeries {
  /** As its source heads it. */
  name: string;
  kind: SeriesKind;
  measure: Measure | null;
  /** How it was worked out, if it is derived and not published. */
  description?: string;
  /** Ascending, with no repeats. A date that is absent is a gap. */
  dates: CalendarDate[];
  values: number[];
}
