import { explicitStepper, type Stepper } from "./explicit-stepper.ts";
import type { Plan, Program } from "./program.ts";
import { stiffStepper } from "./stiff-stepper.ts";
import { Clock } from "./workspace.ts";

const FIRST_STEP = 0.25;
const LONGEST_STEP = 16;
const LONGEST_FORCED_STEP = 0.5;
const SAFETY = 0.85;
const [MOST_SHRINKAGE, MOST_GROWTH] = [0.2, 5];

/** A run turns to the stiff method when so many steps cover fewer than so many days. */
const WINDOW_STEPS = 2000;
const STIFF_WINDOW_DAYS = 10;

/** A run may take this many steps, or fewer where they would compute this many nodes. */
const MAX_STEPS = 2_000_000;
const MAX_NODES = 4e9;
const STAGES = 6;

/** Chooses each step's length and method. It never sees the horizon, so no step depends on it. */
export class StepControl {
  /** The length to try next. */
  proposal = 0;
  /** When the step that was last tried ends. */
  end = 0;
  steps = 0;
  private readonly program: Program;
  private readonly explicit: Stepper;
  private readonly longest: number;
  private stiff: Stepper | null = null;
  private stepper: Stepper;
  private fixedStep = 0;
  private windowStart = 0;
  private work = 0;
  private workOfStep = 0;

  constructor(program: Program) {
    this.program = program;
    this.stepper = this.explicit = program.routines.step ?? explicitStepper(program);
    this.longest = program.isForced ? LONGEST_FORCED_STEP : LONGEST_STEP;
  }

  get isFixed(): boolean {
    return this.fixedStep > 0;
  }

  get isExhausted(): boolean {
    return this.steps >= MAX_STEPS || this.work >= MAX_NODES;
  }

  reset(plan: Plan): void {
    const { clock, cache } = this.program.workspace;
    clock[Clock.tolerance] = plan.tolerance;
    this.fixedStep = plan.fixedStep;
    this.proposal = plan.fixedStep || FIRST_STEP;
    this.stepper = this.explicit;
    this.steps = this.work = this.windowStart = 0;
    this.workOfStep = STAGES * cache.length;
  }

  /** Tries a step that ends no later than the phase, and returns whether it is good. */
  attempt(): boolean {
    const { clock } = this.program.workspace;
    const time = clock[Clock.time];
    this.work += this.workOfStep;
    if (++this.steps % WINDOW_STEPS === 0) this.checkStiffness();
    if (this.fixedStep > 0) return this.attemptFixed();

    const reachesStop = time + 1.1 * this.proposal >= clock[Clock.stop];
    this.end = reachesStop ? clock[Clock.stop] : time + this.proposal;
    const step = (clock[Clock.step] = this.end - time);
    this.stepper();

    const error = clock[Clock.error];
    // A step that a kink cut short says nothing against the longer one.
    if (error <= 1 && step < this.proposal && reachesStop) return true;
    // error^(3/16) is near enough to the usual fifth root, and several times as fast.
    const eighthRoot = Math.sqrt(Math.sqrt(Math.sqrt(error)));
    const factor = SAFETY / (eighthRoot * Math.sqrt(eighthRoot));
    const bounded =
      factor > MOST_GROWTH ? MOST_GROWTH : factor > MOST_SHRINKAGE ? factor : MOST_SHRINKAGE;
    this.proposal = step * bounded < this.longest ? step * bounded : this.longest;
    return error <= 1;
  }

  /** Keeps to the grid of whole steps, also after a kink between two of them. */
  private attemptFixed(): boolean {
    const { clock, next } = this.program.workspace;
    const time = clock[Clock.time];
    const onGrid = (Math.floor(time / this.fixedStep + 1e-9) + 1) * this.fixedStep;
    this.end = Math.min(onGrid, clock[Clock.stop]);
    clock[Clock.step] = this.end - time;
    this.stepper();
    const isGood =
      next.every(Number.isFinite) && this.program.workspace.nextRate.every(Number.isFinite);
    if (!isGood) this.proposal = 0;
    return isGood;
  }

  private checkStiffness(): void {
    const { clock, state, cache } = this.program.workspace;
    if (this.fixedStep === 0 && clock[Clock.time] - this.windowStart < STIFF_WINDOW_DAYS) {
      this.stepper = this.stiff ??= stiffStepper(this.program);
      this.workOfStep = (STAGES + state.length) * cache.length + STAGES * state.length ** 2;
    }
    this.windowStart = clock[Clock.time];
  }
}
