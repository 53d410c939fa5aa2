import fc from "fast-check";
import { expect, test } from "vitest";
import { LOCALES } from "./locale.ts";
import { parseTypedNumber, writeTypedNumber } from "./typed-number.ts";

test.each([
  ["0,586", 0.586],
  ["0.586", 0.586],
  [",5", 0.5],
  ["1,5", 1.5],
  ["12,", 12],
  ["1234,567", 1234.567],
  ["1.234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["209.300.000", 209_300_000],
  ["209,300,000", 209_300_000],
  ["20 870 000", 20_870_000],
  ["−2,5", -2.5],
  ["4,6e-7", 4.6e-7],
  ["1.2340", 1.234],
])("reads %s", (text, value) => {
  expect(parseTypedNumber(text)).toEqual({ kind: "number", value });
});

test.each(["1.234", "1,234"])("does not guess at %s", (text) => {
  expect(parseTypedNumber(text)).toEqual({
    kind: "ambiguous",
    asDecimal: 1.234,
    asThousands: 1234,
  });
});

test.each([".", "-", "1.2.3", "1,23,4", "1,2.3", "1 2", "0x10", "1e", "1e999", "Infinity", "5%"])(
  "refuses %s",
  (text) => {
    expect(parseTypedNumber(text)).toEqual({ kind: "invalid" });
  },
);

test("reads back whatever it writes", () => {
  const values = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
  );
  const property = fc.property(values, fc.constantFrom(...LOCALES), (value, locale) => {
    expect(parseTypedNumber(writeTypedNumber(value, locale))).toEqual({
      kind: "number",
      value: value + 0,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500, examples: [[1.234e-9, "en"]] });
});
