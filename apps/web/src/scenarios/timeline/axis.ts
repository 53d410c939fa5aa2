import type { TimeSeriesLayout } from "@cenario/charts";
import { daysBetween } from "@cenario/model/calendar";
import type { Period } from "./grips.ts";

/** The chart's time axis in a scenario's own days. The chart may span more, for its baseline. */
export interface Axis extends Period {
  left: number;
  right: number;
  pixelsPerDay: number;
  /** Held within the scenario's part of the plot. */
  xOf: (day: number) => number;
}

export function axisOf({ plot, dates }: TimeSeriesLayout, period: Period): Axis {
  const { start, days } = period;
  const pixelsPerDay =
    (plot.right - plot.left) / (daysBetween(dates[0], dates[dates.length - 1]) || 1);
  const offset = daysBetween(dates[0], start);
  const xOf = (day: number): number => {
    const x = plot.left + (offset + Math.max(0, Math.min(days, day))) * pixelsPerDay;
    return Math.max(plot.left, Math.min(plot.right, x));
  };
  return { start, days, left: xOf(0), right: xOf(days), pixelsPerDay, xOf };
}
