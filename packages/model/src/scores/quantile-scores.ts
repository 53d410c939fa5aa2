/** The 23 quantile levels that forecast hubs collect, written out so that each is exact. */
export const HUB_LEVELS: readonly number[] = [
  0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75,
  0.8, 0.85, 0.9, 0.95, 0.975, 0.99,
];

/** The mean over the levels of twice the pinball loss. For a lone median, the absolute error. */
export function weightedIntervalScore(
  levels: readonly number[],
  quantiles: readonly number[],
  observed: number,
): number {
  const losses = levels.map((level, k) => {
    const error = observed - quantiles[k];
    return error >= 0 ? level * error : (level - 1) * error;
  });
  return (2 * losses.reduce((sum, loss) => sum + loss, 0)) / levels.length;
}

/** -1 when it is absent. Tolerant, because (1 - 0.95) / 2 is not 0.025 in binary. */
export function indexOfLevel(levels: readonly number[], wanted: number): number {
  return levels.findIndex((level) => Math.abs(level - wanted) < 1e-9);
}

/**
 * Whether the central interval of this `width`, such as 0.95, holds the observation, ends included.
 * Null when the levels lack one of its ends.
 */
export function intervalCovers(
  levels: readonly number[],
  quantiles: readonly number[],
  observed: number,
  width: number,
): boolean | null {
  const lower = indexOfLevel(levels, (1 - width) / 2);
  const upper = indexOfLevel(levels, (1 + width) / 2);
  if (lower < 0 || upper < 0) return null;
  return quantiles[lower] <= observed && observed <= quantiles[upper];
}

/** The widths of the central intervals that the levels hold, narrowest first. */
export function intervalWidths(levels: readonly number[]): number[] {
  return levels
    .filter((level) => level < 0.5 && indexOfLevel(levels, 1 - level) >= 0)
    .map((level) => Number((1 - 2 * level).toFixed(9)))
    .sort((a, b) => a - b);
}
