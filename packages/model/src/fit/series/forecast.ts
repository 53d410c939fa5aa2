import { addDays } from "../../calendar/index.ts";
import { seededRandom } from "../../random.ts";
import { HUB_LEVELS } from "../../scores/index.ts";
import { sampleQuantiles } from "../../statistics/index.ts";
import { STREAMS, type Assessment } from "../honesty/assess.ts";
import { DEFAULTS } from "../job/job.ts";
import { createPredictor, splitBySeries, type Predictor } from "../problem/predictor.ts";
import type { Target } from "../problem/targets.ts";
import type { ForecastPoint } from "../result.ts";
import { warnings, type FitWarning } from "../warnings.ts";

const FUTURES_PER_DRAW = 5;

/** For each series, what the fit expects of the observations after its window. */
export function forecast(assessment: Assessment): {
  points: ForecastPoint[][];
  warnings: FitWarning[];
} {
  const { calibration, point } = assessment.around;
  const { model, job, varied, targets } = calibration;
  if (targets.every(({ later }) => later.length === 0)) return { points: [], warnings: [] };
  const whole = targets.map((target) => ({ ...target, terms: [...target.terms, ...target.later] }));
  const { predict } = createPredictor(model, job, varied, whole);
  const curves = new Float64Array(whole.reduce((sum, { terms }) => sum + terms.length, 0));
  const bySeries = splitBySeries(curves, whole);
  const futures = simulateFutures(assessment, (row) => predict(row, curves), bySeries);

  const failure = predict(calibration.rowAt(point), curves);
  if (failure) {
    const date = addDays(job.start, Math.floor(failure.time));
    return { points: [], warnings: [warnings.forecastFailed(date, failure.reason)] };
  }
  const points = targets.map(({ terms, later }, series) =>
    later.map(({ day, observed }, ahead) => {
      const sample = futures[series].map((future) => future[ahead]);
      return {
        date: addDays(job.start, day),
        observed,
        predicted: bySeries[series][terms.length + ahead],
        quantiles: sample.length > 0 ? sampleQuantiles(sample, HUB_LEVELS) : null,
      };
    }),
  );
  return { points, warnings: [] };
}

/** Each draw's curve, plus noise that carries on from that curve's own last residuals. */
function simulateFutures(
  { around, draws }: Assessment,
  writeCurves: (row: number[]) => ReturnType<Predictor["predict"]>,
  curves: Float64Array[],
): Float64Array[][] {
  const { targets, job } = around.calibration;
  const random = seededRandom(job.seed ?? DEFAULTS.seed, STREAMS.forecast);
  const futures = targets.map((): Float64Array[] => []);
  for (const row of draws.rows) {
    if (writeCurves(row)) continue;
    targets.forEach((target, series) => {
      const curve = curves[series];
      const known = Float64Array.from(target.terms, ({ observed }, i) => observed - curve[i]);
      const floor = floorOf(target);
      // A stream for each future, so that how far ahead we look doesn't change the nearer days.
      for (let repeat = 0; repeat < FUTURES_PER_DRAW; repeat++) {
        const stream = seededRandom(random.below(2 ** 32));
        const errors = around.noise[series].continueErrors(stream, curve, known);
        const values = errors.map((error, i) => Math.max(curve[i] + error, floor));
        futures[series].push(values.subarray(known.length));
      }
    });
  }
  return futures;
}

/** A total won't end under its last value, nor a series that has never been negative under 0. */
function floorOf({ comparedAs, terms }: Target): number {
  if (comparedAs === "cumulative") return terms[terms.length - 1].observed;
  return terms.some(({ observed }) => observed < 0) ? -Infinity : 0;
}
