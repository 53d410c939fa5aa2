export { COLORS, penOf, type Pen } from "./colors.ts";
export { forCounts, formatFor, type Format } from "./format.ts";
export { Dots } from "./marks/shapes.tsx";
export type { ScaleKind } from "./scales/value-scale.ts";
export { drawDensities, type Densities } from "./spread/density-chart.tsx";
export { drawShares, type Shares } from "./spread/share-bars.tsx";
export { layOutTimeSeries, type TimeSeriesLayout } from "./time-series/layout.ts";
export { datesOf, readingsOn, type Reading } from "./time-series/readings.ts";
export { Sparkline } from "./time-series/sparkline.tsx";
export { dateNear, TimeSeriesChart } from "./time-series/time-series-chart.tsx";
export type {
  ChangeMark,
  Limit,
  LineSeries,
  NamedBand,
  ObservedPoints,
  TimeSeries,
} from "./time-series/time-series.ts";
