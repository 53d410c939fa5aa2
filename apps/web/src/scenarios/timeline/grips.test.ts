import { expect, test } from "vitest";
import { moved } from "./grips.ts";

const period = { start: "2021-03-01", days: 30 };
const change = { parameter: "b", scale: 2, from: "2021-03-11", until: "2021-03-21", rampDays: 3 };

test.each([
  ["whole", 12.4, { from: "2021-03-13", until: "2021-03-23" }],
  ["whole", -5, { from: "2021-03-01", until: "2021-03-11" }],
  ["from", 25, { from: "2021-03-20" }],
  ["until", 2, { until: "2021-03-12" }],
  ["until", 30, { until: "2021-03-31" }],
  ["until", Infinity, { until: undefined }],
  ["ramp", 15, { rampDays: 5 }],
  ["ramp", 28, { rampDays: 10 }],
  ["ramp", 0, { rampDays: undefined }],
])("moving %s to day %s gives %o", (grip, day, patch) => {
  expect(moved(change, grip, day, period)).toStrictEqual(patch);
});
