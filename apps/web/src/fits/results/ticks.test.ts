import { expect, test } from "vitest";
import { ticksFor } from "./ticks.ts";

test.each([
  [[0, 14], 1, [0, 5, 10, 15]],
  [[0, 2], 1, [0, 1, 2]],
  [[0.11, 0.38], 0, [0.1, 0.2, 0.3, 0.4]],
  [[0, 0], 0, [0, 0.5]],
  [[-30, 45], 0, [-40, -20, 0, 20, 40, 60]],
])("ticks span %j", (values, leastStep, ticks) => {
  expect(ticksFor(values, leastStep)).toEqual(ticks);
});
