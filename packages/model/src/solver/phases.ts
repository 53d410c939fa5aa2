import type { RunFailure } from "../scenario/runner.ts";
import { Guards } from "./guards.ts";
import { SAMPLES } from "./history.ts";
import { Inputs } from "./inputs.ts";
import type { Plan, Program } from "./program.ts";
import { Thresholds } from "./thresholds.ts";
import { Triggers } from "./triggers.ts";
import { Clock, interpolate, pointAtState } from "./workspace.ts";

const MAX_SWITCHES = 10_000;

/** Cuts a run into phases in which the equations are smooth, and sets each one up. */
export class Phases {
  readonly guards: Guards;
  readonly triggers: Triggers;
  readonly hasGuards: boolean;
  readonly hasSources: boolean;
  private readonly program: Program;
  private readonly thresholds: Thresholds;
  private readonly inputs: Inputs;

  constructor(program: Program) {
    const { guardValues, sourceValues, inputLine } = program.workspace;
    this.program = program;
    this.guards = new Guards(program);
    this.thresholds = new Thresholds(program, this.guards);
    this.triggers = new Triggers(program, this.guards);
    this.hasGuards = guardValues.length > 0;
    this.hasSources = sourceValues.length > 0;
    this.inputs = new Inputs(program.readsInputs ? inputLine : new Float64Array(0));
  }

  /** Goes back to day 0 and its state. */
  reset(plan: Plan): void {
    const { workspace, routines } = this.program;
    workspace.clock[Clock.time] = 0;
    this.inputs.reset();
    this.guards.evaluations = 0;
    this.thresholds.reset();
    this.triggers.reset();
    routines.beginRun();
    this.schedule(plan);
    routines.initialState();
  }

  /** Begins a phase at the clock's time. A trigger that switches changes what the others see. */
  begin(plan: Plan): RunFailure | null {
    for (let switched = 0; ; switched++) {
      this.schedule(plan);
      if (this.hasSources) this.recordPresent();
      if (!this.hasGuards) return null;
      this.thresholds.settle();
      if (this.hasSources) {
        this.recordPresent();
        this.thresholds.settle();
      }
      const blind = this.triggers.firstBlind();
      if (blind >= 0) return this.triggerFailure(blind, "watches an output that is not a number");
      const change = this.triggers.switchOne(plan);
      if (change < 0) return null;
      if (this.triggers.switches > MAX_SWITCHES) {
        return this.triggerFailure(
          change,
          `switched over ${MAX_SWITCHES} times: set its two levels further apart`,
        );
      }
      if (switched > 4 * plan.triggers.length) {
        const fault = "turns on and off without end, as the change itself moves the watched output";
        return this.triggerFailure(change, `${fault} past both levels`);
      }
    }
  }

  /** Adds the step that was just taken to the history. */
  recordStep(): void {
    const { workspace, routines } = this.program;
    const { clock, history, sourceValues } = workspace;
    history.open(clock[Clock.time], clock[Clock.step]);
    for (let sample = 0; sample < SAMPLES; sample++) {
      clock[Clock.pointTime] = clock[Clock.time] + (sample / (SAMPLES - 1)) * clock[Clock.step];
      interpolate(workspace);
      routines.sources();
      history.write(sample, sourceValues);
    }
  }

  private recordPresent(): void {
    const { workspace, routines } = this.program;
    pointAtState(workspace);
    routines.sources();
    workspace.history.open(workspace.clock[Clock.time], 0);
    workspace.history.write(0, workspace.sourceValues);
  }

  /** Puts each input on its present line, and the clock's stop at the next knot or kink. */
  private schedule(plan: Plan): void {
    const { clock } = this.program.workspace;
    clock[Clock.stop] = this.inputs.moveTo(plan.inputs, clock[Clock.time]);
    this.program.routines.beginPhase();
  }

  private triggerFailure(change: number, fault: string): RunFailure {
    const time = this.program.workspace.clock[Clock.time];
    return { time, reason: `the trigger of change ${change + 1} ${fault}` };
  }
}
