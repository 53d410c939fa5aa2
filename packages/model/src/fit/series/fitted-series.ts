import { addDays } from "../../calendar/index.ts";
import { dot } from "../../optimise/linear-algebra.ts";
import type { Calibration } from "../problem/calibration.ts";
import { splitBySeries } from "../problem/predictor.ts";
import type { FittedSeries, ForecastPoint } from "../result.ts";
import { warnings, type FitWarning } from "../warnings.ts";
import { departureOf } from "./departure.ts";

const STREAKY_FROM = 0.5;
const POOR_FROM = 0.5;
const OVERDISPERSED_FROM = 2;

/** `misses` are the model less the observations, as the optimisers have them. */
export function fittedSeries(
  { job, targets, losses }: Calibration,
  misses: Float64Array,
  forecasts: ForecastPoint[][],
): FittedSeries[] {
  return splitBySeries(misses, targets).map((miss, index) => {
    const { output, comparedAs, weight, terms } = targets[index];
    const observed = terms.map((term) => term.observed);
    const fitted = observed.map((value, i) => value + miss[i]);
    const series = {
      output,
      comparedAs,
      weight,
      dates: terms.map(({ day }) => addDays(job.start, day)),
      observed,
      fitted,
      residuals: observed.map((value, i) => value - fitted[i]),
      autocorrelation: dot(miss.subarray(1), miss) / (dot(miss, miss) || 1),
      dispersion: losses[index].dispersion?.(miss) ?? null,
      forecast: forecasts[index] ?? [],
    };
    return { ...series, departure: departureOf(series) };
  });
}

export function residualWarnings(series: FittedSeries, isPoisson: boolean): FitWarning[] {
  const { output, observed, fitted, residuals, autocorrelation, departure } = series;
  const relativeError = Math.hypot(...residuals) / (Math.hypot(...observed) || Infinity);
  const pearson = residuals.reduce((sum, miss, i) => sum + miss ** 2 / Math.max(fitted[i], 1), 0);
  const spread = pearson / residuals.length;
  return [
    relativeError > POOR_FROM && warnings.poorFit(output, relativeError),
    departure && warnings.departs(output, departure),
    // What an exact fit leaves is the solver's smooth error, not a streak in the data.
    autocorrelation > STREAKY_FROM &&
      relativeError > 1e-4 &&
      warnings.correlated(output, autocorrelation),
    isPoisson && spread > OVERDISPERSED_FROM && warnings.overdispersed(output, spread),
  ].filter((warning) => !!warning);
}
