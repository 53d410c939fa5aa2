import type { Point } from "../geometry.ts";
import type { TimeSeriesLayout } from "./layout.ts";
import type { DatedValues } from "./time-series.ts";

type Scales = Pick<TimeSeriesLayout, "x" | "y">;

export function heightOf({ y }: Scales, value: number | null | undefined): number | null {
  return value != null && Number.isFinite(value) ? y.position(value) : null;
}

export function pointsOf(scales: Scales, { dates, values }: DatedValues): Point[] {
  return dates.map((date, day) => ({
    x: scales.x.position(date),
    y: heightOf(scales, values[day]),
  }));
}
