import type { RunFailure } from "../scenario/runner.ts";
import type { Program } from "./program.ts";
import { Clock, pointAt } from "./workspace.ts";

/**
 * Error is relative down to almost nothing, because an epidemic regrows from whatever a lockdown
 * leaves of it. Only a compartment that is filling for the first time is allowed an absolute
 * error: it starts like a power of t, which no step could follow to a relative tolerance.
 */
export const FLOOR = 1e-280;
export const FIRST_FILLING_FLOOR = 1e-18;
export const FILLED = 1e-12;

/** How far below zero the solver's own error may take a count, absolutely and as a share of its peak. */
const NEGATIVE_SLACK = 1e-6;
const NEGATIVE_SHARE = 1e-6;

/** Watches the size of each compartment: for its allowed error, and for going negative. */
export class Compartments {
  private readonly program: Program;
  private readonly peaks: Float64Array;

  constructor(program: Program) {
    this.program = program;
    this.peaks = program.workspace.peak;
  }

  /** Takes in the initial state. */
  reset(): RunFailure | null {
    const { state, floor } = this.program.workspace;
    for (let i = 0; i < state.length; i++) {
      if (!(state[i] >= -NEGATIVE_SLACK && state[i] < Infinity)) {
        const value = Number.isNaN(state[i])
          ? "not a number"
          : `${Number(state[i].toPrecision(6))}`;
        return {
          time: 0,
          reason: `the initial value of ${this.program.compartments[i]} is ${value}`,
        };
      }
      this.peaks[i] = state[i] > 0 ? Math.max(state[i], FILLED) : 0;
      floor[i] = state[i] > 0 ? FLOOR : FIRST_FILLING_FLOOR;
    }
    return null;
  }

  /** Lets the next step refill compartments that have emptied. */
  allowRefilling(): void {
    this.program.workspace.floor.fill(FIRST_FILLING_FLOOR);
  }

  /** Moves the state to the end of the step, unless a compartment is negative there. */
  advance(): RunFailure | null {
    const { workspace, routines } = this.program;
    if (routines.endsBelowZero()) {
      const { clock, next } = workspace;
      const negative = next.findIndex((value, i) => this.isNegative(i, value));
      if (negative >= 0)
        return this.negativeFailure(negative, clock[Clock.time] + clock[Clock.step]);
    }
    routines.advance();
    return null;
  }

  isNegative(compartment: number, value: number): boolean {
    return value < -(NEGATIVE_SLACK + NEGATIVE_SHARE * this.peaks[compartment]);
  }

  /** Whether an output that counts people, such as N - S - R, is below zero by more than its error. */
  isNegativeCount(value: number): boolean {
    return (
      this.peaks.every((_, compartment) => this.isNegative(compartment, value)) &&
      value < -NEGATIVE_SLACK
    );
  }

  /** Dates the failure of a compartment that is negative at a time within the step. */
  negativeFailure(compartment: number, negativeAt: number): RunFailure {
    const { workspace, compartments, isFixedStep } = this.program;
    let [before, after] = [workspace.clock[Clock.time], negativeAt];
    for (let halving = 0; halving < 50; halving++) {
      const middle = (before + after) / 2;
      pointAt(workspace, middle);
      if (workspace.point[compartment] < 0) after = middle;
      else before = middle;
    }
    const cause = `its flows take out more than it holds${isFixedStep ? ", or the fixed step is too long" : ""}`;
    return { time: after, reason: `${compartments[compartment]} falls below zero: ${cause}` };
  }
}
