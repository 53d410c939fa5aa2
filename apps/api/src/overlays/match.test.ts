import { expect, test } from "vitest";
import { isTargetOf, viewsOf } from "./match.ts";

const cases = { name: "C", kind: "cumulative", measure: "cases" };
const removed = { name: "R", kind: "cumulative", measure: null };

test.each([
  [cases, { name: "wk inc case", kind: "weekly", measure: "cases" }, true],
  [cases, { name: "cum case", kind: "cumulative", measure: "cases" }, true],
  [cases, { name: "C", kind: "cumulative", measure: "deaths" }, false],
  [cases, { name: "cases", kind: null, measure: "cases" }, false],
  [{ ...cases, kind: "occupancy" }, { name: "inc case", kind: "daily", measure: "cases" }, false],
  [removed, removed, false],
  [removed, { ...removed, isOwnOutput: true }, true],
  [removed, { ...removed, name: "V", isOwnOutput: true }, false],
])("%j has the target %j: %s", (output, target, expected) => {
  expect(isTargetOf(output, target)).toBe(expected);
});

test.each([
  ["weekly", "2021-03-06", ["epi-week new"]],
  ["weekly", "2021-03-07", []],
  ["daily", "2021-03-06", ["day new"]],
  ["cumulative", "2021-03-06", ["day level", "epi-week level"]],
  ["occupancy", "2021-03-07", ["day level"]],
])("a %s target on %s is shown under %j", (kind, date, expected) => {
  const views = viewsOf({ kind, dates: [date] });
  expect(views.map(({ period, quantity }) => `${period} ${quantity}`)).toEqual(expected);
});
