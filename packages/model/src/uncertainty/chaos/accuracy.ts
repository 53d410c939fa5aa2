import { momentsOf } from "../../statistics/index.ts";

/** The largest error, as `errorsByDay` measures it, at which chaos is trusted. */
export const TOLERANCE = 0.01;

/**
 * The root mean square error on each day, whose entry holds a value for each run. An error counts
 * against the value itself, which guards low quantiles, or against the spread where that is less.
 * Values under the share `negligible` of the largest day's are too small to matter.
 */
export function errorsByDay(
  truth: Float64Array[],
  approximation: Float64Array[],
  negligible: number,
): number[] {
  const moments = truth.map(momentsOf);
  const sizes = moments.map(({ mean, sd }) => Math.hypot(mean, sd));
  const smallest = Math.max(negligible * Math.max(...sizes), Number.MIN_VALUE);
  return truth.map((values, day) => {
    const squares = values.map((value, run) => {
      const scale = Math.min(Math.abs(value) + 0.01 * sizes[day], moments[day].sd) + smallest;
      const error = Math.abs(approximation[day][run] - value) / scale;
      // An error that is not a number counts in full.
      return error < 1 ? error ** 2 : 1;
    });
    return Math.sqrt(momentsOf(squares).mean);
  });
}
