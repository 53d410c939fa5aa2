import { momentsOf } from "../../statistics/index.ts";
import { firstDimensions, sobolSequence } from "../sobol/sequence.ts";

/** Shares of the variance: from a factor alone, and with all that it interacts in. */
export interface SobolIndex {
  first: number;
  total: number;
}

export interface SobolIndices {
  /** Rows left out because one of their runs failed. */
  failedRows: number;
  /** For each quantity, an index for each factor. Null for a quantity that doesn't vary. */
  byQuantity: (SobolIndex[] | null)[];
}

/** Some quantities at each of these points of the unit cube, or null where the run fails. */
export type Quantities = (points: Float64Array[]) => (number[] | null)[];

const STREAM = 3;
/** A spread smaller than this share of the mean is the solver's noise. */
const NOISE = 1e-7;

/** Saltelli's row: the points A and B, then A with each coordinate in turn taken from B. */
function runRow(quantities: Quantities, point: Float64Array, factors: number): number[][] | null {
  const a = point.filter((_, dimension) => dimension % 2 === 0);
  const b = point.filter((_, dimension) => dimension % 2 === 1);
  const mixed = firstDimensions(factors).map((axis) => a.with(axis, b[axis]));
  const runs = quantities([a, b, ...mixed]);
  return runs.every((run) => run !== null) ? runs : null;
}

/** Saltelli's (2010) estimator for the first order and Jansen's for the total, on centred values. */
function indicesOf([a, b, ...mixed]: number[][]): SobolIndex[] | null {
  const { mean, sd } = momentsOf([...a, ...b]);
  if (!(sd > NOISE * Math.abs(mean))) return null;
  const shareOf = (terms: number[]): number =>
    Math.min(1, Math.max(0, momentsOf(terms).mean / sd ** 2));
  return mixed.map((values) => {
    const first = shareOf(values.map((value, row) => (b[row] - mean) * (value - a[row])));
    const total = shareOf(values.map((value, row) => (value - a[row]) ** 2 / 2));
    // Sampling error can reverse the two, and the total's estimator is the steadier.
    return { first: Math.min(first, total), total };
  });
}

/** Takes `rows × (factors + 2)` runs. `count` is the number of quantities. */
export function sobolIndices(
  quantities: Quantities,
  { factors, count, rows, seed }: { factors: number; count: number; rows: number; seed: number },
): SobolIndices {
  const sequence = sobolSequence(firstDimensions(2 * factors), seed, STREAM);
  const point = new Float64Array(2 * factors);
  const samples = Array.from({ length: count }, () =>
    Array.from({ length: factors + 2 }, (): number[] => []),
  );
  let failedRows = 0;
  for (let row = 0; row < rows; row++) {
    sequence(row, point);
    const runs = runRow(quantities, point, factors);
    if (!runs) failedRows++;
    runs?.forEach((run, k) => run.forEach((value, quantity) => samples[quantity][k].push(value)));
  }
  return { failedRows, byQuantity: samples.map(indicesOf) };
}
