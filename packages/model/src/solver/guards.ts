import type { Program } from "./program.ts";
import { Clock, interpolate } from "./workspace.ts";

const LEAST_SAMPLES = 4;
const SAMPLES_A_DAY = 4;
const DIP_ITERATIONS = 24;

/** Times this close are one time. */
export function resolution(time: number): number {
  return 1e-13 * (1 + time);
}

/** Finds the first time in a step at which a guard leaves the range that it has in this phase. */
export class Guards {
  /** Each guard's range. `low` is not a number for a guard that is not one. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** A time just past the exit that was found. */
  exit = 0;
  /** Of all the guards, since the caller last took this count. */
  evaluations = 0;
  private readonly program: Program;
  private readonly clock: Float64Array;
  /** How far inside its range each guard is at the point, and was at the last three samples. */
  private readonly margins: Float64Array;
  private readonly samples: Float64Array;
  /** The search is between these times. They are fields, since arguments would be boxed. */
  private from = 0;
  private to = 0;

  constructor(program: Program) {
    const count = program.workspace.guardValues.length;
    this.program = program;
    this.clock = program.workspace.clock;
    this.low = new Float64Array(count);
    this.high = new Float64Array(count);
    this.margins = new Float64Array(count);
    this.samples = new Float64Array(3 * count);
  }

  /** Searches the step that was just taken, and sets `exit` if it has one. */
  findExit(): boolean {
    const { clock } = this;
    const count = Math.max(LEAST_SAMPLES, Math.ceil(clock[Clock.step] * SAMPLES_A_DAY));
    const spacing = clock[Clock.step] / count;
    for (let sample = 0; sample <= count; sample++) {
      this.from = clock[Clock.time] + Math.max(0, sample - 2) * spacing;
      this.to = clock[Clock.pointTime] = clock[Clock.time] + sample * spacing;
      this.exit = this.isOutside() && sample > 0 ? this.to : Infinity;
      this.keepSample();
      for (let guard = 0; sample >= 2 && guard < this.low.length; guard++) {
        if (this.mayDip(guard)) this.searchDip(guard);
      }
      if (this.exit === Infinity) continue;
      this.bisect();
      return true;
    }
    return false;
  }

  /** At the clock's point time. A guard also exits by ceasing to be a number, or becoming one. */
  private isOutside(): boolean {
    const { workspace, routines } = this.program;
    const { low, high, margins } = this;
    interpolate(workspace);
    routines.guards();
    this.evaluations++;
    let isOutside = false;
    for (let guard = 0; guard < margins.length; guard++) {
      const value = workspace.guardValues[guard];
      margins[guard] = Math.min(value - low[guard], high[guard] - value);
      isOutside ||= margins[guard] < 0 || Number.isNaN(value) !== Number.isNaN(low[guard]);
    }
    return isOutside;
  }

  private keepSample(): void {
    const { samples, margins } = this;
    for (let guard = 0; guard < margins.length; guard++) {
      samples[3 * guard] = samples[3 * guard + 1];
      samples[3 * guard + 1] = samples[3 * guard + 2];
      samples[3 * guard + 2] = margins[guard];
    }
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

  /** Closes in on the guard's least margin, and brings `exit` forward if that is outside. */
  private searchDip(guard: number): void {
    const { clock, margins } = this;
    let { from, to } = this;
    for (let iteration = 0; iteration < DIP_ITERATIONS; iteration++) {
      const early = (clock[Clock.pointTime] = from + 0.45 * (to - from));
      let isOutside = this.isOutside();
      const earlyMargin = margins[guard];
      if (!isOutside) {
        clock[Clock.pointTime] = from + 0.55 * (to - from);
        isOutside = this.isOutside();
      }
      if (isOutside) {
        this.exit = Math.min(this.exit, clock[Clock.pointTime]);
        return;
      }
      if (earlyMargin < margins[guard]) to = clock[Clock.pointTime];
      else from = early;
    }
  }

  private bisect(): void {
    while (this.exit - this.from > resolution(this.exit)) {
      const middle = (this.clock[Clock.pointTime] = (this.from + this.exit) / 2);
      if (this.isOutside()) this.exit = middle;
      else this.from = middle;
    }
  }
}
