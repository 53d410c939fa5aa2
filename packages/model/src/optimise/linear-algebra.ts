export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** `into += factor × vector`. */
export function addScaled(into: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < into.length; i++) into[i] += factor * vector[i];
}

/** A matrix is an array of its rows, or of its columns. */
export function zeroMatrix(count: number, length: number): Float64Array[] {
  const cells = new Float64Array(count * length);
  return Array.from({ length: count }, (_, i) => cells.subarray(i * length, (i + 1) * length));
}

/**
 * Solves `matrix × x = vector` by Cholesky's method, on the first `size` rows and columns of a
 * symmetric matrix. Overwrites both, `vector` with x. False unless the matrix is positive definite.
 */
export function solveSymmetric(
  matrix: Float64Array[],
  vector: Float64Array,
  size: number,
): boolean {
  for (let i = 0; i < size; i++) {
    const row = matrix[i];
    for (let j = 0; j <= i; j++) {
      const above = matrix[j];
      let sum = row[j];
      for (let k = 0; k < j; k++) sum -= row[k] * above[k];
      if (j < i) row[j] = sum / above[j];
      else if (sum > 0) row[i] = Math.sqrt(sum);
      else return false;
    }
    for (let k = 0; k < i; k++) vector[i] -= row[k] * vector[k];
    vector[i] /= row[i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) vector[i] -= matrix[k][i] * vector[k];
    vector[i] /= matrix[i][i];
  }
  return true;
}

/** Takes out of `vector` its part along each of some orthonormal vectors. Returns the length left. */
export function projectOut(vector: Float64Array, basis: readonly Float64Array[]): number {
  for (const unit of basis) addScaled(vector, -dot(vector, unit), unit);
  return Math.sqrt(dot(vector, vector));
}

export function scale(vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
}

/** Orthonormal vectors that span `vectors`, but for directions shorter than `negligible`. */
export function orthonormalBasis(
  vectors: readonly Float64Array[],
  negligible: number,
): Float64Array[] {
  const left = vectors.map((vector) => vector.slice());
  const basis: Float64Array[] = [];
  while (left.length > 0) {
    const lengths = left.map((vector) => projectOut(vector, basis.slice(-1)));
    const longest = Math.max(...lengths);
    if (!(longest > negligible)) break;
    const [unit] = left.splice(lengths.indexOf(longest), 1);
    scale(unit, 1 / longest);
    basis.push(unit);
  }
  return basis;
}
