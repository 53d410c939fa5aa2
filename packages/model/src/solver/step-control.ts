import type { Plan, Program } from "./program.ts";
import { stiffStepper } from "./stiff-stepper.ts";
import { Clock } from "./workspace.ts";

export const FIRST_STEP = 0.25;
/** Steps this short mean that an emptied compartment is starting to fill again. */
export const REFILLING_STEP = 1e-6;
/** A step grows by up to this factor to reach the end of its phase. */
export const STRETCH = 1.1;
const LONGEST_STEP = 16;
const LONGEST_FORCED_STEP = 0.5;
/** The time at which a slowly moving state meets a threshold magnifies any error in the state. */
const THRESHOLD_STRICTNESS = 0.03;

/**
 * The next step as a multiple of the last, 0.87 error^(-1/5), by the leading zeros of the squared
 * error in fixed point. Looking it up takes a fraction of the time of a power.
 */
const FIXED_POINT_BITS = 22;
const FIXED_POINT = 2 ** FIXED_POINT_BITS;
const LARGEST_IN_TABLE = 2 ** (31 - FIXED_POINT_BITS);
const FACTORS = Float64Array.from(
  { length: 33 },
  (_, zeros) => 0.87 * 2 ** ((zeros - 31.5 + FIXED_POINT_BITS) / 10),
);
const LEAST_FACTOR = 0.25;
/** Beyond these two, the size of a squared error makes no difference to the next step. */
export const TELLING_ERRORS = [0.5 / FIXED_POINT, LARGEST_IN_TABLE];

export function stepFactor(error: number): number {
  return error < LARGEST_IN_TABLE ? FACTORS[Math.clz32(error * FIXED_POINT)] : LEAST_FACTOR;
}

export function longestStep(isForced: boolean): number {
  return isForced ? LONGEST_FORCED_STEP : LONGEST_STEP;
}

/** A run turns to the stiff method when so many steps cover fewer than so many days. */
const WINDOW_STEPS = 2000;
const STIFF_WINDOW_DAYS = 10;

/** A run may take this many steps, or fewer where they would compute this many nodes. */
const MAX_STEPS = 2_000_000;
const MAX_NODES = 2e9;
const STAGES = 6;

/**
 * A run that is never this many attempts ahead of `ordinaryAttemptsADay`, over any stretch of days,
 * neither turns to the stiff method nor uses up its budget.
 */
export const ORDINARY_BURST = WINDOW_STEPS / 4;

export function ordinaryAttemptsADay(nodes: number, days: number): number {
  const budget = Math.min(MAX_STEPS, MAX_NODES / (STAGES * nodes)) - ORDINARY_BURST;
  return Math.min(WINDOW_STEPS / 2 / STIFF_WINDOW_DAYS, budget / (days + 2 * LONGEST_STEP));
}

/** Chooses each step's length and method. It never sees the horizon, so no step depends on it. */
export class StepControl {
  /** The length to try next. */
  proposal = 0;
  /** When the step that was last tried ends. */
  end = 0;
  steps = 0;
  private readonly program: Program;
  private readonly longest: number;
  private stiff: (() => void) | null = null;
  private stepper: () => void;
  private fixedStep = 0;
  private windowStart = 0;
  private work = 0;
  private workOfStep = 0;

  constructor(program: Program) {
    this.program = program;
    this.stepper = program.routines.step;
    this.longest = longestStep(program.isForced);
  }

  get isExhausted(): boolean {
    return this.steps >= MAX_STEPS || this.work >= MAX_NODES;
  }

  reset(plan: Plan): void {
    const { clock, cache } = this.program.workspace;
    clock[Clock.tolerance] =
      plan.tolerance * (this.program.hasStateThresholds ? THRESHOLD_STRICTNESS : 1);
    this.fixedStep = plan.fixedStep;
    this.proposal = plan.fixedStep || FIRST_STEP;
    this.stepper = this.program.routines.step;
    this.steps = this.work = this.windowStart = 0;
    this.workOfStep = STAGES * cache.length;
  }

  /** Counts evaluations of the model beside those of steps. */
  spend(evaluations: number): void {
    this.work += evaluations * this.program.workspace.cache.length;
  }

  /** Tries a step that ends no later than the phase, and returns whether it is good. */
  attempt(): boolean {
    const { clock } = this.program.workspace;
    const time = clock[Clock.time];
    this.work += this.workOfStep;
    if (++this.steps % WINDOW_STEPS === 0) this.checkStiffness();
    if (this.fixedStep > 0) return this.attemptFixed();

    const reachesStop = time + STRETCH * this.proposal >= clock[Clock.stop];
    this.end = reachesStop ? clock[Clock.stop] : time + this.proposal;
    const step = (clock[Clock.step] = this.end - time);
    this.stepper();

    const error = clock[Clock.error];
    // A step that a kink cut short says nothing against the longer one.
    if (error <= 1 && step < this.proposal && reachesStop) return true;
    const factor = stepFactor(error);
    this.proposal = step * factor < this.longest ? step * factor : this.longest;
    return error <= 1;
  }

  /** Keeps to the grid of whole steps, also after a kink between two of them. */
  private attemptFixed(): boolean {
    const { clock } = this.program.workspace;
    const time = clock[Clock.time];
    const onGrid = (Math.floor(time / this.fixedStep + 1e-9) + 1) * this.fixedStep;
    this.end = Math.min(onGrid, clock[Clock.stop]);
    clock[Clock.step] = this.end - time;
    this.stepper();
    const isGood = clock[Clock.error] === 0;
    if (!isGood) this.proposal = 0;
    return isGood;
  }

  private checkStiffness(): void {
    const { clock, state, cache } = this.program.workspace;
    if (this.fixedStep === 0 && clock[Clock.time] - this.windowStart < STIFF_WINDOW_DAYS) {
      this.stepper = this.stiff ??= stiffStepper(this.program);
      const size = state.length;
      this.workOfStep = (STAGES + size) * cache.length + (2 * STAGES + size / 20) * size ** 2;
    }
    this.windowStart = clock[Clock.time];
  }
}
