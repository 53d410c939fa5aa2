import { lowest } from "../optimise/problem.ts";
import type { Assessment } from "./honesty/assess.ts";
import { tradeOffsOf } from "./honesty/trade-offs.ts";
import { estimateOf } from "./honesty/verdict.ts";
import { DEFAULTS, type Inheritance } from "./job/job.ts";
import { inheritedAmong, type Calibration } from "./problem/calibration.ts";
import type { Estimate, FitResult, MethodSummary, TradeOff } from "./result.ts";
import { countAgreeing, type Search } from "./search.ts";
import { fittedSeries, residualWarnings } from "./series/fitted-series.ts";
import { forecast } from "./series/forecast.ts";
import { warnings, type FitWarning } from "./warnings.ts";

/** Puts a fit into plain data. One that was stopped has no assessment. */
export function report(
  calibration: Calibration,
  point: Float64Array,
  searches: Search[],
  assessment: Assessment | null,
): FitResult {
  const { job, axes, targets } = calibration;
  const { objective = DEFAULTS.objective, method = DEFAULTS.method, seed = DEFAULTS.seed } = job;
  const misses = new Float64Array(calibration.residualCount);
  const value = calibration.evaluate(point, misses);
  const estimates = axes.map((axis, i) => estimateOf(axis, point[i], i, assessment?.profiles[i]));
  const tradeOffs = assessment ? tradeOffsOf(estimates, assessment) : [];
  const ahead = assessment ? forecast(assessment) : { points: [], warnings: [] };
  const series = fittedSeries(calibration, misses, ahead.points);
  const dates = series.flatMap((one) => one.dates).sort();
  const [first, last] = [dates[0], dates[dates.length - 1]];
  const { lastObserved = last } = job.inherit ?? {};
  return {
    status: assessment ? "complete" : "stopped",
    parameters: calibration.parametersAt(point),
    objective: value,
    undetermined: estimates.filter(({ determined }) => !determined).map(({ name }) => name),
    warnings: [
      ...(assessment ? evidenceWarnings(assessment, searches, value) : [warnings.stopped()]),
      ...parameterWarnings(calibration, estimates, tradeOffs),
      ...series.flatMap((one) => residualWarnings(one, objective === "poisson")),
      ...targets.flatMap((target) => target.warnings),
      ...ahead.warnings,
    ],
    estimates,
    tradeOffs,
    settings: { objective, method, seed },
    window: { first, last },
    lastObserved: lastObserved > last ? lastObserved : last,
    evaluations: calibration.monitor.evaluations,
    methods: summarise(calibration, searches),
    series,
    draws: {
      parameters: calibration.varied,
      rows: assessment?.draws.rows ?? [],
      best: calibration.rowAt(point),
    },
    extremes: assessment?.extremes ?? [],
  };
}

function evidenceWarnings({ around }: Assessment, searches: Search[], best: number): FitWarning[] {
  const { calibration, noise } = around;
  const minima = searches.flatMap((search) => search.minima);
  const isConfirmed = countAgreeing(calibration, minima, best) >= 2;
  return [
    ...(isConfirmed ? [] : [warnings.unconfirmed(minima.length)]),
    ...calibration.targets
      .filter((_, series) => !noise[series].isEstimated)
      .map(({ output, terms }) => warnings.tooFew(output, terms.length)),
  ];
}

function parameterWarnings(
  { job }: Calibration,
  estimates: Estimate[],
  tradeOffs: TradeOff[],
): FitWarning[] {
  const doubtful = inheritedAmong(job, undeterminedIn(job.inherit));
  const isDetermined = (name: string): boolean =>
    estimates.some((estimate) => estimate.name === name && estimate.determined);
  return [
    ...estimates.flatMap(({ name, determined, interval }) =>
      !determined && interval ? [warnings.undetermined(name, interval)] : [],
    ),
    ...(doubtful.length > 0 ? [warnings.inheritedUndetermined(doubtful)] : []),
    ...tradeOffs.filter(({ parameters }) => !parameters.every(isDetermined)).map(warnings.tradeOff),
    ...estimates.flatMap((one) => (one.onBound ? [warnings.onBound(one, one.onBound)] : [])),
  ];
}

/** Doubts pass down every generation: the parent's own, and those that it inherited. */
function undeterminedIn(parent: Inheritance | undefined): string[] {
  const earlier = (parent?.warnings ?? [])
    .filter(({ code }) => code === "inherited-undetermined")
    .flatMap(({ parameters }) => parameters);
  return [...new Set([...earlier, ...(parent?.undetermined ?? [])])];
}

function summarise(calibration: Calibration, searches: Search[]): MethodSummary[] {
  return searches
    .map(({ method, minima, beforePolish, evaluations }) => {
      const { point, value } = lowest(minima);
      return {
        method,
        objective: value,
        objectiveBeforePolish: beforePolish,
        evaluations,
        starts: minima.length,
        agreeingStarts: countAgreeing(calibration, minima, value),
        parameters: calibration.parametersAt(point),
      };
    })
    .filter(({ objective }) => objective < Infinity)
    .sort((a, b) => a.objective - b.objective);
}
