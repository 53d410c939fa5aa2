import { expect, test } from "vitest";
import { sliderSpan } from "./slider-span.ts";

test.each([
  ["a modest range whole", 0, 1, 0.388, { low: 0, high: 1, step: 0.01 }],
  ["a huge range near its value", 0, 10000, 0.381, { low: 0, high: 1, step: 0.01 }],
  ["a small share finely", 0, 1, 0.0138, { low: 0, high: 0.05, step: 0.0001 }],
  ["a population", 1, 1e10, 573285, { low: 0, high: 2e6, step: 1e4 }],
  ["an open range", -Infinity, Infinity, 7, { low: 0, high: 20, step: 0.1 }],
  ["a negative value", -Infinity, Infinity, -7, { low: -20, high: 20, step: 0.1 }],
  ["a count that is 0", 0, 1e10, 0, { low: 0, high: 30, step: 0.1 }],
  ["a share that is 0", 0, 1, 0, { low: 0, high: 1, step: 0.01 }],
  ["a single value", 2, 2, 2, { low: 2, high: 2, step: 0.01 }],
])("spans %s", (_, min, max, typical, span) => {
  expect(sliderSpan({ min, max }, typical)).toEqual(span);
});
