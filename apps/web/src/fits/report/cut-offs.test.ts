import { expect, test } from "vitest";
import { cutOffsOf } from "./cut-offs.ts";

const fit = (lasts, modelId = "sir") => ({
  modelId,
  rows: lasts.map((last) => ({ window: last && { last } })),
});
const [MARCH, APRIL] = ["2020-03-28", "2020-04-11"];

test("fits to different dates are put in date order, whether or not a region failed", () => {
  const cutOffs = cutOffsOf([fit([APRIL, APRIL]), fit([null, MARCH])]);
  expect(cutOffs.map(({ date }) => date)).toEqual([MARCH, APRIL]);
});

test.each([
  ["one fit", [fit([APRIL])]],
  ["fits to one date", [fit([APRIL]), fit([APRIL])]],
  ["fits of two models", [fit([APRIL]), fit([MARCH], "seir-isolation")]],
  ["regions that end on different dates", [fit([APRIL, MARCH]), fit([MARCH])]],
])("there are no cut-offs in %s", (_, fits) => {
  expect(cutOffsOf(fits)).toEqual([]);
});
