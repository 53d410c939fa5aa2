import { datesFrom } from "@cenario/model/calendar";
import { summarise } from "@cenario/model/compare";
import { expect, test } from "vitest";
import { endsRising, peakStateOf } from "./peaks.ts";

test.each([
  ["a wave", [1, 5, 2, 1], "reached", false],
  ["a rise", [1, 2, 3, 4], "rising", true],
  ["a fall", [4, 3, 2, 1], "opening", false],
  ["a second wave", [1, 5, 2, 3], "reached", true],
  ["a solver's noise after a wave", [1, 5, 0, 1e-12], "reached", false],
])("%s", (_, values, state, rising) => {
  const dates = datesFrom("2020-03-01", values.length);
  const curve = { dates, values, summary: summarise(dates, values) };
  expect([peakStateOf(curve), endsRising(curve)]).toEqual([state, rising]);
});
