import { expect, test } from "vitest";
import { simulate } from "../index.ts";
import { seededRandom, type Random } from "../random.ts";
import { modelOf, start } from "../solver/testing/helpers.ts";
import { formatFormula } from "./format-formula.ts";
import { parseFormula } from "./parse-formula.ts";
import { FormulaError } from "./syntax.ts";

/** X is a compartment that equals t, and p is a parameter of 3. */
function evaluate(formula: string, days = 2) {
  const model = modelOf(`
compartments: { X: 0 }
parameters: { p: { default: 3, min: 0, max: 9 } }
flows: [{ to: X, rate: 1 }]
outputs: { y: { formula: "${formula}", kind: index } }`);
  return simulate(model, { start, days }, { outputs: ["y"] }).series.y[days];
}

test.each([
  ["1 + 2 * 3 - 4 / 8", 6.5],
  ["8 - 2 - 1", 5],
  ["8 / 2 / 2", 2],
  ["-2^2", -4],
  ["2^-1 * 4", 2],
  ["2^3^2", 512],
  [".5e1 + 1.", 6],
  ["not 1 > 2 and 0 or p == 3", 1],
  ["if(p, 4, 5) + if(p - 3, 10, 20)", 24],
  ["min(4, p, 9) + max(1, X) + clamp(7, 0, p) + abs(-t)", 10],
  ["exp(log(p)) + log10(100) + sqrt(16) + sin(pi / 2) + cos(0) + tanh(0)", 11],
  ["ramp(1, 5) + 10 * ramp(2, 2) + 100 * ramp(3, 1)", 10.25],
  ["steps(t, 1, 2, 10, 3, 100)", 10],
  ["ratio(X, p - 3) + ratio(6, X)", 3],
  ["delay(X, 0.5) + delay(X + 7, p) + delay(t^2, 1)", 9.5],
])("%s is %d on day 2", (formula, value) => {
  expect(evaluate(formula)).toBeCloseTo(value, 10);
});

/** A formula, and its value by plain arithmetic on day 2. */
function randomFormula(random: Random, depth: number): [string, number] {
  const leaves: [string, number][] = [
    ["X", 2],
    ["t", 2],
    ["p", 3],
    ["0", 0],
    ["1", 1],
    ["0.7", 0.7],
  ];
  if (depth === 0) return leaves[random.below(leaves.length)];
  const [[a, x], [b, y]] = [0, 1].map(() => randomFormula(random, random.below(depth)));
  const choices: [string, number][] = [
    [`(${a} + ${b})`, x + y],
    [`(${a} - ${b})`, x - y],
    [`(${a} * ${b})`, x * y],
    [`(${a} / (1 + (${b})^2))`, x / (1 + y * y)],
    [`(-${a})`, -x],
    [`max(${a}, ${b})`, Math.max(x, y)],
    [`if(${a} < 1.2345, ${b}, ${a})`, x < 1.2345 ? y : x],
  ];
  return choices[random.below(choices.length)];
}

test("the compiler's rearrangements and the formatter keep a formula's value", () => {
  const random = seededRandom(1);
  for (let count = 0; count < 200; count++) {
    const [formula, value] = randomFormula(random, 6);
    expect(evaluate(formatFormula(parseFormula(formula))), formula).toBeCloseTo(value, 8);
  }
});

test("any text either parses, and formats to the same tree, or is refused with its place", () => {
  const random = seededRandom(2);
  const pieces = "x 1 2.5 1e 1e999 + - - * / ^ ( ( ) ) , < == and or not min( if( $ é 😀 \n".split(
    " ",
  );
  const shape = (text: string) =>
    JSON.stringify(parseFormula(text), (key, value) =>
      key === "start" || key === "end" ? 0 : value,
    );
  let parsed = 0;
  for (let count = 0; count < 20_000; count++) {
    const text = Array.from(
      { length: random.below(8) },
      () => pieces[random.below(pieces.length)],
    ).join(" ");
    try {
      expect(shape(formatFormula(parseFormula(text)))).toBe(shape(text));
      parsed++;
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      expect(error.span.end).toBeLessThanOrEqual(text.length);
    }
  }
  expect(parsed).toBeGreaterThan(100);
});
