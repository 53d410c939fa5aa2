import { directionNumbers } from "../direction-numbers.ts";

const CHOICES = 128;
const SIZES_IN_BITS = [6, 7, 8, 9, 10, 11, 12, 13, 14];

/** Row k says which of the index's first `bits` bits flip the coordinate's k-th digit. */
function generatorRows(directions: Int32Array, bits: number): number[] {
  return Array.from({ length: bits }, (_, digit) =>
    directions
      .subarray(0, bits)
      .reduce((row, direction, bit) => row | (((direction >>> (31 - digit)) & 1) << bit), 0),
  );
}

function addIfIndependent(pivots: Int32Array, row: number): boolean {
  while (row !== 0 && pivots[Math.clz32(row)] !== 0) row ^= pivots[Math.clz32(row)];
  if (row !== 0) pivots[Math.clz32(row)] = row;
  return row !== 0;
}

/** The t-value of a pair: every dyadic box that should hold 2 ** t points holds exactly that. */
function unevenness(first: number[], second: number[]): number {
  const pivots = new Int32Array(32);
  let strength = first.length;
  for (let taken = 0; taken <= strength; taken++) {
    pivots.fill(0);
    for (let k = 0; k < taken; k++) addIfIndependent(pivots, first[k]);
    let added = 0;
    while (taken + added < strength && addIfIndependent(pivots, second[added])) added++;
    strength = taken + added;
  }
  return first.length - strength;
}

/** A greedy search in the spirit of Joe and Kuo (2008), which makes `BEST_CHOICES`. */
export function bestChoices(dimensions: number): number[] {
  const chosen: number[][][] = [];
  return Array.from({ length: dimensions }, (_, dimension) => {
    const candidates = Array.from({ length: CHOICES }, (_, choice) =>
      SIZES_IN_BITS.map((bits) => generatorRows(directionNumbers(dimension, choice), bits)),
    );
    const penalties = candidates.map((candidate) =>
      chosen
        .flatMap((earlier) => earlier.map((rows, size) => 4 ** unevenness(rows, candidate[size])))
        .reduce((sum, penalty) => sum + penalty, 0),
    );
    const best = penalties.indexOf(Math.min(...penalties));
    chosen.push(candidates[best]);
    return best;
  });
}
