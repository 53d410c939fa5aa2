import {
  FIRST_STEP,
  longestStep,
  ORDINARY_BURST,
  REFILLING_STEP,
  stepFactor,
  STRETCH,
  TELLING_ERRORS,
} from "../solver/step-control.ts";
import type { Formulas } from "./formulas.ts";
import type { Layout } from "./layout.ts";
import type { Place, Routine } from "./routine.ts";
import type { Span } from "./step.ts";
import * as lanes from "./values.ts";
import { add, and, choose, less, lesser, multiply, VECTOR_BYTES, type Value } from "./values.ts";
import { i32, Op } from "./wasm.ts";

export interface Proposed extends Span {
  end: Value;
  reachesStop: Value;
}

/** A double's exponent lies this far up its high word, and counts from this bias. */
const EXPONENT_SHIFT = 20;
const EXPONENT_BIAS = 1023;

/** Chooses each lane's steps as `StepControl` does. */
export class Control {
  private readonly routine: Routine;
  private readonly formulas: Formulas;
  private readonly layout: Layout;
  private readonly longest: Value;
  private readonly proposal: Place;
  /** How many more attempts a lane may make before it has to gain some days. */
  private readonly slack: Place;

  constructor(routine: Routine, formulas: Formulas, layout: Layout, isForced: boolean) {
    this.routine = routine;
    this.formulas = formulas;
    this.layout = layout;
    this.longest = formulas.number(longestStep(isForced));
    this.proposal = routine.variable(formulas.number(FIRST_STEP));
    this.slack = routine.variable(formulas.number(ORDINARY_BURST));
  }

  propose(time: Value, stop: Value): Proposed {
    const { routine, formulas, proposal } = this;
    const stretched = add(time, multiply(formulas.number(STRETCH), proposal.value));
    const reachesStop = routine.keep(lanes.atLeast(stretched, stop));
    const end = routine.keep(choose(reachesStop, stop, add(time, proposal.value)));
    return { time, length: routine.keep(lanes.subtract(end, time)), end, reachesStop };
  }

  /** A lane is stuck when its steps are so short or so many that the solver would do more than go on. */
  judge(stepping: Value, tried: Proposed, error: Value): { accepted: Value; isStuck: Value } {
    const { routine, formulas, proposal, slack } = this;
    const one = formulas.number(1);
    const accepted = routine.keep(and(stepping, lanes.atMost(error, one)));
    const wasCutShort = and(accepted, and(tried.reachesStop, less(tried.length, proposal.value)));
    const scaled = lesser(this.longest, multiply(tried.length, this.factorFor(error)));
    proposal.set(choose(lanes.andNot(stepping, wasCutShort), scaled, proposal.value));

    const earned = and(
      accepted,
      multiply(tried.length, routine.constant(this.layout.attemptsADay)),
    );
    const left = lanes.subtract(add(slack.value, earned), and(stepping, one));
    slack.set(lesser(formulas.number(ORDINARY_BURST), left));
    const isTooShort = less(proposal.value, formulas.number(REFILLING_STEP));
    return { accepted, isStuck: lanes.or(isTooShort, less(slack.value, one)) };
  }

  /** `stepFactor`, from a table by the error's exponent. */
  private factorFor(error: Value): Value {
    const [least, most] = TELLING_ERRORS.map(Math.log2);
    const errors = Array.from({ length: most - least + 1 }, (_, k) => 2 ** (least + k));
    const origin =
      this.layout.table(errors.map(stepFactor)) - (least + EXPONENT_BIAS) * VECTOR_BYTES;
    const [low, high] = TELLING_ERRORS.map((bound) => this.formulas.number(bound));
    const bounded = this.routine.keep(lesser(high, lanes.larger(low, error)));
    return lanes.gather((lane) => [
      [lanes.wordOf(bounded, lane, "high"), i32(EXPONENT_SHIFT), Op.i32ShiftRight],
      [i32(Math.log2(VECTOR_BYTES)), Op.i32ShiftLeft, i32(origin), Op.i32Add],
    ]);
  }
}
