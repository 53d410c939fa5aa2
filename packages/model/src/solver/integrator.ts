import type { RunFailure } from "../scenario/runner.ts";
import { Compartments } from "./compartments.ts";
import { resolution } from "./guards.ts";
import { Phases } from "./phases.ts";
import type { Plan, Program } from "./program.ts";
import { INVALID_ARITHMETIC, Reporter } from "./reporter.ts";
import { REFILLING_STEP, StepControl } from "./step-control.ts";
import type { Switch } from "./triggers.ts";
import { Clock, copy, interpolate, pointAtState } from "./workspace.ts";

/** The days that one Euler step jumps where no step succeeds, and how often a run may need it. */
const LEAP = 1e-9;
const MAX_LEAPS = 1000;
/** More than any population, so that a compartment this large that stops the solver has run away. */
const RUNAWAY = 1e11;

/** Runs a program: phase by phase, and step by step within each. */
export class Integrator {
  readonly program: Program;
  private readonly phases: Phases;
  private readonly control: StepControl;
  private readonly compartments: Compartments;
  private readonly reporter: Reporter;
  private leaps = 0;

  constructor(program: Program) {
    this.program = program;
    this.phases = new Phases(program);
    this.control = new StepControl(program);
    this.compartments = new Compartments(program);
    this.reporter = new Reporter(program, this.compartments);
  }

  /** Runs with the numbers in the workspace's `given`, and notes triggers' switches in `log`. */
  run(plan: Plan, into: Float64Array, log: Switch[] | null): RunFailure | null {
    this.leaps = 0;
    this.phases.triggers.log = log;
    this.phases.reset(plan);
    this.control.reset(plan);
    this.reporter.reset(plan.days);
    const failure = this.compartments.reset() ?? this.solve(plan, into);
    this.program.workspace.history.clear();
    return failure;
  }

  private solve(plan: Plan, into: Float64Array): RunFailure | null {
    const { clock } = this.program.workspace;
    let failure = null;
    while (!failure && clock[Clock.time] <= plan.days) {
      failure = this.phases.begin(plan);
      if (clock[Clock.time] === plan.days) return failure ?? this.reporter.reportState(into);
      failure ??= this.startRates() ?? this.solvePhase(plan, into);
    }
    return failure;
  }

  private startRates(): RunFailure | null {
    const { workspace, routines, compartments } = this.program;
    const { rate, pointRate } = workspace;
    pointAtState(workspace);
    routines.rates();
    for (let i = 0; i < rate.length; i++) {
      rate[i] = pointRate[i];
      if (Number.isFinite(rate[i])) continue;
      const fault = `a flow of ${compartments[i]} is not a finite number`;
      return this.failure(`${fault}: look for ${INVALID_ARITHMETIC}`);
    }
    return null;
  }

  /** Steps until the phase ends or the horizon is passed. */
  private solvePhase(plan: Plan, into: Float64Array): RunFailure | null {
    const { control, phases, compartments } = this;
    const { clock, history } = this.program.workspace;
    for (;;) {
      if (control.isExhausted) return this.exhaustion();
      if (!control.attempt()) {
        if (control.proposal < resolution(clock[Clock.time])) return this.leap(into);
        if (control.proposal < REFILLING_STEP) compartments.allowRefilling();
        continue;
      }
      if (phases.hasSources) {
        if (history.isFull) return this.exhaustion();
        phases.recordStep();
      }
      const isCut = phases.hasGuards && this.cutAtThreshold();
      const failure = this.reporter.reportStep(into, Math.ceil(control.end) | 0);
      if (failure) return failure;
      // Once the last day is written, what happens later in the step is no failure of this run.
      const negative = control.end > plan.days ? null : compartments.advance();
      if (negative) return negative;
      clock[Clock.time] = control.end;
      if (isCut || control.end === clock[Clock.stop] || control.end >= plan.days) return null;
    }
  }

  /** Ends the step just past the first threshold in it, if there is one. */
  private cutAtThreshold(): boolean {
    const { workspace } = this.program;
    const { guards } = this.phases;
    const isCut = guards.findExit();
    this.control.spend(guards.evaluations);
    guards.evaluations = 0;
    if (!isCut) return false;
    this.control.end = Math.min(guards.exit, this.control.end);
    workspace.clock[Clock.pointTime] = guards.exit;
    interpolate(workspace);
    copy(workspace.point, workspace.next);
    return true;
  }

  /**
   * A branch held past its threshold may have no value, as in `sqrt(max(x, 0))`, and then no step
   * reaches the threshold. One tiny Euler step crosses it; a true fault is still there afterwards.
   */
  private leap(into: Float64Array): RunFailure | null {
    const { clock, state, rate, dense } = this.program.workspace;
    const fault = this.diagnose();
    if (fault) return this.failure(fault);
    const end = Math.min(clock[Clock.time] + LEAP, clock[Clock.stop]);
    clock[Clock.step] = end - clock[Clock.time];
    dense.fill(0);
    const failure = this.reporter.reportStep(into, Math.ceil(end));
    for (let i = 0; i < state.length; i++) state[i] += clock[Clock.step] * rate[i];
    clock[Clock.time] = end;
    this.control.proposal = REFILLING_STEP;
    return failure;
  }

  /** Why no step succeeds, unless a leap may get past it. */
  private diagnose(): string | null {
    const { workspace, compartments, isFixedStep } = this.program;
    const { state, rate } = workspace;
    const runaway = state.findIndex((value) => value > RUNAWAY);
    if (runaway >= 0) return `${compartments[runaway]} grows without bound`;
    if (isFixedStep) return "a fixed step gave no finite result: shorten it, or use dormand-prince";
    const abrupt = state.findIndex(
      (value, i) => LEAP * Math.abs(rate[i]) > 1e-3 * Math.max(value, 1),
    );
    if (abrupt >= 0) return `${compartments[abrupt]} changes too fast to be followed`;
    return ++this.leaps > MAX_LEAPS ? "the flows change too abruptly to be followed" : null;
  }

  private exhaustion(): RunFailure {
    const cause = "the model changes or switches too fast to be followed";
    return this.failure(
      `the solver used up its budget, after ${this.control.steps} steps: ${cause}`,
    );
  }

  private failure(reason: string): RunFailure {
    return { time: this.program.workspace.clock[Clock.time], reason };
  }
}
