import { InputError } from "../../input-error.ts";
import { dot } from "../../optimise/linear-algebra.ts";
import type { FitObjective } from "../job/job.ts";
import { likeliestDispersion } from "./dispersion.ts";
import { logGamma } from "./gamma-functions.ts";

/** One series' part of the objective. A residual here is the model's value less the observed. */
export interface Loss {
  value(residuals: Float64Array): number;
  /** Writes the weights that give Σ weight × residual² the same gradient. */
  weigh(residuals: Float64Array, weights: Float64Array): void;
  dispersion?(residuals: Float64Array): number;
}

/** Keeps a likelihood finite where the model expects nobody. */
const LEAST_MEAN = 1e-6;

export function lossOf(objective: FitObjective, output: string, observed: Float64Array): Loss {
  switch (objective) {
    case "sum-of-squares":
      return { value: (r) => dot(r, r), weigh: (_, weights) => weights.fill(1) };
    case "relative-error":
      return relativeError(output, observed);
    case "poisson":
      return poisson(observed);
    case "negative-binomial":
      return negativeBinomial(observed);
  }
}

function relativeError(output: string, observed: Float64Array): Loss {
  const size = Math.sqrt(dot(observed, observed));
  if (size === 0) {
    const message = `Every observation of ${output} is 0, so it has no relative error.`;
    throw new InputError(`observed.${output}`, message);
  }
  const value = (residuals: Float64Array): number => Math.sqrt(dot(residuals, residuals)) / size;
  return {
    value,
    weigh: (residuals, weights) =>
      weights.fill(0.5 / (Math.max(value(residuals), 1e-8) * size ** 2)),
  };
}

function writeMeans(observed: Float64Array, residuals: Float64Array, means: Float64Array): void {
  for (let i = 0; i < means.length; i++) {
    means[i] = Math.max(observed[i] + residuals[i], 0) + LEAST_MEAN;
  }
}

function logFactorials(observed: Float64Array): number {
  return observed.reduce((sum, count) => sum + logGamma(count + 1), 0);
}

function poisson(observed: Float64Array): Loss {
  const means = new Float64Array(observed.length);
  const constant = logFactorials(observed);
  return {
    value(residuals) {
      writeMeans(observed, residuals, means);
      let sum = constant;
      for (let i = 0; i < means.length; i++) sum += means[i] - observed[i] * Math.log(means[i]);
      return sum;
    },
    weigh(residuals, weights) {
      writeMeans(observed, residuals, means);
      for (let i = 0; i < means.length; i++) weights[i] = 0.5 / means[i];
    },
  };
}

/** Each curve is scored at its own likeliest dispersion, so the search needs no axis for it. */
function negativeBinomial(observed: Float64Array): Loss {
  const means = new Float64Array(observed.length);
  const constant = logFactorials(observed);
  const dispersion = (residuals: Float64Array): number => {
    writeMeans(observed, residuals, means);
    return likeliestDispersion(observed, means);
  };
  return {
    dispersion,
    value(residuals) {
      const size = dispersion(residuals);
      let sum = constant + means.length * logGamma(size);
      for (let i = 0; i < means.length; i++) {
        sum += size * Math.log1p(means[i] / size) + observed[i] * Math.log1p(size / means[i]);
        sum -= logGamma(observed[i] + size);
      }
      return sum;
    },
    weigh(residuals, weights) {
      const size = dispersion(residuals);
      for (let i = 0; i < means.length; i++) weights[i] = 0.5 / (means[i] + means[i] ** 2 / size);
    },
  };
}
