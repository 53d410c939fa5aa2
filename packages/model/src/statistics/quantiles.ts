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

const BUCKETS = 512;

// Kept between calls, since a band makes one for each day and a new array costs more than its use.
const places = new Int32Array(BUCKETS + 1);
let spare = new Float64Array(0);

/**
 * Orders the values by bucket, and returns where each bucket ends. Unlike a comparison, this has no
 * branch for the processor to mispredict, and it leaves selection only a few values to look at.
 */
function sortIntoBuckets(values: Float64Array): Int32Array {
  const count = values.length;
  if (spare.length < count) spare = new Float64Array(count);
  const unsorted = spare;
  unsorted.set(values);
  let least = values[0];
  let most = values[0];
  for (let i = 1; i < count; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  // With a range of 0 or infinity, `| 0` puts every value in the first bucket.
  const scale = (BUCKETS - 1) / (most - least);
  places.fill(0);
  for (let i = 0; i < count; i++) places[(((values[i] - least) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket <= BUCKETS; bucket++) places[bucket] += places[bucket - 1];
  for (let i = 0; i < count; i++) {
    values[places[((unsorted[i] - least) * scale) | 0]++] = unsorted[i];
  }
  return places;
}

/** Puts each of the ascending `ranks` in its sorted place. */
function selectAll(values: Float64Array, ranks: Int32Array): void {
  const ends = sortIntoBuckets(values);
  let bucket = 0;
  let from = 0;
  for (const rank of ranks) {
    while (ends[bucket] <= rank) from = Math.max(from, ends[bucket++]);
    if (rank >= from) select(values, rank, from, ends[bucket] - 1);
    from = rank + 1;
  }
}

/** As `sampleQuantiles`, but reorders `values` instead of copying them. */
export function quantilesInPlace(values: Float64Array, levels: readonly number[]): number[] {
  if (values.length === 0) throw new RangeError("An empty sample has no quantiles.");
  const last = values.length - 1;
  const positions = levels.map((level) => level * last);
  const ranks = new Int32Array([...positions.map(Math.floor), ...positions.map(Math.ceil)]);
  selectAll(values, ranks.sort());
  return positions.map((at) => {
    const below = values[Math.floor(at)];
    return below + (at - Math.floor(at)) * (values[Math.ceil(at)] - below);
  });
}

/** Interpolates linearly between finite values, as R and NumPy do by default. */
export function sampleQuantiles(values: ArrayLike<number>, levels: readonly number[]): number[] {
  return quantilesInPlace(Float64Array.from(values), levels);
}
