export interface Moments {
  mean: number;
  /** Of the values themselves: the divisor is their count. */
  sd: number;
}

/** Sums deviations from the first value, so equal values have exactly that mean and no spread. */
export function momentsOf(values: Float64Array | readonly number[]): Moments {
  const count = values.length;
  const first = values[0];
  let offsets = 0;
  for (let i = 0; i < count; i++) offsets += values[i] - first;
  const mean = first + offsets / count;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (values[i] - mean) * (values[i] - mean);
  return { mean, sd: Math.sqrt(squares / count) };
}
