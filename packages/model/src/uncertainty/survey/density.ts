import { momentsOf, quantilesInPlace } from "../../statistics/index.ts";
import { rounded } from "./rounding.ts";

/** Heights at evenly spaced values, of which `from` is the first and `to` the last. */
export interface Density {
  from: number;
  to: number;
  heights: number[];
}

export const DENSITY_POINTS = 128;
/** The share left out at each end, so that a few far draws don't squeeze the rest. */
const TAIL = 0.001;

/** Shares each value between its two nearest points. */
function binned(values: Float64Array, from: number, step: number): Float64Array {
  const shares = new Float64Array(DENSITY_POINTS);
  for (const value of values) {
    const position = (value - from) / step;
    if (position < 0 || position > DENSITY_POINTS - 1 + 1e-9) continue;
    const below = Math.min(Math.floor(position), DENSITY_POINTS - 2);
    shares[below] += (below + 1 - position) / values.length;
    shares[below + 1] += (position - below) / values.length;
  }
  return shares;
}

/**
 * A Gaussian kernel estimate with Silverman's bandwidth. It is mirrored at both ends, so it puts no
 * mass where no draw went, such as below zero. Null when the draws agree. Reorders `values`.
 */
export function densityOf(values: Float64Array): Density | null {
  const { sd } = momentsOf(values);
  const [from, lower, upper, to] = quantilesInPlace(values, [TAIL, 0.25, 0.75, 1 - TAIL]);
  if (from === to) return null;
  const step = (to - from) / (DENSITY_POINTS - 1);
  const bandwidth = Math.max(
    step,
    0.9 * Math.min(sd, (upper - lower) / 1.34) * values.length ** -0.2,
  );
  const kernel = Array.from(
    { length: 2 * DENSITY_POINTS },
    (_, steps) => Math.exp(-0.5 * ((steps * step) / bandwidth) ** 2) / Math.sqrt(2 * Math.PI),
  );
  const shares = binned(values, from, step);
  const heightAt = (point: number): number =>
    shares.reduce((sum, share, bin) => {
      const mirrored = kernel[point + bin] + kernel[2 * (DENSITY_POINTS - 1) - point - bin];
      return sum + (share * (kernel[Math.abs(point - bin)] + mirrored)) / bandwidth;
    }, 0);
  const heights = Array.from(shares, (_, point) => rounded(heightAt(point)));
  return { from: rounded(from, sd), to: rounded(to, sd), heights };
}
