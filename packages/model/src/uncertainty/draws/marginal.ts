import type { Parameter } from "../../language/model.ts";
import { normalCdf, normalQuantile } from "../../statistics/index.ts";
import type { Distribution } from "../uncertainty.ts";

/** The value below which a share `level` of the draws lie. */
export type Marginal = (level: number) => number;

interface Law {
  cdf(value: number): number;
  quantile: Marginal;
}

/** With less than this inside the range, the distribution was surely meant for other units. */
const LEAST_MASS = 1e-6;

const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

function uniform(min: number, max: number): Law | number {
  if (min === max) return min;
  return {
    cdf: (value) => clamp((value - min) / (max - min), 0, 1),
    quantile: (level) => min + level * (max - min),
  };
}

function normal(mean: number, sd: number): Law | number {
  if (sd === 0) return mean;
  return {
    cdf: (value) => normalCdf((value - mean) / sd),
    quantile: (level) => mean + sd * normalQuantile(level),
  };
}

function logNormal(median: number, sdLog: number): Law | number {
  if (sdLog === 0) return median;
  return {
    cdf: (value) => (value <= 0 ? 0 : normalCdf(Math.log(value / median) / sdLog)),
    quantile: (level) => median * Math.exp(sdLog * normalQuantile(level)),
  };
}

function triangular(min: number, mode: number, max: number): Law | number {
  if (min === max) return min;
  const rising = (max - min) * (mode - min);
  const falling = (max - min) * (max - mode);
  return {
    cdf: (value) => {
      if (value <= min) return 0;
      if (value >= max) return 1;
      return value < mode ? (value - min) ** 2 / rising : 1 - (max - value) ** 2 / falling;
    },
    quantile: (level) =>
      level < (mode - min) / (max - min)
        ? min + Math.sqrt(level * rising)
        : max - Math.sqrt((1 - level) * falling),
  };
}

/** A number stands for a distribution of no width. */
function lawOf(distribution: Distribution, central: number): Law | number {
  switch (distribution.kind) {
    case "within": {
      const reach = distribution.relative * Math.abs(central);
      return uniform(central - reach, central + reach);
    }
    case "uniform":
      return uniform(distribution.min, distribution.max);
    case "normal":
      return normal(distribution.mean ?? central, distribution.sd);
    case "log-normal":
      return logNormal(distribution.median ?? central, distribution.sdLog);
    case "triangular":
      return triangular(distribution.min, distribution.mode ?? central, distribution.max);
  }
}

/** Truncated to the range, so no draws pile up on its ends. Null if it lies outside the range. */
export function marginalOf(
  distribution: Distribution,
  central: number,
  { min, max }: Pick<Parameter, "min" | "max">,
): Marginal | null {
  const law = lawOf(distribution, central);
  if (typeof law === "number") return law >= min && law <= max ? () => law : null;
  const below = law.cdf(min);
  const inside = law.cdf(max) - below;
  if (inside < LEAST_MASS) return null;
  // The clamp only catches rounding.
  return (level) => clamp(law.quantile(below + level * inside), min, max);
}
