import { describe, expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { differentialEvolution } from "./differential-evolution.ts";
import { fillWheel, geneticAlgorithm, spin } from "./genetic-algorithm.ts";
import { latinHypercube } from "./latin-hypercube.ts";
import { simulatedAnnealing } from "./simulated-annealing.ts";
import { ackley, rastrigin, rosenbrock } from "./testing/standard-functions.ts";

const options = { populationSize: 60, generations: 200, iterations: 15_000 };

describe.each([differentialEvolution, geneticAlgorithm, simulatedAnnealing])("%o", (method) => {
  // The next best minima are at 0.99 and 1.8.
  test.each([1, 2, 3])("finds the deepest of many minima, unpolished, with seed %i", (seed) => {
    expect(method(rastrigin, seededRandom(seed), options).value).toBeLessThan(1e-3);
    expect(method(ackley, seededRandom(seed), options).value).toBeLessThan(1e-2);
  });

  test("follows Rosenbrock's valley", () => {
    expect(method(rosenbrock(2), seededRandom(1), options).value).toBeLessThan(1e-2);
  });

  test("is decided by its seed", () => {
    const brief = { populationSize: 10, generations: 5, iterations: 50 };
    const run = (seed) => method(ackley, seededRandom(seed), brief);
    expect(run(7)).toEqual(run(7));
    expect(run(7)).not.toEqual(run(8));
  });

  test("copes with a cube in which most points have no value", () => {
    const value = ([x, y]) => (x < 0.8 ? Infinity : (x - 0.9) ** 2 + (y - 0.3) ** 2);
    expect(method({ dimensions: 2, value }, seededRandom(1), options).value).toBeLessThan(1e-6);
  });
});

test("the roulette picks parents in proportion to their fitness", () => {
  const wheel = new Float64Array(4);
  const parents = [10, 11, 13, Infinity].map((value) => ({ value }));
  fillWheel(parents, wheel);
  const random = seededRandom(1);
  const picks = [0, 0, 0, 0];
  for (let turn = 0; turn < 22_500; turn++) picks[spin(wheel, random)]++;
  expect(picks.map((count) => Math.round(count / 500) * 500)).toEqual([10_000, 7500, 5000, 0]);
});

test("a Latin hypercube has one point in each slice of each axis", () => {
  const points = latinHypercube(3, 5, seededRandom(1));
  for (const axis of [0, 1, 2]) {
    expect(points.map((point) => Math.floor(5 * point[axis])).sort()).toEqual([0, 1, 2, 3, 4]);
  }
});
