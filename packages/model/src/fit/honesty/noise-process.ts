import { projectOut, scale } from "../../optimise/linear-algebra.ts";

/**
 * One account of how observations stray from the true curve: errors that carry over from each
 * observation to the next, with a size that grows as a power of the count.
 */
export interface NoiseProcess {
  /** The share of an error that carries over. */
  correlation: number;
  /** The variance is proportional to the count to this power. */
  power: number;
  /** The errors are those of the new counts, and pile up in the total. */
  accumulates: boolean;
}

const CORRELATIONS = [0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87, 0.96];
const POWERS = [0, 1, 1.5, 2];

export function candidateProcesses(isCumulative: boolean): NoiseProcess[] {
  return (isCumulative ? [false, true] : [false]).flatMap((accumulates) =>
    POWERS.flatMap((power) =>
      CORRELATIONS.map((correlation) => ({ correlation, power, accumulates })),
    ),
  );
}

/** The relative size of each fresh error. `leastCount` keeps it above 0 where the curve is 0. */
export function shockSizes(
  { correlation, power, accumulates }: NoiseProcess,
  curve: Float64Array,
  leastCount: number,
): Float64Array {
  const sizes = new Float64Array(curve.length);
  for (let i = 0; i < curve.length; i++) {
    const count = accumulates && i > 0 ? curve[i] - curve[i - 1] : curve[i];
    sizes[i] = (leastCount + Math.abs(count)) ** (power / 2);
  }
  // The first error also stands for all that were carried over from before it.
  sizes[0] /= Math.sqrt(1 - correlation ** 2);
  return sizes;
}

/** The independent shocks that would make these errors. */
export function shocksOf(
  { correlation, accumulates }: NoiseProcess,
  sizes: Float64Array,
  errors: Float64Array,
): Float64Array {
  const shocks = new Float64Array(errors.length);
  let previous = 0;
  for (let i = 0; i < errors.length; i++) {
    const error = accumulates && i > 0 ? errors[i] - errors[i - 1] : errors[i];
    shocks[i] = (error - correlation * previous) / sizes[i];
    previous = error;
  }
  return shocks;
}

/** The inverse of `shocksOf`, in place. */
export function turnIntoErrors(
  { correlation, accumulates }: NoiseProcess,
  sizes: Float64Array,
  shocks: Float64Array,
): void {
  let error = 0;
  for (let i = 0; i < shocks.length; i++) {
    error = correlation * error + sizes[i] * shocks[i];
    shocks[i] = accumulates && i > 0 ? shocks[i - 1] + error : error;
  }
}

/** The variance of Σ coefficient × error when each shock has variance 1. */
export function varianceOfSum(
  { correlation, accumulates }: NoiseProcess,
  sizes: Float64Array,
  coefficients: Float64Array,
): number {
  let [variance, total, effect] = [0, 0, 0];
  for (let i = coefficients.length - 1; i >= 0; i--) {
    total = accumulates ? total + coefficients[i] : coefficients[i];
    effect = correlation * effect + total;
    variance += (effect * sizes[i]) ** 2;
  }
  return variance;
}

/**
 * Restricted maximum likelihood. A fit absorbs the errors that lie along `absorbed`, above all the
 * slow ones, so the process is judged only by the rest.
 */
export function restrictedLikelihood(
  process: NoiseProcess,
  sizes: Float64Array,
  residuals: Float64Array,
  absorbed: readonly Float64Array[],
): { logLikelihood: number; shockSize: number } {
  let logLikelihood = -sizes.reduce((sum, size) => sum + Math.log(size), 0);
  const basis: Float64Array[] = [];
  for (const direction of absorbed) {
    const shocks = shocksOf(process, sizes, direction);
    const length = projectOut(shocks, basis);
    scale(shocks, 1 / length);
    basis.push(shocks);
    logLikelihood -= Math.log(length);
  }
  const freedom = residuals.length - absorbed.length;
  const left = Math.max(projectOut(shocksOf(process, sizes, residuals), basis), 1e-100);
  return {
    logLikelihood: logLikelihood - freedom * Math.log(left),
    shockSize: left / Math.sqrt(freedom),
  };
}
