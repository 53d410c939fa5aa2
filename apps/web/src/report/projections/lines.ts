import type { LineSeries } from "@cenario/charts";
import { bandsOf } from "#data/projection/fan.ts";
import { messages as estimateMessages } from "../estimates/messages.ts";
import { namedBands } from "../estimates/wording.ts";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import type { Projected } from "./fields.ts";
import { messages } from "./messages.ts";

interface Targeted {
  projection: { position: number; name: string };
  target: string | null;
}

/** Projections take the pens that follow the scenarios'. */
export function penFor({ projection }: Targeted, { report }: Reading): number {
  return report.scenarios.length + projection.position;
}

export function labelFor({ projection, target }: Targeted, { chart }: ShownChart): string {
  const own = chart.projections.filter((each) => each.projection.position === projection.position);
  return own.length > 1 ? `${projection.name}: ${target}` : projection.name;
}

function bandsFor(projected: Projected, lineCount: number, reading: Reading): LineSeries["bands"] {
  const usual = namedBands(projected, lineCount, reading);
  if (usual.length > 0) return usual;
  const { band } = estimateMessages[reading.locale];
  return bandsOf(projected.quantiles).map(({ width, ...ends }) => ({
    ...ends,
    label: band(reading.format.percent(width)),
  }));
}

export function projectedLines(shown: ShownChart, reading: Reading): LineSeries[] {
  const { curves, projections } = shown.chart;
  return projections.map((projected) => ({
    label: labelFor(projected, shown),
    pen: penFor(projected, reading),
    dates: projected.dates,
    values: projected.values,
    bands: bandsFor(projected, curves.length + projections.length, reading),
  }));
}

/** For under a chart: whose each imported line is, and what it is. */
export function projectionSources({ chart }: ShownChart, { locale }: Reading): string[] {
  const t = messages[locale];
  return chart.projections.map(({ projection: { name, credit, source }, target, statistic }) => {
    const what = [target, statistic && t.statistics[statistic], credit || source];
    return t.imported(name, what.filter(Boolean).join("; "));
  });
}
