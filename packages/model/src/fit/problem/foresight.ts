import type { RunFailure, Runner } from "../../scenario/runner.ts";

/**
 * Lets an optimiser that asks for one run at a time name its next few, so that they are solved
 * together. A run that was not foreseen is solved when it is asked for, and gives the same.
 */
export class Foresight {
  private readonly runner: Runner;
  private readonly width: number;
  private readonly rows: Float64Array;
  private readonly results: Float64Array;
  private readonly views: Float64Array[];
  private failures = new Map<number, RunFailure>();
  private foreseen = 0;
  private solved = 0;
  private next = 0;

  /** A run takes `width` values and writes `size`. At most `width` runs are foreseen at once. */
  constructor(runner: Runner, width: number, size: number) {
    const most = Math.max(width, 1);
    this.runner = runner;
    this.width = width;
    this.rows = new Float64Array(most * width);
    this.results = new Float64Array(most * size);
    this.views = Array.from({ length: most }, (_, k) =>
      this.results.subarray(k * size, (k + 1) * size),
    );
  }

  foresee(values: ArrayLike<number>): void {
    if (this.solved > 0) this.forget();
    for (let i = 0; i < this.width; i++) this.rows[this.foreseen * this.width + i] = values[i];
    this.foreseen++;
  }

  run(values: ArrayLike<number>, into: Float64Array): RunFailure | null {
    if (!this.isNext(values)) {
      this.forget();
      this.foresee(values);
    }
    if (this.solved === 0) {
      this.failures = this.runner.runMany(this.rows, this.foreseen, this.results);
      this.solved = this.foreseen;
    }
    into.set(this.views[this.next]);
    return this.failures.get(this.next++) ?? null;
  }

  private isNext(values: ArrayLike<number>): boolean {
    if (this.next === this.foreseen) return false;
    for (let i = 0; i < this.width; i++) {
      if (this.rows[this.next * this.width + i] !== values[i]) return false;
    }
    return true;
  }

  private forget(): void {
    this.foreseen = this.solved = this.next = 0;
  }
}
