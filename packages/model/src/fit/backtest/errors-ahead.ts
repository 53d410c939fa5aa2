import { HUB_LEVELS, intervalCovers, weightedIntervalScore } from "../../scores/index.ts";
import { momentsOf } from "../../statistics/index.ts";
import type { ForecastPoint } from "../result.ts";

export interface Prediction extends ForecastPoint {
  output: string;
  daysAhead: number;
  naive: number;
}

/** Means over the cut-offs, for one output at one distance. */
export interface ErrorsAhead {
  output: string;
  daysAhead: number;
  forecasts: number;
  absoluteError: number;
  naiveAbsoluteError: number;
  /** The sum of absolute errors over the sum of observations. Null when those are all 0. */
  relativeError: number | null;
  naiveRelativeError: number | null;
  /** In the unit of the absolute errors, so it can be set against the naive one. */
  weightedIntervalScore: number | null;
  /** The share of observations inside the central 50% and 95% of the forecast. */
  coverage50: number | null;
  coverage95: number | null;
}

export function errorsAhead(predictions: Prediction[]): ErrorsAhead[] {
  return distinct(predictions.map(({ output }) => output)).flatMap((output) => {
    const own = predictions.filter((prediction) => prediction.output === output);
    return distinct(own.map(({ daysAhead }) => daysAhead))
      .sort((a, b) => a - b)
      .map((ahead) => errorsOf(own.filter(({ daysAhead }) => daysAhead === ahead)));
  });
}

function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

function errorsOf(group: Prediction[]): ErrorsAhead {
  const meanOf = (measure: (prediction: Prediction) => number): number =>
    momentsOf(group.map(measure)).mean;
  const scored = (score: (quantiles: number[], observed: number) => number): number | null => {
    const scores = group.flatMap(({ quantiles, observed }) =>
      quantiles ? [score(quantiles, observed)] : [],
    );
    return scores.length > 0 ? scores.reduce((sum, one) => sum + one) / scores.length : null;
  };
  const coverage = (width: number): number | null =>
    scored((quantiles, observed) => Number(intervalCovers(HUB_LEVELS, quantiles, observed, width)));
  const size = meanOf(({ observed }) => Math.abs(observed));
  const absoluteError = meanOf(({ predicted, observed }) => Math.abs(predicted - observed));
  const naiveAbsoluteError = meanOf(({ naive, observed }) => Math.abs(naive - observed));
  return {
    output: group[0].output,
    daysAhead: group[0].daysAhead,
    forecasts: group.length,
    absoluteError,
    naiveAbsoluteError,
    relativeError: size > 0 ? absoluteError / size : null,
    naiveRelativeError: size > 0 ? naiveAbsoluteError / size : null,
    weightedIntervalScore: scored((quantiles, observed) =>
      weightedIntervalScore(HUB_LEVELS, quantiles, observed),
    ),
    coverage50: coverage(0.5),
    coverage95: coverage(0.95),
  };
}
