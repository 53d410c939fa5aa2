/** Of the first `count` entries. Four sums at once keep the processor from waiting on each. */
export function dot(a: Float64Array, b: Float64Array, count = a.length): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    first += a[k] * b[k];
    second += a[k + 1] * b[k + 1];
    third += a[k + 2] * b[k + 2];
    fourth += a[k + 3] * b[k + 3];
  }
  for (; k < count; k++) first += a[k] * b[k];
  return first + second + third + fourth;
}

/**
 * Factors once, then gives the weights of the columns that best match any target. The normal
 * equations suffice because the columns are close to orthonormal.
 */
export function leastSquares(columns: Float64Array[]): (target: Float64Array) => Float64Array {
  const size = columns.length;
  const cholesky = columns.map((_, row) => new Float64Array(row + 1));
  cholesky.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = dot(columns[i], columns[j]) - dot(row, cholesky[j], j);
      row[j] = i === j ? Math.sqrt(rest) : rest / cholesky[j][j];
    }
  });
  return (target) => {
    const weights = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      weights[i] = (dot(columns[i], target) - dot(cholesky[i], weights, i)) / cholesky[i][i];
    }
    for (let i = size - 1; i >= 0; i--) {
      weights[i] /= cholesky[i][i];
      for (let j = 0; j < i; j++) weights[j] -= cholesky[i][j] * weights[i];
    }
    return weights;
  };
}
