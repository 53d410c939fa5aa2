/** Solves A x = b for many b, by Gaussian elimination with row exchanges. */
export class LinearSystem {
  /** Row by row. `factor` overwrites it. */
  readonly matrix: Float64Array;
  private readonly size: number;
  private readonly pivots: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
  }

  factor(): void {
    const { matrix, size } = this;
    for (let k = 0; k < size; k++) {
      this.choosePivot(k);
      for (let row = k + 1; row < size; row++) {
        const multiple = (matrix[row * size + k] /= matrix[k * size + k]);
        // Most compartments have no flow between them.
        if (multiple === 0) continue;
        for (let column = k + 1; column < size; column++) {
          matrix[row * size + column] -= multiple * matrix[k * size + column];
        }
      }
    }
  }

  /** Overwrites b with x. */
  solve(b: Float64Array): void {
    const { matrix, size, pivots } = this;
    for (let row = 0; row < size; row++) {
      let value = b[pivots[row]];
      b[pivots[row]] = b[row];
      for (let column = 0; column < row; column++) value -= matrix[row * size + column] * b[column];
      b[row] = value;
    }
    for (let row = size - 1; row >= 0; row--) {
      let value = b[row];
      for (let column = row + 1; column < size; column++)
        value -= matrix[row * size + column] * b[column];
      b[row] = value / matrix[row * size + row];
    }
  }

  private choosePivot(k: number): void {
    const { matrix, size } = this;
    let pivot = k;
    for (let row = k + 1; row < size; row++) {
      if (Math.abs(matrix[row * size + k]) > Math.abs(matrix[pivot * size + k])) pivot = row;
    }
    this.pivots[k] = pivot;
    for (let column = 0; pivot !== k && column < size; column++) {
      const displaced = matrix[k * size + column];
      matrix[k * size + column] = matrix[pivot * size + column];
      matrix[pivot * size + column] = displaced;
    }
  }
}
