import { daysBetween, type CalendarDate } from "../../calendar/index.ts";
import { sampleQuantiles } from "../../statistics/index.ts";
import type { Departure, FittedSeries } from "../result.ts";

interface Comparison {
  date: CalendarDate;
  observed: number;
  predicted: number;
  /** How far from the curve the forecast allows an observation to be. */
  below: number;
  above: number;
}

const LEAST_DAYS = 7;
const LEAST_OBSERVATIONS = 3;
/** Three standard deviations of normal errors, in medians of their size. */
const USUAL_RESIDUALS = 3 / 0.6745;
/** A gap of this share of the curve is no departure, however exact the data. */
const NEGLIGIBLE = 0.02;

/** The first date of a closing run of observations that all lie clear of the curve on one side. */
export function departureOf(
  series: Pick<FittedSeries, "comparedAs" | "dates" | "observed" | "fitted" | "forecast">,
): Departure | null {
  const fitted = series.dates.map((date, i) => {
    return { date, observed: series.observed[i], predicted: series.fitted[i], below: 0, above: 0 };
  });
  const later = series.forecast.map(({ date, observed, predicted, quantiles }) => {
    const [low, high] = [quantiles?.at(0) ?? predicted, quantiles?.at(-1) ?? predicted];
    return { date, observed, predicted, below: predicted - low, above: high - predicted };
  });
  const daily = [...fitted, ...later];
  const all = series.comparedAs === "new" ? weeklyMeans(daily) : daily;
  const usual = usualResidual(all.slice(0, fitted.length));
  const sides = all.map(({ observed, predicted, below, above }) => {
    if (observed - predicted > Math.max(usual(predicted), above)) return "above";
    return predicted - observed > Math.max(usual(predicted), below) ? "below" : null;
  });

  const side = sides[sides.length - 1];
  const run = all.slice(sides.findLastIndex((other) => other !== side) + 1);
  const days = daysBetween(run[0].date, run[run.length - 1].date) + 1;
  const lasts = run.length >= LEAST_OBSERVATIONS && days >= LEAST_DAYS;
  return side && lasts ? { date: run[0].date, side } : null;
}

/** Over the week to each date, so that one quiet Sunday doesn't end a run. */
function weeklyMeans(comparisons: Comparison[]): Comparison[] {
  return comparisons.map(({ date }, i) => {
    const week = comparisons
      .slice(Math.max(i - 6, 0), i + 1)
      .filter((earlier) => daysBetween(earlier.date, date) < 7);
    const [observed, predicted, below, above] = (
      ["observed", "predicted", "below", "above"] as const
    ).map((key) => week.reduce((sum, item) => sum + item[key], 0) / week.length);
    return { date, observed, predicted, below, above };
  });
}

/** The largest ordinary residual at a level, whether errors are steady, as of counts, or relative. */
function usualResidual(fitted: Comparison[]): (level: number) => number {
  const peak = Math.max(...fitted.map(({ predicted }) => Math.abs(predicted)));
  const growth = (level: number, power: number): number =>
    (Math.abs(level) + (Math.min(1, peak / 100) || 1)) ** power;
  const limits = [0, 0.5, 1].map((power) => {
    const sizes = fitted.map(
      ({ observed, predicted }) => Math.abs(observed - predicted) / growth(predicted, power),
    );
    const [median] = sampleQuantiles(sizes, [0.5]);
    return (level: number): number => USUAL_RESIDUALS * median * growth(level, power);
  });
  return (level) => Math.max(NEGLIGIBLE * Math.abs(level), ...limits.map((limit) => limit(level)));
}
