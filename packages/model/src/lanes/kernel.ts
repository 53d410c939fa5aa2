import { Pace, reachedNodes } from "../compiler/graph.ts";
import { kinksOf, type System } from "../compiler/system.ts";
import { SAMPLES } from "../solver/history.ts";
import { Control } from "./control.ts";
import { looped, pointOf, unrolled, type Form } from "./forms.ts";
import { Formulas, isPhaseCondition } from "./formulas.ts";
import { callHost, IMPORTS } from "./imports.ts";
import type { Layout } from "./layout.ts";
import { Routine } from "./routine.ts";
import { Step, type Interpolant, type Span } from "./step.ts";
import * as lanes from "./values.ts";
import { add, and, andNot, atLeast, choose, less, multiply, or, type Value } from "./values.ts";
import { encodeModule, Op } from "./wasm.ts";

/** Past these sizes V8 runs out of registers, and loops over memory win. */
const MAX_UNROLLED_STATES = 6;
const MAX_UNROLLED_NODES = 120;
/** Added to a whole number, this leaves it in the low word of the double. */
const LOW_WORD = 2 ** 52;

/**
 * Writes `Integrator.run` for two runs at once, each with steps of its own. It has only the ordinary
 * course of a run: a lane that meets anything else is marked as doubted, and stops.
 */
class Kernel {
  private readonly system: System;
  private readonly layout: Layout;
  private readonly run = new Routine();
  private readonly formulas: Formulas;
  private readonly form: Form;
  private readonly step: Step;
  private readonly control: Control;
  private readonly time = this.run.variable();
  private readonly stop = this.run.variable();
  /** The first day that has not been written. */
  private readonly day = this.run.variable();
  private readonly doubted = this.run.variable();

  constructor(system: System, layout: Layout) {
    const { run } = this;
    const isSmall =
      system.states.length <= MAX_UNROLLED_STATES &&
      reachedNodes(system.states.map(({ rate }) => rate)).length <= MAX_UNROLLED_NODES;
    this.system = system;
    this.layout = layout;
    this.formulas = new Formulas(run, layout, system);
    this.form = isSmall ? unrolled(system, run, this.formulas) : looped(system, run, layout);
    this.step = new Step(run, this.formulas, this.form);
    this.control = new Control(run, this.formulas, layout, system.isForced);
  }

  encode(): Uint8Array {
    const { run, doubted } = this;
    this.formulas.fix(Pace.run);
    if (this.system.states.some(({ initial }) => initial.pace > Pace.run)) this.schedule();
    this.doubt(this.step.reset());
    run.while(andNot(this.hasDaysLeft(), doubted.value), (running) => {
      this.schedule();
      this.step.beginPhase(this.time.value);
      const inPhase = run.variable(running);
      run.while(andNot(inPhase.value, doubted.value), (stepping) => {
        inPhase.set(andNot(stepping, this.takeStep(stepping)));
      });
    });
    run.cell(this.layout.doubted).set(doubted.value);
    return encodeModule(IMPORTS, [...this.form.callees, run]);
  }

  /** Computes what is fixed through the phase that begins now, and when that phase ends. */
  private schedule(): void {
    const { run, layout, formulas, system, time, stop } = this;
    run.cell(layout.time).set(time.value);
    stop.set(formulas.number(Infinity));
    if (system.nodes.some(({ kind }) => kind === "inputLine")) {
      run.emit(callHost("schedule"), Op.drop);
      stop.set(run.cell(layout.stop).value);
    }
    formulas.fix(Pace.phase);
    for (const condition of system.nodes.filter(isPhaseCondition)) {
      this.doubt(lanes.notEqual(formulas.stored(condition), formulas.stored(condition)));
    }
    for (const kink of kinksOf(system).map((node) => formulas.stored(node))) {
      stop.set(choose(and(less(time.value, kink), less(kink, stop.value)), kink, stop.value));
    }
  }

  /** Gives the lanes whose phase has ended. */
  private takeStep(stepping: Value): Value {
    const { run, layout, step, control, time } = this;
    const tried = control.propose(time.value, this.stop.value);
    const { error, isBroken } = step.attempt(tried, run.constant(layout.tolerance));
    const { accepted, isStuck } = control.judge(stepping, tried, error);
    this.doubt(and(stepping, or(isBroken, isStuck)));

    const pointAt = step.interpolant(tried);
    if (this.system.sources.length > 0) this.record(accepted, tried, pointAt);
    this.writeDays(stepping, accepted, tried.end, pointAt);
    const days = run.constant(layout.days);
    this.doubt(and(step.advance(accepted), lanes.atMost(tried.end, days)));
    time.set(choose(accepted, tried.end, time.value));
    return and(accepted, or(tried.reachesStop, atLeast(tried.end, days)));
  }

  private record(accepted: Value, { time, length }: Span, pointAt: Interpolant): void {
    const { run, layout, formulas } = this;
    layout.samples.forEach((address, sample) => {
      const when = run.keep(add(time, multiply(formulas.number(sample / (SAMPLES - 1)), length)));
      pointAt(when);
      formulas.evaluate(this.system.sources, pointOf(this.form, when), (value, source) => {
        run.cell(address + source * lanes.VECTOR_BYTES).set(value);
      });
    });
    run.cell(layout.time).set(time);
    run.cell(layout.step).set(length);
    run.cell(layout.accepted).set(accepted);
    run.emit(callHost("record"), Op.drop);
  }

  /** They are written whether or not the step is good, so that the loop need not wait for its error. */
  private writeDays(stepping: Value, accepted: Value, end: Value, pointAt: Interpolant): void {
    const { run, layout, formulas } = this;
    const day = run.variable(this.day.value);
    const isWrong = run.variable(formulas.number(0));
    const last = run.keep(and(stepping, lanes.lesser(end, run.constant(layout.length))));
    run.while(less(day.value, last), (writing) => {
      isWrong.set(or(isWrong.value, andNot(writing, this.writeDay(day.value, pointAt))));
      day.set(add(day.value, and(writing, formulas.number(1))));
    });
    this.doubt(and(accepted, isWrong.value));
    this.day.set(choose(accepted, day.value, this.day.value));
  }

  /** Gives the lanes whose values are possible. A lane with no day due writes its next, or a spare one. */
  private writeDay(day: Value, pointAt: Interpolant): Value {
    const { run, layout, formulas } = this;
    const { outputs } = this.system;
    const isRight = run.variable(lanes.not(pointAt(day)));
    const dayBytes = multiply(day, formulas.number(Float64Array.BYTES_PER_ELEMENT));
    const first = add(run.constant(layout.results), formulas.number(LOW_WORD));
    const address = run.variable(add(first, dayBytes));
    const roots = outputs.map(({ node }) => node);
    formulas.evaluate(roots, pointOf(this.form, day), (value, index) => {
      const least = formulas.number(outputs[index].output.kind === "index" ? -Number.MAX_VALUE : 0);
      const isValid = and(atLeast(value, least), less(value, formulas.number(Infinity)));
      isRight.set(and(isRight.value, isValid));
      run.emit(lanes.scatter((lane) => lanes.wordOf(address.value, lane, "low"), value));
      address.set(add(address.value, run.constant(layout.outputBytes)));
    });
    return isRight.value;
  }

  private hasDaysLeft(): Value {
    return less(this.day.value, this.run.constant(this.layout.length));
  }

  private doubt(mask: Value): void {
    this.doubted.set(or(this.doubted.value, mask));
  }
}

export function encodeKernel(system: System, layout: Layout): Uint8Array {
  return new Kernel(system, layout).encode();
}
