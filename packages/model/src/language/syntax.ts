/** Offsets into a text, the end excluded. */
export interface Span {
  start: number;
  end: number;
}

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = "+" | "-" | "*" | "/" | "^" | "and" | "or" | Comparison;

export type Syntax = Span &
  (
    | { kind: "number"; value: number }
    | { kind: "name"; name: string }
    | { kind: "unary"; operator: "-" | "not"; operand: Syntax }
    | { kind: "binary"; operator: BinaryOperator; left: Syntax; right: Syntax }
    | { kind: "call"; name: string; args: Syntax[] }
  );

/** How tightly each operator binds. */
export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  "<": 4,
  "<=": 4,
  ">": 4,
  ">=": 4,
  "==": 4,
  "!=": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  negation: 7,
  "^": 8,
} as const;

export function childrenOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === "unary") return [syntax.operand];
  if (syntax.kind === "binary") return [syntax.left, syntax.right];
  return syntax.kind === "call" ? syntax.args : [];
}

/** Every node of the tree with its depth, parents first. */
export function* walk(root: Syntax): Generator<[Syntax, number]> {
  const pending: [Syntax, number][] = [[root, 1]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of childrenOf(next[0]).toReversed()) pending.push([child, next[1] + 1]);
  }
}

/** A mistake at a place in a formula's text. */
export class FormulaError extends Error {
  readonly span: Span;
  readonly suggestion: string | null;

  constructor(message: string, span: Span, suggestion: string | null = null) {
    super(message);
    this.span = span;
    this.suggestion = suggestion;
  }
}
