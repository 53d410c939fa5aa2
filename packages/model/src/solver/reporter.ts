import type { RunFailure } from "../scenario/runner.ts";
import type { Compartments } from "./compartments.ts";
import type { Program } from "./program.ts";
import { pointAt, pointAtState } from "./workspace.ts";

export const INVALID_ARITHMETIC = "a division by zero, or a root or logarithm of a negative number";

/** Writes the outputs of each day, and lets no impossible value through. */
export class Reporter {
  /** The first day that has not been written. */
  private day = 0;
  private length = 0;
  private readonly program: Program;
  private readonly compartments: Compartments;

  constructor(program: Program, compartments: Compartments) {
    this.program = program;
    this.compartments = compartments;
  }

  reset(days: number): void {
    this.day = 0;
    this.length = days + 1;
  }

  /** Writes the days of the step just taken that come before day `end`. */
  reportStep(into: Float64Array, end: number): RunFailure | null {
    const { report } = this.program.routines;
    const last = end < this.length ? end : this.length;
    while (this.day < last) {
      this.day = report(into, this.length, this.day, last);
      if (this.day === last) break;
      pointAt(this.program.workspace, this.day);
      const failure = this.reportPoint(into);
      if (failure) return failure;
    }
    return null;
  }

  /** Writes the day on which the clock stands. */
  reportState(into: Float64Array): RunFailure | null {
    pointAtState(this.program.workspace);
    return this.reportPoint(into);
  }

  private reportPoint(into: Float64Array): RunFailure | null {
    const { workspace, routines, outputs } = this.program;
    const { point, outputValues } = workspace;
    const { day, compartments } = this;
    for (let i = 0; i < point.length; i++) {
      if (compartments.isNegative(i, point[i])) return compartments.negativeFailure(i, day);
      if (point[i] < 0) point[i] = 0;
    }
    routines.outputs();
    for (let index = 0; index < outputs.length; index++) {
      const value = outputValues[index];
      const isBelowZero = value < 0 && outputs[index].kind !== "index";
      if (!Number.isFinite(value) || (isBelowZero && compartments.isNegativeCount(value))) {
        return { time: day, reason: `the output ${outputs[index].name} ${this.describe(value)}` };
      }
      into[index * this.length + day] = isBelowZero ? 0 : value;
    }
    this.day++;
    return null;
  }

  private describe(value: number): string {
    if (Number.isFinite(value)) return 'is negative, which only an output of kind "index" may be';
    const hasDelays = this.program.workspace.sourceValues.length > 0;
    return `is not a finite number: look for ${hasDelays ? "a negative delay, " : ""}${INVALID_ARITHMETIC}`;
  }
}
