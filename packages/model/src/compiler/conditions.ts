import type { Comparison } from "../language/syntax.ts";
import type { Algebra } from "./algebra.ts";
import { Pace, type Node } from "./graph.ts";

/**
 * When a formula is read. `step` is through a step of the solver, which must be smooth, so
 * conditions on time hold for a whole phase. `instant` is at one exact time, and `start` on day 0.
 */
export type Moment = "step" | "instant" | "start";

/** Builds all that is not smooth from one test, x > 0, so that the solver sees every kink. */
export class Conditions {
  readonly time: Node;
  readonly algebra: Algebra;
  readonly moment: Moment;

  constructor(algebra: Algebra, moment: Moment) {
    this.algebra = algebra;
    this.moment = moment;
    this.time = moment === "start" ? algebra.zero : algebra.leaf("time");
  }

  greater(a: Node, b: Node): Node {
    const { algebra } = this;
    const excess = algebra.subtract(a, b);
    if (excess.pace <= Pace.phase) return algebra.apply("positive", excess);
    const line = algebra.lineOf(excess);
    if (!line) return algebra.apply("threshold", excess);
    if (this.moment !== "step") return algebra.apply("positive", excess);
    const kink = algebra.divide(algebra.subtract(algebra.zero, line.offset), line.slope);
    return algebra.apply("timed", kink, line.slope, line.offset, algebra.leaf("phaseStart"));
  }

  compare(operator: Comparison, a: Node, b: Node): Node {
    switch (operator) {
      case ">":
        return this.greater(a, b);
      case "<":
        return this.greater(b, a);
      case ">=":
        return this.algebra.not(this.greater(b, a));
      case "<=":
        return this.algebra.not(this.greater(a, b));
      case "!=":
        return this.algebra.add(this.greater(a, b), this.greater(b, a));
      case "==":
        return this.algebra.not(this.compare("!=", a, b));
    }
  }

  select(condition: Node, then: Node, otherwise: Node): Node {
    return this.algebra.apply("select", condition, then, otherwise);
  }

  min(a: Node, b: Node): Node {
    return this.select(this.greater(a, b), b, a);
  }

  max(a: Node, b: Node): Node {
    return this.select(this.greater(a, b), a, b);
  }

  before(day: Node, then: Node, afterwards: Node): Node {
    return this.select(this.greater(day, this.time), then, afterwards);
  }

  /** A ramp that ends no later than it begins is a jump on day `from`. */
  ramp(from: Node, to: Node): Node {
    const { algebra } = this;
    const slope = algebra.divide(algebra.one, algebra.subtract(to, from));
    const rising = algebra.multiply(algebra.subtract(this.time, from), slope);
    return this.before(from, algebra.zero, this.before(to, rising, algebra.one));
  }
}
