import { expect, test } from "vitest";
import { formatFor } from "../format.ts";
import { timeScale } from "./time-scale.ts";
import { valueScale } from "./value-scale.ts";

const format = formatFor("en");
const scaleOf = (values, kind?, onePerson?) =>
  valueScale({ values, kind, onePerson, range: [300, 0], format });
const labels = ({ ticks }) => ticks.map(({ label, note }) => (note ? `${label} ${note}` : label));

test("a log scale draws zero on its floor, and says so", () => {
  const scale = scaleOf([0, 1e-9, 30, 1000], "log", 1);
  expect(labels(scale)).toEqual(["≤ 1", "10", "100", "1,000"]);
  expect([0, 10, 1000].map(scale.position)).toEqual([300, 200, 0]);
});

test("a log scale of values per 100,000 reaches down to one person", () => {
  const onePerson = 100_000 / 46_000_000;
  const scale = scaleOf([1e-9, onePerson, 900], "log", onePerson);
  expect(labels(scale)).toEqual(["≤ 0.001", "0.01", "0.1", "1", "10", "100", "1,000"]);
  expect(scale.position(onePerson)).toBeLessThan(300);
});

test("a log scale of an unknown unit shows its small values beside its large ones", () => {
  expect(scaleOf([0.03, 900], "log").domain).toEqual([0.01, 1000]);
  expect(scaleOf([1e-60, 900], "log").domain).toEqual([1e-6, 1000]);
});

test("a log scale shows shares under one", () => {
  expect(labels(scaleOf([0.02, 0.4], "log"))).toEqual([
    "0.01",
    "0.02",
    "0.05",
    "0.1",
    "0.2",
    "0.5",
  ]);
});

test("a log scale of nothing but zeros is linear", () => {
  expect(scaleOf([0, 0], "log").domain).toEqual([0, 1]);
});

test("a linear scale holds zero and negative values, but not rounding errors", () => {
  expect(scaleOf([40, 95]).domain).toEqual([0, 100]);
  expect(scaleOf([-38, -5]).domain).toEqual([-40, 0]);
  expect(scaleOf([-1e-12, 95, NaN]).domain).toEqual([0, 100]);
});

test.each([
  ["2020-02-26", "2020-04-07", ["10 Mar 2020", "24 Mar", "7 Apr"]],
  ["2020-03-27", "2021-03-27", ["Apr 2020", "Jul", "Oct", "Jan 2021"]],
  ["2020-03-27", "2030-03-27", ["2025", "2030"]],
  ["2020-03-27", "2020-03-27", ["27 Mar 2020"]],
])("ticks from %s to %s fit a phone", (from, to, expected) => {
  expect(labels(timeScale({ from, to, range: [0, 220], format }))).toEqual(expected);
});
