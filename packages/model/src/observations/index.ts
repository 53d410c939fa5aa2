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
export { seriesFor } from "./series-for.ts";
