import { argsAtTime, closure, Pace, reachedNodes, type Node } from "../compiler/graph.ts";
import type { System } from "../compiler/system.ts";
import { callHost } from "./imports.ts";
import type { Layout } from "./layout.ts";
import type { Routine } from "./routine.ts";
import * as lanes from "./values.ts";
import { and, choose, equal, greater, laneOf, less, perLane, type Value } from "./values.ts";

/** Where formulas are read. */
export interface Point {
  time: Value;
  state(node: Node): Value;
}

/** Its value is 0, 1 or not a number, and the last makes the lane doubted when a phase begins. */
export function isPhaseCondition({ kind, pace }: Node): boolean {
  return (kind === "timed" || kind === "positive") && pace <= Pace.phase;
}

/** Writes nodes for both lanes, operation for operation as `NodeEmitter` does for one run. */
export class Formulas {
  private readonly routine: Routine;
  private readonly layout: Layout;
  private readonly sources: Node[];
  private readonly loaded = new Map<Node, Value>();

  constructor(routine: Routine, layout: Layout, { sources }: System) {
    this.routine = routine;
    this.layout = layout;
    this.sources = sources;
  }

  number(value: number): Value {
    return this.routine.constant(this.layout.literal(value));
  }

  /** A node that is fixed through the phase, as it is in memory. */
  stored(node: Node): Value {
    const address = this.layout.fixed.get(node);
    return address === undefined ? this.number(node.value) : this.routine.cell(address).value;
  }

  /** Computes into memory all that changes at this pace and no faster. */
  fix(pace: Pace): void {
    for (const [node, address] of this.layout.fixed) {
      if (node.pace !== pace || node.args.length === 0) continue;
      const args = node.args.map((arg) => this.stored(arg));
      this.routine.cell(address).set(this.apply(node, args, []));
    }
  }

  /** Reads once the fixed values that these roots need, for all later calls of `evaluate`. */
  loadFixed(roots: Node[]): void {
    for (const node of reachedNodes(roots)) {
      if (node.pace <= Pace.phase) this.loaded.set(node, this.routine.keep(this.stored(node)));
    }
  }

  /** Each root is used before the next is begun: V8 would load for all at once, and run out of registers. */
  evaluate(roots: Node[], point: Point, use: (value: Value, index: number) => void): void {
    const known = new Map(this.loaded);
    const unknownArgs = (node: Node): Node[] => argsAtTime(node).filter((arg) => !known.has(arg));
    const compute = (node: Node): Value => {
      if (node.kind === "time") return point.time;
      if (node.kind === "state") return point.state(node);
      if (node.pace <= Pace.phase) return this.stored(node);
      return this.apply(
        node,
        argsAtTime(node).map((arg) => known.get(arg) ?? []),
        point.time,
      );
    };
    roots.forEach((root, index) => {
      for (const node of known.has(root) ? [] : closure([root], unknownArgs)) {
        known.set(node, this.routine.keep(compute(node)));
      }
      use(known.get(root) ?? [], index);
    });
  }

  private apply({ kind, args }: Node, [a, b, c, d]: Value[], now: Value): Value {
    const [zero, one] = [this.number(0), this.number(1)];
    // A mask's bits are not a number.
    const positive = (x: Value): Value =>
      lanes.or(and(greater(x, zero), one), lanes.notEqual(x, x));
    switch (kind) {
      case "add":
      case "subtract":
      case "multiply":
      case "divide":
        return lanes[kind](a, b);
      case "sqrt":
        return lanes.sqrt(a);
      case "ratio":
        return lanes.andNot(lanes.divide(a, b), equal(b, zero));
      case "clamp":
        return lanes.lesser(lanes.larger(a, b), c);
      case "select": {
        const blend = lanes.add(c, lanes.multiply(a, lanes.subtract(b, c)));
        const otherwise = isPhaseCondition(args[0]) ? c : choose(equal(a, zero), c, blend);
        return choose(equal(a, one), b, otherwise);
      }
      case "positive":
      case "threshold":
        return positive(a);
      case "timed": {
        const falling = choose(less(b, zero), and(less(d, a), one), positive(c));
        return choose(greater(b, zero), and(lanes.atLeast(d, a), one), falling);
      }
      case "past": {
        const source = this.number(this.sources.indexOf(args[0]));
        return perLane((lane) =>
          callHost("lookUp", ...[a, now, this.number(lane), source].map((x) => laneOf(x, lane))),
        );
      }
      case "power":
        return perLane((lane) => callHost(kind, laneOf(a, lane), laneOf(b, lane)));
      case "exp":
      case "log":
      case "log10":
      case "sin":
      case "cos":
      case "tanh":
        return perLane((lane) => callHost(kind, laneOf(a, lane)));
      default:
        throw new Error(`A ${kind} is no operation.`);
    }
  }
}
