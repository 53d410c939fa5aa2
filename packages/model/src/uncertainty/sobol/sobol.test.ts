import { expect, test } from "vitest";
import { UNCERTAINTY_LIMITS } from "../uncertainty.ts";
import { BEST_CHOICES } from "./direction-numbers.ts";
import { firstDimensions, sobolSequence } from "./sequence.ts";
import { bestChoices } from "./testing/best-choices.ts";

function points(dimensions: number[], count: number, seed = 1): Float64Array[] {
  const sequence = sobolSequence(dimensions, seed);
  return Array.from({ length: count }, (_, index) => {
    const point = new Float64Array(dimensions.length);
    sequence(index, point);
    return point;
  });
}

test("the table is what the search finds, and is long enough for Sobol indices", () => {
  expect(BEST_CHOICES.slice(0, 10)).toEqual(bestChoices(10));
  expect(BEST_CHOICES).toHaveLength(2 * UNCERTAINTY_LIMITS.parameters);
});

test("in every dimension, 2,048 points fall one in each of 2,048 equal parts", () => {
  const dimensions = firstDimensions(BEST_CHOICES.length);
  const sample = points(dimensions, 2048);
  const filled = dimensions.map((k) => new Set(sample.map((p) => Math.floor(p[k] * 2048))).size);
  expect(new Set(filled)).toEqual(new Set([2048]));
});

test.each([
  [24, 8],
  [64, 4],
])("any two of %d dimensions share 4,096 points equally on a grid of side %d", (count, side) => {
  const sample = points(firstDimensions(count), 4096);
  const counts = new Set<number>();
  for (let one = 0; one < count; one++) {
    for (let other = 0; other < one; other++) {
      const squares = new Int32Array(side * side);
      for (const p of sample)
        squares[side * Math.floor(p[one] * side) + Math.floor(p[other] * side)]++;
      squares.forEach((inside) => counts.add(inside));
    }
  }
  expect(counts).toEqual(new Set([4096 / side ** 2]));
});

test("a coordinate depends on its dimension, seed and index alone", () => {
  const alone = points([5], 8).map((point) => point[0]);
  expect(points([2, 5], 8).map((point) => point[1])).toEqual(alone);
  expect(points([5], 8, 2).map((point) => point[0])).not.toEqual(alone);
});
