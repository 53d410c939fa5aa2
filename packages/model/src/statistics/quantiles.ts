/** Hoare's selection: puts the value of `rank` in its sorted place, with no larger one before it. */
function select(values: Float64Array, rank: number, from: number, to: number): void {
  while (from < to) {
    const pivot = values[rank];
    let left = from;
    let right = to;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const swapped = values[left];
      values[left++] = values[right];
      values[right--] = swapped;
    }
    if (right < rank) from = left;
    if (rank < left) to = right;
  }
}

/** Each of the ascending `ranks` splits the values, so the next searches only its own side. */
function selectAll(values: Float64Array, ranks: number[], from: number, to: number): void {
  if (ranks.length === 0) return;
  const middle = ranks.length >> 1;
  select(values, ranks[middle], from, to);
  selectAll(values, ranks.slice(0, middle), from, ranks[middle] - 1);
  selectAll(values, ranks.slice(middle + 1), ranks[middle] + 1, to);
}

/** As `sampleQuantiles`, but reorders `values` instead of copying them. */
export function quantilesInPlace(values: Float64Array, levels: readonly number[]): number[] {
  if (values.length === 0) throw new RangeError("An empty sample has no quantiles.");
  const last = values.length - 1;
  const positions = levels.map((level) => level * last);
  const ranks = new Set(positions.flatMap((at) => [Math.floor(at), Math.ceil(at)]));
  selectAll(
    values,
    [...ranks].sort((a, b) => a - b),
    0,
    last,
  );
  return positions.map((at) => {
    const below = values[Math.floor(at)];
    return below + (at - Math.floor(at)) * (values[Math.ceil(at)] - below);
  });
}

/** Interpolates linearly between finite values, as R and NumPy do by default. */
export function sampleQuantiles(values: ArrayLike<number>, levels: readonly number[]): number[] {
  return quantilesInPlace(Float64Array.from(values), levels);
}
