import { Clock } from "../solver/workspace.ts";
import { Pace, reachedNodes, type Node } from "./graph.ts";
import type { System } from "./system.ts";

/** Where generated code finds the time and the state, and keeps what it computes from them. */
export interface Scope {
  time: string;
  state(index: number): string;
  /** Prefixes the names of local variables. Without it, values are kept in `cache`. */
  locals: string | null;
}

export const IN_MEMORY: Scope = {
  time: `clock[${Clock.pointTime}]`,
  state: (index) => `point[${index}]`,
  locals: null,
};

export function literal(value: number): string {
  return value < 0 ? `(${value})` : `${value}`;
}

function positions(nodes: Node[]): Map<Node, number> {
  return new Map(nodes.map((node, index) => [node, index]));
}

/** Writes nodes as JavaScript. All that it writes is its own words, or numbers. */
export class NodeEmitter {
  private readonly slots: Map<Node, number>;
  private readonly states: Map<Node, number>;
  private readonly thresholds: Map<Node, number>;
  private readonly sources: Map<Node, number>;

  constructor(system: System) {
    this.slots = positions(system.nodes);
    this.states = positions(system.states.map(({ node }) => node));
    this.thresholds = positions(system.thresholds);
    this.sources = positions(system.sources);
  }

  /** Reads fixed values once, for a scope with locals: V8 would load and spill each at every use. */
  loadFixed(roots: Node[]): string[] {
    return reachedNodes(roots)
      .filter(({ kind, pace }) => pace <= Pace.phase && kind !== "literal")
      .map((node) => `const c${node.id} = ${this.reference(node, IN_MEMORY)};`);
  }

  statement(node: Node, scope: Scope): string {
    const declaration = scope.locals === null ? "" : "const ";
    return `${declaration}${this.reference(node, scope)} = ${this.expression(node, scope)};`;
  }

  reference(node: Node, scope: Scope): string {
    if (node.kind === "literal") return literal(node.value);
    if (scope.locals !== null && node.pace <= Pace.phase) return `c${node.id}`;
    switch (node.kind) {
      case "time":
        return scope.time;
      case "state":
        return scope.state(this.states.get(node) ?? NaN);
      case "phaseStart":
        return `clock[${Clock.time}]`;
      case "given":
      case "inputLine":
      case "triggerOn":
      case "triggerTime":
        return `${node.kind}[${node.value}]`;
      default:
        if (scope.locals !== null) return `${scope.locals}${node.id}`;
        return `cache[${this.slots.get(node)}]`;
    }
  }

  /** A value that is not a number stays so through every choice, so that no fault is hidden. */
  private expression(node: Node, scope: Scope): string {
    const [a, b, c, d] = node.args.map((arg) => this.reference(arg, scope));
    const positive = `${a} > 0 ? 1 : ${a} <= 0 ? 0 : NaN`;
    switch (node.kind) {
      case "add":
        return `${a} + ${b}`;
      case "subtract":
        return `${a} - ${b}`;
      case "multiply":
        return `${a} * ${b}`;
      case "divide":
        return `${a} / ${b}`;
      case "ratio":
        return `${b} === 0 ? 0 : ${a} / ${b}`;
      case "power":
        return `${a} ** ${b}`;
      case "clamp":
        return `${a} < ${b} ? ${b} : ${a} > ${c} ? ${c} : ${a}`;
      case "select":
        return `${a} === 1 ? ${b} : ${a} === 0 ? ${c} : ${c} + ${a} * (${b} - ${c})`;
      case "positive":
        return positive;
      case "timed":
        return `${b} > 0 ? +(${d} >= ${a}) : ${b} < 0 ? +(${d} < ${a}) : ${c} > 0 ? 1 : ${c} <= 0 ? 0 : NaN`;
      case "threshold": {
        const index = this.thresholds.get(node);
        if (index === undefined) return positive;
        return `gain[${index}] === 0 ? held[${index}] : ${a} * gain[${index}]`;
      }
      case "past":
        return `(lookup[0] = ${b}, lookup[1] = ${scope.time}, history.lookUp(${this.sources.get(node.args[0])}), lookup[0])`;
      default:
        return `Math.${node.kind}(${a})`;
    }
  }
}
