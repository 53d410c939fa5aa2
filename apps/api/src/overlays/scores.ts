import { InputError } from "@cenario/model";
import { scoreProjection, type ProjectionScore } from "@cenario/model/scores";
import type { Context } from "../context.ts";
import type { Chart, Observed } from "../reports/chart.ts";
import type { Curve } from "../reports/curves.ts";
import type { ReportScenario } from "../reports/report.ts";
import { comparisonOf } from "../uncertainty/chart-draws.ts";
import { estimatesOf } from "../uncertainty/estimates.ts";
import { USUAL_LEVELS } from "../uncertainty/request.ts";
import {
  neighbourOf,
  projectedCurvesOf,
  type ProjectedCurve,
  type ReportProjection,
} from "./overlay.ts";

type Quantiles = { level: number; values: (number | null)[] }[];
type Observe = (chart: Chart) => Observed[] | Promise<Observed[]>;

interface Subject {
  scenario?: ReportScenario;
  projection?: ReportProjection;
  target?: string;
}

interface Forecast extends Subject {
  /** Whose observations judge it. */
  curve: Curve;
  dates: string[];
  quantiles: Quantiles;
}

export interface ChartScore extends Subject {
  levels: number[];
  score: ProjectionScore | null;
  problem: string | null;
}

/** A score depends on its levels, so all are scored on those of a page's bands where they can be. */
function scoredQuantiles({ quantiles, values }: ProjectedCurve): Quantiles {
  const usual = quantiles.filter(({ level }) => USUAL_LEVELS.includes(level));
  if (usual.length === USUAL_LEVELS.length) return usual;
  const inner = quantiles.filter(({ level }) => level > 0 && level < 1);
  return inner.length > 0 ? inner : [{ level: 0.5, values }];
}

async function forecastsOf(context: Context, chart: Chart): Promise<Forecast[]> {
  const isUncertain = chart.curves.some(({ scenario }) => scenario.uncertainty);
  const drawn = isUncertain ? await comparisonOf(context, chart) : null;
  const estimates = drawn ? estimatesOf(chart, drawn).curves : [];
  const ofCurves = chart.curves.flatMap((curve) => {
    const { scenario, dates } = curve;
    const band = estimates.find((each) => each.scenario === scenario)?.band;
    return band ? [{ curve, scenario, dates, quantiles: band.quantiles }] : [];
  });
  const ofProjections = projectedCurvesOf(chart).flatMap((projected) => {
    const curve = neighbourOf(chart, projected.projection);
    return curve ? [{ ...projected, curve, quantiles: scoredQuantiles(projected) }] : [];
  });
  return [...ofCurves, ...ofProjections];
}

function scoreOf(forecast: Forecast, observed: Observed): ChartScore {
  const { scenario, projection, target, dates, quantiles } = forecast;
  const levels = quantiles.map(({ level }) => level);
  const subject = { scenario, projection, target, levels };
  const rows = dates
    .map((date, at) => ({ date, row: quantiles.flatMap(({ values }) => values[at] ?? []) }))
    .filter(({ row }) => row.length === levels.length);
  // Both are under the chart's view already, and one kind for both keeps them from being converted.
  const kind = "index";
  try {
    const score = scoreProjection(
      { kind, levels, dates: rows.map(({ date }) => date), quantiles: rows.map(({ row }) => row) },
      { ...observed, kind, measure: null },
    );
    return { ...subject, score, problem: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...subject, score: null, problem: error.message };
  }
}

/** Of each curve with draws and each projection, if `observe` gives it a date to be judged on. */
export async function scoresOf(
  context: Context,
  chart: Chart,
  observe: Observe,
): Promise<ChartScore[]> {
  const scores = await Promise.all(
    (await forecastsOf(context, chart)).map(async (forecast) => {
      const [observed] = await observe({ ...chart, curves: [forecast.curve] });
      return observed ? [scoreOf(forecast, observed)] : [];
    }),
  );
  return scores.flat().filter(({ score }) => score?.byDate.length !== 0);
}
