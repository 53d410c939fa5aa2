/** How often a value changes, which decides where it is computed. */
export const Pace = {
  /** Once in a run. */
  run: 0,
  /** At kinks, thresholds and the knots of inputs. The time between two of them is a phase. */
  phase: 1,
  time: 2,
  state: 3,
} as const;
export type Pace = (typeof Pace)[keyof typeof Pace];

export type MathFunction = "exp" | "log" | "log10" | "sqrt" | "sin" | "cos" | "tanh";

/** Values that the solver supplies, and how often it changes them. */
const LEAF_PACES = {
  literal: Pace.run,
  given: Pace.run,
  phaseStart: Pace.phase,
  inputLine: Pace.phase,
  triggerOn: Pace.phase,
  triggerTime: Pace.phase,
  time: Pace.time,
  state: Pace.state,
} as const;
export type Leaf = keyof typeof LEAF_PACES;

export type Operation =
  | MathFunction
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "ratio"
  | "power"
  | "clamp"
  /** (condition, then, otherwise). A condition between 0 and 1 blends the two. */
  | "select"
  /** (x): whether x > 0. */
  | "positive"
  /** (x): as `positive`, but held through a step while the solver watches x. */
  | "threshold"
  /** (kink, slope, offset, phase start): whether slope * t + offset > 0 during the phase. */
  | "timed"
  /** (source, when): the source's value at an earlier time. */
  | "past";

export interface Node {
  /** Greater than those of its arguments. */
  id: number;
  kind: Leaf | Operation;
  args: Node[];
  /** A literal's number, or another leaf's position in its array. */
  value: number;
  pace: Pace;
}

/** Arithmetic in which equal subexpressions are one node. It holds numbers only, never names. */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  leaf(kind: Leaf, value = 0): Node {
    return this.intern(`${kind} ${value}`, { kind, args: [], value, pace: LEAF_PACES[kind] });
  }

  apply(kind: Operation, ...args: Node[]): Node {
    const pace = kind === "past" ? Pace.state : (Math.max(...args.map((arg) => arg.pace)) as Pace);
    return this.intern(`${kind} ${args.map((arg) => arg.id).join()}`, {
      kind,
      args,
      value: 0,
      pace,
    });
  }

  private intern(key: string, parts: Omit<Node, "id">): Node {
    const node = this.nodes.get(key) ?? { id: this.nodes.size, ...parts };
    this.nodes.set(key, node);
    return node;
  }
}

/** The roots and all that they need, each after its arguments. */
export function closure(roots: Node[], needs = (node: Node): Node[] => node.args): Node[] {
  const found = new Set(roots);
  for (const node of found) for (const needed of needs(node)) found.add(needed);
  return [...found].sort((a, b) => a.id - b.id);
}

/** The arguments that are read whenever the node is. A value fixed through the phase has none. */
export function argsAtTime({ kind, args, pace }: Node): Node[] {
  if (pace <= Pace.phase) return [];
  return kind === "past" ? [args[1]] : args;
}

/** What the roots read at each time, down to values that are fixed through the phase. */
export function reachedNodes(roots: Node[]): Node[] {
  return closure(roots, argsAtTime);
}

/** What must be computed at each time to get the roots. */
export function movingNodes(roots: Node[]): Node[] {
  return reachedNodes(roots).filter(({ pace, args }) => pace > Pace.phase && args.length > 0);
}
