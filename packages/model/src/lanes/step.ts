import { FILLED, FIRST_FILLING_FLOOR, FLOOR } from "../solver/compartments.ts";
import { TABLEAUS } from "../solver/tableaus.ts";
import type { At, Column, Form } from "./forms.ts";
import type { Formulas } from "./formulas.ts";
import type { Routine } from "./routine.ts";
import * as lanes from "./values.ts";
import { abs, add, choose, less, lesser, multiply, subtract, sum, type Value } from "./values.ts";

const TABLEAU = TABLEAUS["dormand-prince"];

/** When a step begins, and how long it is. */
export interface Span {
  time: Value;
  length: Value;
}

/** Moves the point to a time within the step, and gives the lanes in which it is below zero. */
export type Interpolant = (time: Value) => Value;

/** The arithmetic of a step, in the order of `emitStepping`, so that it rounds alike. */
export class Step {
  private readonly routine: Routine;
  private readonly formulas: Formulas;
  private readonly form: Form;
  private readonly state: Column;
  private readonly next: Column;
  private readonly floor: Column;
  /** At the beginning of the step, and then at each stage. */
  private readonly rates: Column[];

  constructor(routine: Routine, formulas: Formulas, form: Form) {
    this.routine = routine;
    this.formulas = formulas;
    this.form = form;
    this.state = form.column();
    this.next = form.column();
    this.floor = form.column();
    this.rates = Array.from({ length: 1 + TABLEAU.stages.length }, () => form.column());
  }

  /** Takes in the initial state, and gives the lanes in which it is below zero or infinite. */
  reset(): Value {
    const { formulas, form, state, floor } = this;
    form.states.forEach(({ initial }, i) => state.places[i].set(formulas.stored(initial)));
    const [zero, filled, empty] = [0, FLOOR, FIRST_FILLING_FLOOR].map((x) => formulas.number(x));
    return this.anyBelowZero(form.states.length, (at) => {
      at(floor).set(choose(lanes.greater(at(state).value, zero), filled, empty));
      const isInfinite = lanes.equal(at(state).value, formulas.number(Infinity));
      return choose(isInfinite, formulas.number(-1), at(state).value);
    });
  }

  beginPhase(time: Value): void {
    const { form } = this;
    form.beginPhase();
    form.forEach(form.states.length, (at) => at(form.point).set(at(this.state).value));
    form.writeRates(time, this.rates[0]);
  }

  /** Gives the square of the worst error, and the lanes in which an error is not a number. */
  attempt({ time, length }: Span, tolerance: Value): { error: Value; isBroken: Value } {
    const { routine, formulas, form, state } = this;
    TABLEAU.stages.forEach((stage, index) => {
      const terms = this.weigh(stage.weights, length);
      form.forEach(form.states.length, (at) => {
        at(form.point).set(sum([at(state).value, ...terms(at)]));
      });
      const when = routine.keep(add(time, multiply(formulas.number(stage.at), length)));
      form.writeRates(when, this.rates[index + 1]);
    });

    const terms = this.weigh(TABLEAU.error, length);
    const halfTolerance = routine.keep(multiply(tolerance, formulas.number(0.5)));
    const [worst, total] = [0, 0].map((zero) => routine.variable(formulas.number(zero)));
    form.forEach(form.states.length, (at) => {
      const to = routine.keep(at(form.point).value);
      const size = add(abs(at(state).value), abs(to));
      const allowed = add(at(this.floor).value, multiply(halfTolerance, size));
      const error = routine.keep(lanes.divide(sum(terms(at)), allowed));
      const squared = routine.keep(multiply(error, error));
      worst.set(lanes.larger(worst.value, squared));
      total.set(add(total.value, squared));
      at(this.next).set(to);
    });
    return { error: worst.value, isBroken: lanes.notEqual(total.value, total.value) };
  }

  interpolant({ time, length }: Span): Interpolant {
    const { routine, formulas, form, state, rates } = this;
    const dense = [0, 1, 2, 3].map(() => form.column());
    const terms = this.weigh(TABLEAU.dense, length);
    form.forEach(form.interpolated, (at) => {
      const change = routine.keep(subtract(at(this.next).value, at(state).value));
      const bend = routine.keep(subtract(multiply(length, at(rates[0]).value), change));
      const slope = multiply(length, at(rates[rates.length - 1]).value);
      const cubic = subtract(subtract(change, slope), bend);
      [change, bend, cubic, sum(terms(at))].forEach((term, k) => at(dense[k]).set(term));
    });
    const perDay = routine.keep(lanes.divide(formulas.number(1), length));
    return (when) => {
      const s = routine.keep(multiply(subtract(when, time), perDay));
      const r = routine.keep(subtract(formulas.number(1), s));
      return this.anyBelowZero(form.interpolated, (at) => {
        const [a, b, c, d] = dense.map((column) => at(column).value);
        const curve = add(a, multiply(r, add(b, multiply(s, add(c, multiply(r, d))))));
        const value = routine.keep(add(at(state).value, multiply(s, curve)));
        at(form.point).set(value);
        return value;
      });
    };
  }

  /** Moves the accepted lanes to the end of the step, and gives those that are below zero. */
  advance(accepted: Value): Value {
    const { routine, formulas, form, state, floor, rates } = this;
    return this.anyBelowZero(form.states.length, (at) => {
      const value = routine.keep(choose(accepted, at(this.next).value, at(state).value));
      const isFilled = lanes.atLeast(value, formulas.number(FILLED));
      at(state).set(value);
      at(rates[0]).set(choose(accepted, at(rates[rates.length - 1]).value, at(rates[0]).value));
      at(floor).set(choose(isFilled, formulas.number(FLOOR), at(floor).value));
      return value;
    });
  }

  private anyBelowZero(count: number, valueAt: (at: At) => Value): Value {
    const zero = this.formulas.number(0);
    const least = this.routine.variable(zero);
    this.form.forEach(count, (at) => least.set(lesser(least.value, valueAt(at))));
    return less(least.value, zero);
  }

  /** Multiplies the weights by the step, and then gives any compartment's weighted rates. */
  private weigh(weights: number[], length: Value): (at: At) => Value[] {
    const used = weights.flatMap((weight, stage) => {
      if (weight === 0) return [];
      const scaled = this.routine.keep(multiply(length, this.formulas.number(weight)));
      return [{ scaled, rates: this.rates[stage] }];
    });
    return (at) => used.map(({ scaled, rates }) => multiply(scaled, at(rates).value));
  }
}
