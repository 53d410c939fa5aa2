/** What a caller that runs one scenario many times fixes beforehand. */
export interface RunnerOptions {
  /** The parameters whose values each run supplies. */
  vary?: readonly string[];
  /** All of the model's outputs when absent. */
  outputs?: readonly string[];
}

export interface RunFailure {
  /** Days from the start. */
  time: number;
  /** Why, in a user's words. */
  reason: string;
}

/** A scenario that is checked and compiled once, to be run at many parameter values. */
export interface Runner {
  readonly outputs: readonly string[];
  /**
   * Runs with `values` for the varied parameters, in their order, and writes output `k` on day `d`
   * to `into[k * (days + 1) + d]`.
   */
  run(values: ArrayLike<number>, into: Float64Array): RunFailure | null;
  /**
   * Gives exactly what `run` does for each of `count` rows of values, and is faster. The rows lie one
   * after another, and so do their results. Returns the failures by row.
   */
  runMany(rows: Float64Array, count: number, into: Float64Array): Map<number, RunFailure>;
}
