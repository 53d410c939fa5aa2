import type { Output } from "../language/model.ts";
import type { Workspace } from "./workspace.ts";

/** Generated code. Numbers pass through the workspace, since arguments would be boxed. */
export interface Routines {
  /** Computes what depends on `given` alone. */
  beginRun: () => void;
  /** Computes what is fixed until the next kink, and brings the clock's stop forward to it. */
  beginPhase: () => void;
  initialState: () => void;
  /** Each of these four fills its array from `point` and the clock's point time. */
  rates: () => void;
  outputs: () => void;
  sources: () => void;
  guards: () => void;
  /** Tries a step from `state` and `rate`, and fills `next`, `nextRate`, `dense` and the error. */
  step: () => void;
  endsBelowZero: () => boolean;
  /** Moves the state to the end of the step, and updates `peak` and `floor`. */
  advance: () => void;
  /** Writes the step's days from `day` until `end`, and returns the first that it did not write. */
  report: (into: Float64Array, length: number, day: number, end: number) => number;
}

export const ROUTINE_NAMES: (keyof Routines)[] = [
  "beginRun",
  "beginPhase",
  "initialState",
  "rates",
  "outputs",
  "sources",
  "guards",
  "step",
  "endsBelowZero",
  "advance",
  "report",
];

/** A model compiled for one structure of scenario. */
export interface Program {
  workspace: Workspace;
  routines: Routines;
  isFixedStep: boolean;
  /** The names of the compartments that are solved, in the order of the state. */
  compartments: string[];
  outputs: Output[];
  /** The positions of the changes that have triggers. Their guards follow the thresholds'. */
  triggers: number[];
  readsInputs: boolean;
  isForced: boolean;
  hasStateThresholds: boolean;
}

/** The numbers of one scenario that the solver needs beside `given`. Times are days from the start. */
export interface Plan {
  days: number;
  tolerance: number;
  /** 0 when the solver chooses its steps. */
  fixedStep: number;
  inputs: Knots[];
  /** In the order of the program's triggers. */
  triggers: { above: number; releaseBelow: number }[];
}

export interface Knots {
  days: Float64Array;
  values: Float64Array;
}
