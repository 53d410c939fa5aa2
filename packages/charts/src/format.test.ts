import { expect, test } from "vitest";
import { forCounts, formatFor } from "./format.ts";

const en = formatFor("en");
const pt = formatFor("pt-BR");

test.each([
  [1237598.4, "1,237,598", "1.237.598"],
  [12.345, "12.3", "12,3"],
  [0.004567, "0.00457", "0,00457"],
  [4.6e-7, "4.6e−7", "4,6e−7"],
  [-1500, "−1,500", "−1.500"],
  [-0, "0", "0"],
  [NaN, "–", "–"],
  [null, "–", "–"],
])("writes the result %s", (value, english, portuguese) => {
  expect([en.number(value), pt.number(value)]).toEqual([english, portuguese]);
});

test("keeps a parameter's digits", () => {
  expect([0.6926, 209_300_001, 102.1e-6].map(en.precise)).toEqual([
    "0.6926",
    "209,300,001",
    "0.0001021",
  ]);
});

test("signs differences, and never rounds a small one to nothing", () => {
  expect([24278.2, -0.004, 0].map(en.difference)).toEqual(["+24,278", "−0.004", "0"]);
  expect([0.7977, -0.9396, 12.5].map(pt.percentDifference)).toEqual(["+79,8%", "−94%", "+1.250%"]);
});

test("a vanishing count is about zero", () => {
  expect([1.35e-63, 0, 0.004].map(forCounts(en).number)).toEqual(["≈0", "0", "0.004"]);
});

test("writes the same day west of UTC", () => {
  expect([en.date("2020-02-01"), pt.date("2020-02-01")]).toEqual(["1 Feb 2020", "1 fev 2020"]);
});
