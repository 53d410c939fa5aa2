/**
 * What to minimise. Every optimiser searches the unit cube, so that one step size suits all
 * coordinates. A point that has no value gives Infinity.
 */
export interface Problem {
  dimensions: number;
  value(point: Float64Array): number;
}

/** A problem whose value comes from residuals, which least squares can exploit. */
export interface ResidualProblem {
  dimensions: number;
  residualCount: number;
  /** Writes the residuals at `point` and returns the value there. */
  evaluate(point: Float64Array, residuals: Float64Array): number;
  /** Is told of points that will be evaluated next, in their order, and at most one for each dimension. */
  foresee?(point: Float64Array): void;
  /** Writes the weights that give Σ weight × residual² the value's gradient at `residuals`. */
  weigh(residuals: Float64Array, weights: Float64Array): void;
}

export interface Minimum {
  point: Float64Array;
  value: number;
}

export function clampToUnit(coordinate: number): number {
  return coordinate < 0 ? 0 : coordinate > 1 ? 1 : coordinate;
}

/** A comparator that, unlike a subtraction, copes with two infinite values. */
export function byValue(a: { value: number }, b: { value: number }): number {
  return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
}

/** The first of the lowest. */
export function lowest<Item extends { value: number }>(items: readonly Item[]): Item {
  return items.reduce((best, item) => (item.value < best.value ? item : best));
}
