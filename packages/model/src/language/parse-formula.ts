import { FormulaError, PRECEDENCE, type BinaryOperator, type Syntax } from "./syntax.ts";
import { tokenize, type Token } from "./tokenize.ts";

const MAX_NESTING = 100;

/** Throws a FormulaError at the first mistake of syntax. */
export function parseFormula(text: string): Syntax {
  return new FormulaParser(tokenize(text)).whole();
}

function binaryOperator({ kind, text }: Token): BinaryOperator | null {
  const isBinary = kind === "symbol" && text !== "not" && Object.hasOwn(PRECEDENCE, text);
  return isBinary ? (text as BinaryOperator) : null;
}

function unexpected(token: Token): FormulaError {
  if (token.text === ")") return new FormulaError('This ")" closes nothing.', token, "Remove it.");
  if (token.text === ",") {
    const suggestion = "Write decimals with a point, as in 0.5.";
    return new FormulaError("A comma only separates a function's arguments.", token, suggestion);
  }
  const message = `An operator is missing before "${token.text}".`;
  return new FormulaError(message, token, 'Write "*" to multiply.');
}

class FormulaParser {
  private readonly tokens: Token[];
  private position = 0;
  private nesting = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  whole(): Syntax {
    const syntax = this.expression(0);
    if (this.peek().kind !== "end") throw unexpected(this.peek());
    return syntax;
  }

  private peek(): Token {
    return this.tokens[this.position];
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  /** Reads on while operators bind more tightly than `floor`. */
  private expression(floor: number): Syntax {
    if (++this.nesting > MAX_NESTING) {
      const message = `The formula is nested more than ${MAX_NESTING} deep.`;
      throw new FormulaError(message, this.peek(), "Move a part of it to a named expression.");
    }
    let left = this.operand();
    let compared = false;
    for (;;) {
      const operator = binaryOperator(this.peek());
      if (!operator || PRECEDENCE[operator] <= floor) break;
      const token = this.take();
      const compares = PRECEDENCE[operator] === PRECEDENCE["<"];
      if (compares && compared) {
        throw new FormulaError("Comparisons cannot be chained.", token, 'Write "a < b and b < c".');
      }
      compared = compares;
      const right = this.expression(operator === "^" ? PRECEDENCE.negation : PRECEDENCE[operator]);
      left = { kind: "binary", operator, left, right, start: left.start, end: right.end };
    }
    this.nesting--;
    return left;
  }

  private operand(): Syntax {
    const token = this.take();
    const { text, start, end } = token;
    if (token.kind === "number") {
      if (Number(text) === Infinity) throw new FormulaError(`${text} is too large.`, token);
      return { kind: "number", value: Number(text), start, end };
    }
    if (token.kind === "name") {
      return this.peek().text === "(" ? this.call(token) : { kind: "name", name: text, start, end };
    }
    if (text === "-" || text === "not") {
      const operand = this.expression(text === "-" ? PRECEDENCE.negation : PRECEDENCE.not);
      return { kind: "unary", operator: text, operand, start, end: operand.end };
    }
    if (text === "(") {
      const inner = this.expression(0);
      this.close(token);
      return inner;
    }
    const message = text ? `A value is missing before "${text}".` : "The formula ends too soon.";
    throw new FormulaError(message, token, "Add a number or a name.");
  }

  private call(name: Token): Syntax {
    const opening = this.take();
    const args = this.peek().text === ")" ? [] : [this.expression(0)];
    while (this.peek().text === ",") {
      this.take();
      args.push(this.expression(0));
    }
    return { kind: "call", name: name.text, args, start: name.start, end: this.close(opening).end };
  }

  private close(opening: Token): Token {
    if (this.peek().text === ")") return this.take();
    if (this.peek().kind !== "end") throw unexpected(this.peek());
    throw new FormulaError('This "(" is never closed.', opening, 'Add ")".');
  }
}
