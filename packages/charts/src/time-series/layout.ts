import { daysBetween, type CalendarDate } from "@cenario/model/calendar";
import { max } from "d3";
import { penOf } from "../colors.ts";
import type { Format } from "../format.ts";
import type { Box } from "../geometry.ts";
import { BOTTOM_AXIS_HEIGHT, leftAxisWidth } from "../marks/axes.tsx";
import { directLabelsSize, LEADER_WIDTH, type DirectLabel } from "../marks/direct-labels.tsx";
import { layOutLegend, type LegendLayout } from "../marks/legend.tsx";
import { timeScale, type TimeScale } from "../scales/time-scale.ts";
import { valueScale, type ValueScale } from "../scales/value-scale.ts";
import { wrapText } from "../text.ts";
import { layOutLanes, type Lane } from "./change-lanes.tsx";
import { legendEntries } from "./legend-entries.ts";
import { pointsOf } from "./points.ts";
import { datesOf, limitOn, limitPen } from "./readings.ts";
import { tellingPeaks, type Place } from "./telling-peaks.ts";
import type { ChangeMark, Limit, LineSeries, TimeSeries } from "./time-series.ts";

/** Where everything goes. A tooltip or an editor can lay its own marks over a chart with it. */
export interface TimeSeriesLayout {
  series: TimeSeries;
  width: number;
  height: number;
  plot: Box;
  x: TimeScale;
  y: ValueScale;
  dates: CalendarDate[];
  legend: LegendLayout;
  labels: DirectLabel[];
  changes: ChangeMark[];
  lanes: Lane[];
}

interface Options {
  width: number;
  /** Of the whole chart. It grows when labels need the room. */
  height?: number;
  format: Format;
}

const LEAST_PLOT_HEIGHT = 120;
const MARGIN = 12;
/** A limit further above the data than this would flatten them, so only its label shows. */
const LIMIT_REACH = 4;

/** The highest zone has no top, so this share of its limit is kept in view for it. */
const TOP_ZONE = 0.1;

const isNumber = (value: number | null): value is number => Number.isFinite(value);

function dataValues({ lines, observed = [] }: TimeSeries): number[] {
  const bands = lines
    .flatMap((line) => line.bands ?? [])
    .flatMap((band) => [band.lower, band.upper]);
  return [...[...lines, ...observed].map(({ values }) => values), ...bands].flat().filter(isNumber);
}

function limitValues(limit: Limit, from: CalendarDate, to: CalendarDate): number[] {
  const steps = limit.steps.filter(
    (step) => step.from !== null && step.from > from && step.from <= to,
  );
  const values = [limitOn(limit, from), ...steps.map(({ value }) => value)].filter(isNumber);
  const highest = limit.zones?.at(-1);
  return highest ? values.flatMap((value) => [value, value * (highest.above + TOP_ZONE)]) : values;
}

type Ending = Omit<DirectLabel, "y"> & { value: number; line?: LineSeries };

function endings(
  series: TimeSeries,
  to: CalendarDate,
  reach: number,
  { width, format }: Options,
): Ending[] {
  const room = Math.min(170, width * 0.3) - LEADER_WIDTH;
  const maxLines = series.lines.length > 8 ? 2 : 4;
  const ofLines = series.lines.flatMap((line) => {
    const value = line.values.findLast(isNumber);
    if (value === undefined) return [];
    const lines = wrapText(line.label, room, { maxLines });
    return { lines, pen: penOf(line.pen), value, line, strong: true };
  });
  const ofLimits = (series.limits ?? []).flatMap((limit) => {
    const value = limitOn(limit, to);
    if (value === null) return [];
    const amount = format.number(value) + (value > reach ? " ↑" : "");
    return { lines: [...wrapText(limit.label, room), amount], pen: limitPen(limit), value };
  });
  return [...ofLines, ...ofLimits];
}

function placeLabels(
  ends: Ending[],
  scales: Pick<TimeSeriesLayout, "x" | "y">,
  top: number,
): DirectLabel[] {
  const peaks = tellingPeaks(
    ends.map(({ line }) =>
      line ? pointsOf(scales, line).filter((point): point is Place => point.y !== null) : [],
    ),
    scales.y.position(0),
  );
  return ends.map(({ value, line, ...label }, k) => ({
    ...label,
    ...(peaks[k] ?? { y: Math.max(top, scales.y.position(value)) }),
  }));
}

export function layOutTimeSeries(series: TimeSeries, options: Options): TimeSeriesLayout {
  const { width, format } = options;
  const dates = datesOf(series);
  const from = dates[0] ?? "1970-01-01";
  const to = dates.at(-1) ?? from;
  const isWeekly = dates.every((date) => daysBetween(from, date) % 7 === 0);
  const data = dataValues(series);
  const reach = series.scale === "log" ? Infinity : LIMIT_REACH * (max(data) ?? Infinity);
  const limits = (series.limits ?? []).flatMap((limit) => limitValues(limit, from, to));
  const changes = (series.changes ?? []).filter(
    (change) => change.from <= to && !(change.until && change.until <= from),
  );

  const legend = layOutLegend(legendEntries(series), width);
  const ends = endings(series, to, reach, options);
  const labelsSize = directLabelsSize(ends.map(({ lines }) => lines));
  const top = legend.height + MARGIN;
  const below = BOTTOM_AXIS_HEIGHT + (layOutLanes(changes, 0, width).at(-1)?.bottom ?? 0);
  const wished = options.height ? options.height - top - below : Math.min(360, 170 + width / 4);
  const bottom = top + Math.round(Math.max(wished, LEAST_PLOT_HEIGHT, labelsSize.height));

  const values = [...data, ...limits.filter((value) => value <= reach)];
  const { scale: kind, onePerson } = series;
  const y = valueScale({ values, kind, onePerson, range: [bottom, top], format });
  const left = Math.max(leftAxisWidth(y.ticks), 2 * MARGIN);
  const right = width - Math.max(labelsSize.width, 2 * MARGIN);
  const x = timeScale({ from, to, range: [left, right], format, periodDays: isWeekly ? 7 : 1 });
  return {
    series,
    width,
    height: bottom + below,
    plot: { left, right, top, bottom },
    x,
    y,
    dates,
    legend,
    labels: placeLabels(ends, { x, y }, top),
    changes,
    lanes: layOutLanes(changes, bottom + BOTTOM_AXIS_HEIGHT, width),
  };
}
