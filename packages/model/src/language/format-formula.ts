import { PRECEDENCE, type BinaryOperator, type Syntax } from "./syntax.ts";

type Binary = Syntax & { kind: "binary" };

const ATOM = 9;

export function precedenceOf(syntax: Syntax): number {
  if (syntax.kind === "binary") return PRECEDENCE[syntax.operator];
  if (syntax.kind !== "unary") return ATOM;
  return syntax.operator === "not" ? PRECEDENCE.not : PRECEDENCE.negation;
}

/** The least precedence that each operand can have and need no parentheses. */
export function operandFloors({ operator }: Binary): [left: number, right: number] {
  const own = PRECEDENCE[operator];
  if (operator === "^") return [ATOM, own];
  return [own === PRECEDENCE["<"] ? own + 1 : own, own + 1];
}

function spaced(operator: BinaryOperator): string {
  return operator === "^" ? operator : ` ${operator} `;
}

/** Writes a formula in the model language, with only the parentheses that it needs. */
export function formatFormula(syntax: Syntax, floor = 0): string {
  if (precedenceOf(syntax) < floor) return `(${formatFormula(syntax)})`;
  switch (syntax.kind) {
    case "number":
      return String(syntax.value);
    case "name":
      return syntax.name;
    case "unary": {
      const operand = formatFormula(syntax.operand, precedenceOf(syntax) + 1);
      return syntax.operator === "not" ? `not ${operand}` : `-${operand}`;
    }
    case "binary": {
      const [left, right] = operandFloors(syntax);
      return (
        formatFormula(syntax.left, left) +
        spaced(syntax.operator) +
        formatFormula(syntax.right, right)
      );
    }
    case "call":
      return `${syntax.name}(${syntax.args.map((arg) => formatFormula(arg)).join(", ")})`;
  }
}
