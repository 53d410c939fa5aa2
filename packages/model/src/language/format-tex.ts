import { operandFloors, precedenceOf } from "./format-formula.ts";
import { PRECEDENCE, type Syntax } from "./syntax.ts";

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
  phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/),
);
const OPERATORS = {
  "+": "+",
  "-": "-",
  "*": "\\cdot",
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
  "==": "=",
  "!=": "\\ne",
  and: "\\text{ and }",
  or: "\\text{ or }",
};

/** Names hold only letters, digits and underscores, so none can carry a command. */
function word(text: string): string {
  if (GREEK.has(text)) return `\\${text}`;
  if (/^([A-Za-zα-ω]|\d+)$/.test(text)) return text;
  return `\\text{${text.replaceAll("_", "\\_")}}`;
}

/** `beta_1`, `tau_c` and `R0` get subscripts, and `at_risk` stays one word. */
export function texName(name: string): string {
  const [, stem, subscript] =
    /^(\p{L}+)_([\p{L}\d]{1,2})$/u.exec(name) ?? /^(\p{L}+)(\d+)$/u.exec(name) ?? [];
  return stem ? `${word(stem)}_{${word(subscript)}}` : word(name);
}

function texNumber(value: number): string {
  const [mantissa, exponent] = String(value).split("e");
  return exponent ? `${mantissa} \\times 10^{${Number(exponent)}}` : mantissa;
}

function parenthesised(tex: string): string {
  return `\\left(${tex}\\right)`;
}

/** Nested conditions become the rows of one brace. */
function caseRows(syntax: Syntax): string[] {
  if (syntax.kind !== "call" || syntax.name !== "if")
    return [`${formatTex(syntax)} & \\text{otherwise}`];
  const [condition, then, otherwise] = syntax.args;
  return [`${formatTex(then)} & \\text{if } ${formatTex(condition)}`, ...caseRows(otherwise)];
}

function texCall(call: Syntax & { kind: "call" }): string {
  if (call.name === "if") return `\\begin{cases} ${caseRows(call).join(" \\\\ ")} \\end{cases}`;
  const args = call.args.map((arg) => formatTex(arg)).join(", ");
  if (call.name === "sqrt") return `\\sqrt{${args}}`;
  if (call.name === "abs") return `\\left|${args}\\right|`;
  return `\\operatorname{${call.name}}${parenthesised(args)}`;
}

function texBinary(binary: Syntax & { kind: "binary" }): string {
  const { operator, left, right } = binary;
  if (operator === "/") return `\\frac{${formatTex(left)}}{${formatTex(right)}}`;
  const [leftFloor, rightFloor] = operandFloors(binary);
  if (operator === "^") {
    const isScientific = left.kind === "number" && String(left.value).includes("e");
    return `{${formatTex(left, isScientific ? Infinity : leftFloor)}}^{${formatTex(right)}}`;
  }
  // A fraction's bar groups it already, and a sign after an operator needs parentheses.
  const isFraction = right.kind === "binary" && right.operator === "/";
  const isSigned = right.kind === "unary" && PRECEDENCE[operator] >= PRECEDENCE["+"];
  const floor = isSigned ? Infinity : isFraction ? 0 : rightFloor;
  return `${formatTex(left, leftFloor)} ${OPERATORS[operator]} ${formatTex(right, floor)}`;
}

/** Writes a formula as TeX that KaTeX renders. */
export function formatTex(syntax: Syntax, floor = 0): string {
  if (precedenceOf(syntax) < floor) return parenthesised(formatTex(syntax));
  switch (syntax.kind) {
    case "number":
      return texNumber(syntax.value);
    case "name":
      return texName(syntax.name);
    case "unary":
      return syntax.operator === "not"
        ? `\\text{not } ${formatTex(syntax.operand, PRECEDENCE["+"])}`
        : `-${formatTex(syntax.operand, syntax.operand.kind === "unary" ? Infinity : PRECEDENCE["*"])}`;
    case "binary":
      return texBinary(syntax);
    case "call":
      return texCall(syntax);
  }
}
