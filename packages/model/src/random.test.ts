import { expect, test } from "vitest";
import { seededRandom } from "./random.ts";

const draw = (count, next) => Array.from({ length: count }, next);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("a seed and a stream decide the numbers", () => {
  const first = (seed, stream) => draw(5, seededRandom(seed, stream).uniform);
  expect(first(1, 0)).toEqual(first(1, 0));
  expect(first(1, 0)).not.toEqual(first(2, 0));
  expect(first(1, 0)).not.toEqual(first(1, 1));
});

test("uniform and normal numbers have their first two moments", () => {
  const random = seededRandom(7);
  const uniform = draw(100_000, random.uniform);
  const normal = draw(100_000, random.normal);
  expect(mean(uniform)).toBeCloseTo(1 / 2, 2);
  expect(mean(uniform.map((value) => value ** 2))).toBeCloseTo(1 / 3, 2);
  expect(Math.abs(mean(normal))).toBeLessThan(0.01);
  expect(Math.abs(mean(normal.map((value) => value ** 2)) - 1)).toBeLessThan(0.015);
});
