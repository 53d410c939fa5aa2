export {
  MEASURES,
  SERIES_KINDS,
  type Measure,
  type ObservedSeries,
  type SeriesKind,
} from "./series.ts";
