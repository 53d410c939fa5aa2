import type { Chart } from "../reports/chart.ts";
import type { Curve } from "../reports/curves.ts";
import type { Report } from "../reports/report.ts";
import type { FrozenProjection, FrozenTarget } from "./frozen.ts";
import { endsWeek, isTargetOf, targetsOf, viewsOf, type Counting } from "./match.ts";

type Values = (number | null)[];

export type Statistic = "central" | "median" | "mean";
export type Obstacle = "other-view" | "other-weeks" | "other-dates" | "no-population" | "no-match";

export interface ReportProjection extends FrozenProjection {
  position: number;
}

export interface ProjectedCurve {
  projection: ReportProjection;
  target: string;
  statistic: Statistic | null;
  dates: string[];
  values: Values;
  quantiles: FrozenTarget["quantiles"];
}

export interface UndrawnProjection {
  projection: ReportProjection;
  reason: Obstacle;
  view?: Counting & { output: string };
}

export function projectionsOf({ projections }: Report): ReportProjection[] {
  return projections.map((projection, position) => ({ ...projection, position }));
}

/** A curve of the projection's region, whose scale and observations it then shares. */
export function neighbourOf({ curves }: Chart, projection: FrozenProjection): Curve | undefined {
  const local = curves.filter(({ scenario }) => scenario.region.id === projection.region.id);
  return local.find(({ scenario }) => scenario.name === projection.scenario) ?? local[0];
}

function scaleOf(chart: Chart, projection: FrozenProjection): number | undefined {
  if (!chart.per100k) return 1;
  const { population } = projection.region;
  return neighbourOf(chart, projection)?.scale ?? (population && 100_000 / population);
}

/** The central run comes first, since that is the line of our own scenarios. */
function lineOf(target: FrozenTarget): [Statistic | null, Values] {
  const median = target.quantiles.find(({ level }) => level === 0.5)?.values ?? target.median;
  if (target.central) return ["central", target.central];
  if (median) return ["median", median];
  return target.mean ? ["mean", target.mean] : [null, []];
}

function suitedTargets(
  { report, output, view }: Chart,
  projection: FrozenProjection,
): FrozenTarget[] {
  const { period = "day", quantity = "level" } = view;
  return targetsOf(report, projection).filter(
    (target) =>
      isTargetOf(output, target) &&
      viewsOf(target).some((each) => each.period === period && each.quantity === quantity),
  );
}

function curvesOf(chart: Chart, projection: ReportProjection): ProjectedCurve[] {
  const { from, to, period } = chart.view;
  const scale = scaleOf(chart, projection);
  if (scale === undefined) return [];
  const isShown = (date: string): boolean =>
    date >= (from ?? date) && date <= (to ?? date) && (period !== "epi-week" || endsWeek(date));
  return suitedTargets(chart, projection).flatMap((target) => {
    const kept = target.dates.flatMap((date, at) => (isShown(date) ? at : []));
    const viewed = (values: Values): Values =>
      kept.map((at) => values[at] ?? null).map((value) => value && scale * value);
    const [statistic, line] = lineOf(target);
    const curve = {
      projection,
      target: target.name,
      statistic,
      dates: target.dates.filter(isShown),
      values: viewed(line),
      quantiles: target.quantiles.map(({ level, values }) => ({ level, values: viewed(values) })),
    };
    return kept.length > 0 ? [curve] : [];
  });
}

export function projectedCurvesOf(chart: Chart): ProjectedCurve[] {
  return projectionsOf(chart.report).flatMap((projection) => curvesOf(chart, projection));
}

function obstacleTo(
  chart: Chart,
  projection: FrozenProjection,
): Omit<UndrawnProjection, "projection"> {
  if (suitedTargets(chart, projection).length > 0)
    return { reason: scaleOf(chart, projection) ? "other-dates" : "no-population" };
  const targets = targetsOf(chart.report, projection);
  const matches = [chart.output, ...chart.report.outputs].flatMap((output) =>
    targets.filter((target) => isTargetOf(output, target)).map((target) => ({ output, target })),
  );
  const [view] = matches.flatMap(({ output, target }) =>
    viewsOf(target).map((counting) => ({ ...counting, output: output.name })),
  );
  if (view) return { reason: "other-view", view };
  return { reason: matches.length > 0 ? "other-weeks" : "no-match" };
}

export function undrawnProjectionsOf(chart: Chart): UndrawnProjection[] {
  return projectionsOf(chart.report)
    .filter((projection) => curvesOf(chart, projection).length === 0)
    .map((projection) => ({ projection, ...obstacleTo(chart, projection) }));
}
