import { quantilesInPlace } from "../../statistics/index.ts";

/** Two standard errors of the level, but never so far as to bend round a tail. */
function reachOf(level: number, draws: number): number {
  return Math.min(2 * Math.sqrt((level * (1 - level)) / draws), Math.min(level, 1 - level) / 4);
}

/**
 * Each is the mean of the sample quantile and one on either side. Quasi-random draws err
 * independently at nearby levels, so this gains about as much as twice the draws. Reorders `values`.
 */
export function steadyQuantiles(values: Float64Array, levels: readonly number[]): number[] {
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
