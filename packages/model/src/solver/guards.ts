import type { Program } from "./program.ts";
import { Clock, pointAt } from "./workspace.ts";

const LEAST_SAMPLES = 4;
const SAMPLES_A_DAY = 4;
const DIP_ITERATIONS = 24;

/** Times this close are one time. */
export function resolution(time: number): number {
  return 1e-13 * (1 + time);
}

/** Finds the first time in a step at which a guard leaves the range that it has in this phase. */
export class Guards {
  readonly low: Float64Array;
  readonly high: Float64Array;
  private readonly program: Program;
  /** Each guard's margin at the last three samples. */
  private readonly samples: Float64Array;

  constructor(program: Program) {
    const count = program.workspace.guardValues.length;
    this.program = program;
    this.low = new Float64Array(count);
    this.high = new Float64Array(count);
    this.samples = new Float64Array(3 * count);
  }

  /** A time just past the first exit, or Infinity. */
  firstExit(): number {
    const { clock } = this.program.workspace;
    const start = clock[Clock.time];
    const count = Math.max(LEAST_SAMPLES, Math.ceil(clock[Clock.step] * SAMPLES_A_DAY));
    const spacing = clock[Clock.step] / count;
    for (let sample = 0; sample <= count; sample++) {
      const time = start + sample * spacing;
      let outside = this.sample(time) && sample > 0 ? time : Infinity;
      const inside = Math.max(start, time - 2 * spacing);
      for (let guard = 0; sample >= 2 && guard < this.low.length; guard++) {
        if (this.mayDip(guard)) outside = Math.min(outside, this.searchDip(guard, inside, time));
      }
      if (outside < Infinity) return this.bisect(inside, outside);
    }
    return Infinity;
  }

  private evaluate(time: number): void {
    pointAt(this.program.workspace, time);
    this.program.routines.guards();
  }

  /** Negative outside the range. */
  private margin(guard: number): number {
    const value = this.program.workspace.guardValues[guard];
    return Math.min(value - this.low[guard], this.high[guard] - value);
  }

  private isAnyOutside(): boolean {
    for (let guard = 0; guard < this.low.length; guard++) if (this.margin(guard) < 0) return true;
    return false;
  }

  private sample(time: number): boolean {
    const { samples } = this;
    this.evaluate(time);
    for (let guard = 0; guard < this.low.length; guard++) {
      samples[3 * guard] = samples[3 * guard + 1];
      samples[3 * guard + 1] = samples[3 * guard + 2];
      samples[3 * guard + 2] = this.margin(guard);
    }
    return this.isAnyOutside();
  }

  /** Whether the parabola through the samples turns among them, near enough to 0 to have crossed. */
  private mayDip(guard: number): boolean {
    const before = this.samples[3 * guard];
    const middle = this.samples[3 * guard + 1];
    const after = this.samples[3 * guard + 2];
    const curvature = before - 2 * middle + after;
    return (
      Math.abs(after - before) < 2.5 * curvature && Math.min(before, middle, after) < curvature
    );
  }

  /** Closes in on the guard's least margin, and returns a time at which it is negative, or Infinity. */
  private searchDip(guard: number, from: number, to: number): number {
    for (let iteration = 0; iteration < DIP_ITERATIONS; iteration++) {
      const early = from + 0.45 * (to - from);
      const late = from + 0.55 * (to - from);
      this.evaluate(early);
      const earlyMargin = this.margin(guard);
      if (earlyMargin < 0) return early;
      this.evaluate(late);
      if (this.margin(guard) < 0) return late;
      if (earlyMargin < this.margin(guard)) to = late;
      else from = early;
    }
    return Infinity;
  }

  private bisect(inside: number, outside: number): number {
    while (outside - inside > resolution(outside)) {
      const middle = (inside + outside) / 2;
      this.evaluate(middle);
      if (this.isAnyOutside()) outside = middle;
      else inside = middle;
    }
    return outside;
  }
}
