/**
 * Solves A x = b for many b by Gaussian elimination. It exchanges no rows: that would mix a large
 * compartment's rounding into a tiny one, and the diagonal is strong at any step that is accepted.
 */
export class LinearSystem {
  /** Row by row. `factor` overwrites it. */
  readonly matrix: Float64Array;
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
  }

  factor(): void {
    const { matrix, size } = this;
    for (let k = 0; k < size; k++) {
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
    const { matrix, size } = this;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < row; column++)
        b[row] -= matrix[row * size + column] * b[column];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let column = row + 1; column < size; column++)
        b[row] -= matrix[row * size + column] * b[column];
      b[row] /= matrix[row * size + row];
    }
  }
}
