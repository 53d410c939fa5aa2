import { describe, expect, test } from "vitest";
import { catalogue } from "../catalogue/index.ts";
import {
  checkModel,
  equationsOf,
  InputError,
  ModelError,
  parseModel,
  RunError,
  simulate,
} from "../index.ts";
import { seededRandom } from "../random.ts";
import { start } from "../solver/testing/helpers.ts";

const valid = `format: 1
id: test
compartments:
  S: 99
  I: 1
parameters:
  beta: { default: 0.3, min: 0, max: 1 }
expressions:
  force: beta * I / 100
flows:
  - { from: S, to: I, rate: force * S }
outputs:
  total: S + I
`;

const summarise = (document: string) =>
  checkModel(document).map(({ line, column, endLine, endColumn, message, suggestion }) =>
    `${line}:${column}-${endLine}:${endColumn} ${message} ${suggestion ?? ""}`.trim(),
  );

test("a valid document has no problems", () => {
  expect(checkModel(valid)).toEqual([]);
});

test.each([
  ["beta * I", "betta * I", '9:10-9:15 Unknown name "betta". Did you mean "beta"?'],
  ["beta * I / 100", '"2 * i"', '9:15-9:16 Unknown name "i". Did you mean "I"?'],
  [
    "beta * I / 100",
    ">- # beta\n    beta *\n\n      bta",
    '12:7-12:10 Unknown name "bta". Did you mean "beta"?',
  ],
  ["beta * I / 100", "beta\n    * I + s", '10:11-10:12 Unknown name "s". Did you mean "S"?'],
  ["beta * I", "epx(I)", '9:10-9:13 Unknown function "epx". Did you mean "exp"?'],
  [
    "beta * I",
    "ramp(1)",
    '9:10-9:17 "ramp" has the wrong number of arguments. Write ramp(from, to).',
  ],
  ["beta * I", "(beta * I", '9:10-9:11 This "(" is never closed. Add ")".'],
  ["beta * I", "beta I", '9:15-9:16 An operator is missing before "I". Write "*" to multiply.'],
  ["beta * I", "beta ** I", '9:15-9:17 "**" has no meaning in a formula. Write "^".'],
  [
    "beta * I",
    "0,3 * I",
    "9:11-9:12 A comma only separates a function's arguments. Write decimals with a point, as in 0.5.",
  ],
  ["beta * I", "0 < I < 2", '9:16-9:17 Comparisons cannot be chained. Write "a < b and b < c".'],
  ["/ 100", "/", "9:19-9:20 The formula ends too soon. Add a number or a name."],
  [
    "S + I",
    "S + total",
    '13:14-13:19 "total" is defined through itself: total → total. Write one of them without the others.',
  ],
  [
    "I: 1",
    "I: force",
    '5:6-5:11 "force" is defined through itself: force → I → force. Write one of them without the others.',
  ],
  ["to: I", "to: E", '11:20-11:21 There is no compartment "E". Choose from S, I.'],
  ["to: I", "to: S", '11:20-11:21 The flow goes from "S" to itself. Name another compartment.'],
  [
    "from: S, to: I, ",
    "",
    '11:5-11:24 The flow goes from nowhere to nowhere. Give it "from", "to" or both.',
  ],
  [
    "beta * I",
    "beta * delay(I, 2)",
    "11:29-11:34 A flow cannot use a delayed value. Let people wait in a compartment of their own instead.",
  ],
  [
    "S + I",
    "delay(delay(S, 1), 1)",
    "13:16-13:27 A delay cannot use a delayed value. Add the two lags instead.",
  ],
  ["outputs:", "outptus:", '12:1-12:8 Unknown key "outptus". Did you mean "outputs"?'],
  [
    "0.3",
    "3",
    '7:20-7:21 The default of "beta" is outside its range, 0 to 1. Change the default or widen the range.',
  ],
  ["0.3", "low", '7:20-7:23 "default" must be a number. Write it like 1200, 0.25 or 1e-6.'],
  [", max: 1", "", '7:3-7:7 "max" is missing. Add "max: 10".'],
  ["  I: 1", "  I: 1\n  I: 2", '6:3-6:4 "I" is given twice. Remove or rename one.'],
  [
    "total:",
    "beta:",
    '13:3-13:7 "beta" is defined twice. Rename the output, or drop its formula to show what has that name.',
  ],
  ["total:", "t:", '13:3-13:4 The name "t" is reserved. Choose another.'],
  ["total:", "constructor:", '13:3-13:14 The name "constructor" is reserved. Choose another.'],
  [
    "total:",
    "__proto__:",
    '13:3-13:12 "__proto__" cannot be a name. Use up to 64 letters, digits and underscores, beginning with a letter.',
  ],
  ["format: 1\n", "", '1:1-1:1 "format" is missing. Add "format: 1".'],
  [
    "format: 1",
    "format: 2\nfuture: key",
    "1:1-1:1 The document has format 2, which is newer than this Cenario reads. Upgrade Cenario to open it.",
  ],
])("%j as %j is placed and explained", (from, to, problem) => {
  expect(summarise(valid.replace(from, to))).toEqual([problem]);
});

test("a formula that a comma cuts short inside braces says how to quote it", () => {
  expect(summarise(valid.replace("force * S", "min(force, S)"))).toContain(
    '11:40-11:42 Unknown key "S)". Inside { }, quote any text that has a comma.',
  );
});

test("every problem is reported at once, as a ModelError on the document", () => {
  const document = valid.replace("0.3", "3").replace("to: I", "to: X").replace("S + I", "S + Q");
  expect(checkModel(document).map(({ line }) => line)).toEqual([7, 11, 13]);
  expect(() => parseModel(document)).toThrow(InputError);
  expect(() => parseModel(document)).toThrow(ModelError);
  expect(() => parseModel(document)).toThrow(
    expect.objectContaining({ field: "document", problems: checkModel(document) }),
  );
});

describe("hostile documents are refused", () => {
  const many = (count: number, piece: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => piece(index)).join("");
  const withExpressions = (lines: string) =>
    valid.replace("expressions:\n", `expressions:\n${lines}`);

  test.each([
    [
      "an alias bomb",
      `a0: &a0 [x]\n${many(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`)}`,
      /aliases/,
    ],
    ["nested lists", "[".repeat(100_000), /nested too deeply/],
    ["nested blocks", "- ".repeat(100_000), /nested too deeply/],
    ["nested parentheses", valid.replace("S + I", "(".repeat(100_000)), /nested more than/],
    ["an endless sum", valid.replace("S + I", `S${"+S".repeat(50_000)}`), /operations deep/],
    [
      "an endless chain",
      withExpressions(many(9000, (i) => `  x${i}: x${i + 1}\n`) + "  x9000: 1\n"),
      /operations deep/,
    ],
    ["sheer size", "#".repeat(300_000), /longer than/],
    ["two documents", `${valid}---\n${valid}`, /second document/],
    ["an ordered map", `${valid}assumptions: !!omap [a: 1]`, /must be text/],
    ["a pair in a list", `${valid}assumptions: [a: 1, : ]`, /must be text/],
    ["a list as a key", `${valid}? [a]\n: 1`, /Unknown key/],
    ["nothing", "", /empty/],
  ])("%s", (_, document, message) => {
    expect(() => parseModel(document)).toThrow(message);
  });

  test("but a table of thousands of steps compiles", () => {
    const table = `steps(t, 0${many(5000, (i) => `,${i + 1},${i + 1}`)}) > 1.5`;
    const model = parseModel(valid.replace("S + I", table));
    expect([...simulate(model, { start, days: 2 }).series.total]).toEqual([0, 0, 1]);
  });

  test("but a formula that doubles at each name, or is as deep as allowed, compiles", () => {
    const doubling = many(60, (i) => `  x${i}: (x${i + 1} + x${i + 1}) / 2\n`) + "  x60: t\n";
    const chain = many(990, (i) => `  z${i}: z${i + 1}\n`) + "  z990: 5\n";
    const model = parseModel(
      withExpressions(doubling + chain).replace("S + I", "if(x0 > 1, z0, 0)"),
    );
    expect([...simulate(model, { start, days: 2 }).series.total]).toEqual([0, 0, 5]);
  });
});

test("a mangled document gives problems inside it, or a model that runs or fails cleanly", () => {
  const random = seededRandom(3);
  const pieces = [
    "",
    "",
    ...":-{}[],\"'#&*!|>?\n\t0(",
    ": ",
    "? ",
    "- ",
    "null",
    "!!set ",
    "!!binary ",
    "!!omap ",
    ".nan",
    "\r\n",
  ];
  const sources = [valid, valid, valid, valid, catalogue[2].document];
  let accepted = 0;
  for (let count = 0; count < 1500; count++) {
    let document = sources[random.below(sources.length)];
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const at = random.below(document.length);
      document =
        document.slice(0, at) +
        pieces[random.below(pieces.length)] +
        document.slice(at + random.below(6));
    }
    const problems = checkModel(document);
    for (const { endLine } of problems)
      expect(endLine).toBeLessThanOrEqual(document.split("\n").length);
    if (problems.length > 0) continue;
    accepted++;
    try {
      const model = parseModel(document);
      equationsOf(model);
      simulate(model, { start, days: 3 });
    } catch (error) {
      expect(error, document).toBeInstanceOf(RunError);
    }
  }
  expect(accepted).toBeGreaterThan(20);
});
