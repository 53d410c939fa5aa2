import { closure, Graph, Pace, type Node } from "./graph.ts";

/** slope * t + offset, with both fixed through a phase. */
interface Line {
  slope: Node;
  offset: Node;
}

/** Builds arithmetic so that as much as possible is computed outside the stepping loop. */
export class Algebra extends Graph {
  readonly zero = this.leaf("literal", 0);
  readonly one = this.leaf("literal", 1);
  private readonly lines = new Map<Node, Line | null>();

  add(a: Node, b: Node): Node {
    if (a === this.zero) return b;
    return b === this.zero ? a : this.apply("add", a, b);
  }

  subtract(a: Node, b: Node): Node {
    return b === this.zero ? a : this.apply("subtract", a, b);
  }

  /** Adds in pairs, which keeps the chain of dependent operations short. */
  sum(terms: Node[]): Node {
    if (terms.length <= 1) return terms[0] ?? this.zero;
    const half = terms.length >> 1;
    return this.add(this.sum(terms.slice(0, half)), this.sum(terms.slice(half)));
  }

  /** Gathers factors by pace, so that `b * S * I / N` becomes `(b / N) * (S * I)`. */
  multiply(a: Node, b: Node): Node {
    if (Math.max(a.pace, b.pace) < Pace.state) return this.product(a, b);
    const [slowA, fastA] = this.factors(a);
    const [slowB, fastB] = this.factors(b);
    return this.product(this.product(slowA, slowB), this.product(fastA, fastB));
  }

  /** `ratio` is division that gives 0 for a divisor of 0. */
  divide(a: Node, b: Node, kind: "divide" | "ratio" = "divide"): Node {
    if (b === this.one) return a;
    const hoists = a.pace === Pace.state && b.pace < Pace.state;
    return hoists ? this.multiply(a, this.apply(kind, this.one, b)) : this.apply(kind, a, b);
  }

  power(base: Node, exponent: Node): Node {
    const squares = exponent.kind === "literal" && exponent.value === 2;
    return squares ? this.multiply(base, base) : this.apply("power", base, exponent);
  }

  not(condition: Node): Node {
    return this.subtract(this.one, condition);
  }

  /** Null unless the node is linear in time through each phase. */
  lineOf(node: Node): Line | null {
    if (node.pace <= Pace.phase) return { slope: this.zero, offset: node };
    if (node.pace === Pace.state) return null;
    // Inner nodes first, as a long table of steps is too deep for recursion.
    const isNew = (each: Node): boolean => each.pace === Pace.time && !this.lines.has(each);
    if (isNew(node)) {
      for (const each of closure([node], ({ args }) => args.filter(isNew))) {
        this.lines.set(each, this.combineLines(each));
      }
    }
    return this.lines.get(node) ?? null;
  }

  private combineLines({ kind, args }: Node): Line | null {
    if (kind === "time") return { slope: this.one, offset: this.zero };
    const lines = args.map((arg) => this.lineOf(arg));
    if (!lines.every((line) => line !== null)) return null;
    const each = (combine: (parts: Node[]) => Node): Line => ({
      slope: combine(lines.map((line) => line.slope)),
      offset: combine(lines.map((line) => line.offset)),
    });
    const [firstIsFixed, secondIsFixed] = args.map((arg) => arg.pace <= Pace.phase);
    if (kind === "add") return each(([a, b]) => this.add(a, b));
    if (kind === "subtract") return each(([a, b]) => this.subtract(a, b));
    if (kind === "multiply" && firstIsFixed) return each(([, b]) => this.product(args[0], b));
    if (kind === "divide" && secondIsFixed) return each(([a]) => this.divide(a, args[1]));
    if (kind === "select" && firstIsFixed) {
      return each(([, a, b]) => this.apply("select", args[0], a, b));
    }
    return null;
  }

  /** The slower factor comes first. */
  private product(a: Node, b: Node): Node {
    if (a === this.one) return b;
    if (b === this.one) return a;
    const inOrder = (a.pace - b.pace || a.id - b.id) < 0;
    return inOrder ? this.apply("multiply", a, b) : this.apply("multiply", b, a);
  }

  private factors(node: Node): [slow: Node, fast: Node] {
    if (node.pace < Pace.state) return [node, this.one];
    const isScaled = node.kind === "multiply" && node.args[0].pace < Pace.state;
    return isScaled ? [node.args[0], node.args[1]] : [this.one, node];
  }
}
