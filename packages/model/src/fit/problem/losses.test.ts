import { expect, test } from "vitest";
import { digamma, logGamma, trigamma } from "./gamma-functions.ts";
import { lossOf } from "./losses.ts";

const observed = Float64Array.of(0, 3, 12, 40, 7, 95);
const means = [1.5, 6, 9, 22, 18, 60];
const residuals = observed.map((count, i) => means[i] - count);

/** From the probability's own recurrence, with no gamma function. */
function negativeLogLikelihood(size) {
  return means.reduce((sum, mean, i) => {
    let probability = size === Infinity ? Math.exp(-mean) : (size / (size + mean)) ** size;
    for (let k = 0; k < observed[i]; k++) {
      probability *= ((size === Infinity ? 1 : (size + k) / (size + mean)) * mean) / (k + 1);
    }
    return sum - Math.log(probability);
  }, 0);
}

test("the gamma functions take their known values", () => {
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 11);
  expect(logGamma(13)).toBeCloseTo(Math.log(479_001_600), 11);
  expect(digamma(1)).toBeCloseTo(-0.5772156649015329, 11);
  expect(trigamma(1)).toBeCloseTo(Math.PI ** 2 / 6, 11);
});

test("poisson is the negative log-likelihood", () => {
  const value = lossOf("poisson", "I", observed).value(residuals);
  expect(value).toBeCloseTo(negativeLogLikelihood(Infinity), 5);
});

test("negative-binomial is the negative log-likelihood at the likeliest dispersion", () => {
  const loss = lossOf("negative-binomial", "I", observed);
  const size = loss.dispersion(residuals);
  expect(loss.value(residuals)).toBeCloseTo(negativeLogLikelihood(size), 5);
  for (const factor of [0.99, 1.01]) {
    expect(negativeLogLikelihood(factor * size)).toBeGreaterThan(negativeLogLikelihood(size));
  }
});

test.each(["sum-of-squares", "relative-error", "poisson", "negative-binomial"])(
  "the weights of %s give its gradient",
  (objective) => {
    const loss = lossOf(objective, "I", observed);
    const weights = new Float64Array(observed.length);
    loss.weigh(residuals, weights);
    residuals.forEach((residual, i) => {
      const at = (step) => loss.value(residuals.with(i, residual + step));
      expect((at(1e-4) - at(-1e-4)) / 2e-4).toBeCloseTo(2 * weights[i] * residual, 5);
    });
  },
);
