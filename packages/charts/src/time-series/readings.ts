import type { CalendarDate } from "@cenario/model/calendar";
import { bisectLeft } from "d3";
import { COLORS, penOf, type Pen } from "../colors.ts";
import type { DatedValues, Limit, TimeSeries } from "./time-series.ts";

/** One series on one day. Tooltips and tables are made of these, so they agree with the chart. */
export interface Reading {
  kind: "line" | "observed" | "limit";
  label: string;
  pen: Pen;
  value: number | null;
  bands: { label: string; lower: number | null; upper: number | null }[];
}

export function penOrInk(index: number | undefined): Pen {
  return index === undefined ? { color: COLORS.ink } : penOf(index);
}

export function limitPen({ pen }: Limit): Pen {
  return { ...penOrInk(pen), dash: "4 4" };
}

export function limitOn({ steps }: Limit, date: CalendarDate): number | null {
  return steps.findLast(({ from }) => from === null || from <= date)?.value ?? null;
}

/** Every date on which a line or an observation has a place, ascending. */
export function datesOf({ lines, observed = [] }: TimeSeries): CalendarDate[] {
  return [...new Set([...lines, ...observed].flatMap(({ dates }) => dates))].sort();
}

/** A reading for every series, in the same order on every date. */
export function readingsOn(series: TimeSeries, date: CalendarDate): Reading[] {
  const { lines, observed = [], limits = [] } = series;
  function pick({ dates }: DatedValues, values: DatedValues["values"]): number | null {
    const index = bisectLeft(dates, date);
    return dates[index] === date ? (values[index] ?? null) : null;
  }
  return [
    ...lines.map((line): Reading => ({
      kind: "line",
      label: line.label,
      pen: penOf(line.pen),
      value: pick(line, line.values),
      bands: (line.bands ?? []).map(({ label, lower, upper }) => ({
        label,
        lower: pick(line, lower),
        upper: pick(line, upper),
      })),
    })),
    ...observed.map((points): Reading => ({
      kind: "observed",
      label: points.label,
      pen: penOrInk(points.pen),
      value: pick(points, points.values),
      bands: [],
    })),
    ...limits.map((limit): Reading => ({
      kind: "limit",
      label: limit.label,
      pen: limitPen(limit),
      value: limitOn(limit, date),
      bands: [],
    })),
  ];
}
