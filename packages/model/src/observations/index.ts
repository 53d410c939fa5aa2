export {
  MEASURES,
  SERIES_KINDS,
  type Measure,
  type ObservedSeries,
  type SeriesKind,
} from "./series.ts";
export {
  alignToDays,
  cumulativeFromDaily,
  dailyFromCumulative,
  per100k,
  sevenDayMean,
  weeklySums,
} from "./derive.ts";
export { derivedSeries, DERIVATIONS, type Derivation } from "./derived-series.ts";
export { seriesFor } from "./series-for.ts";
