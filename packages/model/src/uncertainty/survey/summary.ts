import { momentsOf, quantilesInPlace } from "../../statistics/index.ts";
import { rounded } from "./rounding.ts";

/** Two standard errors of the level, but never so far as to bend round a tail. */
function reachOf(level: number, draws: number): number {
  return Math.min(2 * Math.sqrt((level * (1 - level)) / draws), Math.min(level, 1 - level) / 4);
}

/**
 * Each is the mean of the sample quantile and one on either side. Quasi-random draws err
 * independently at nearby levels, so this gains about as much as twice the draws. Reorders `values`.
 */
function steadyQuantiles(values: Float64Array, levels: readonly number[]): number[] {
  const around = levels.flatMap((level) => {
    const reach = reachOf(level, values.length);
    return [level - reach, level, level + reach];
  });
  const quantiles = quantilesInPlace(values, around);
  return levels.map((_, k) => {
    const [below, middle, above] = quantiles.slice(3 * k);
    return middle + (below - middle + (above - middle)) / 3;
  });
}

/** The mean, the SD and then the quantiles, as they are reported. Reorders `values`. */
export function summaryOf(values: Float64Array, levels: readonly number[]): number[] {
  const { mean, sd } = momentsOf(values);
  const quantiles = steadyQuantiles(values, levels).map((quantile) => rounded(quantile, sd));
  return [rounded(mean, sd), rounded(sd), ...quantiles];
}
