import { describe, expect, test } from "vitest";
import { lBfgsB } from "./l-bfgs-b.ts";
import { LeastSquares } from "./least-squares.ts";
import { cauchyPoint, minimiseInSubspace } from "./quadratic-model.ts";
import { beale, powellSingular, rosenbrock } from "./testing/standard-functions.ts";

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const leastSquares = (problem, start, options) =>
  new LeastSquares(problem).minimise(start, options);

describe.each([lBfgsB, leastSquares])("%o", (method) => {
  const solve = (problem, start) =>
    problem.decode(method(problem, Float64Array.from(start), { iterations: 200 }).point);

  test("solves Rosenbrock's function in 2 and 10 dimensions", () => {
    expect(solve(rosenbrock(2), [0.2, 0.75])).toEqual(near([1, 1], 4));
    expect(solve(rosenbrock(10), Array(10).fill(0.5))).toEqual(near(Array(10).fill(1), 3));
  });

  test("solves Beale's function, and Powell's, which is singular at its minimum", () => {
    expect(solve(beale, [0.6, 0.5])).toEqual(near([3, 0.5], 4));
    expect(solve(powellSingular, [7 / 9, 3 / 9, 4 / 9, 5 / 9])).toEqual(near([0, 0, 0, 0], 2));
  });

  test("ends exactly on a bound that cuts the valley, even from a corner", () => {
    expect(solve(rosenbrock(2, -2, 0.5), [0, 1])).toEqual([0.5, expect.closeTo(0.25, 5)]);
  });

  test("stays at a start that has no value", () => {
    const nowhere = { ...rosenbrock(2), value: () => Infinity, evaluate: () => Infinity };
    expect(solve(nowhere, [0.5, 0.5])).toEqual([0, 0]);
  });
});

test("least squares can hold one coordinate", () => {
  const problem = rosenbrock(2);
  const { point } = leastSquares(problem, Float64Array.of(0.25, 0), {
    iterations: 20,
    fixedAxis: 0,
  });
  expect(problem.decode(point)).toEqual([-1, expect.closeTo(1, 6)]);
});

test("least squares nears a bound that has no value, and still fits the other coordinates", () => {
  const problem = rosenbrock(2, -2, 0.5);
  const evaluate = (point, into) => (point[0] === 1 ? Infinity : problem.evaluate(point, into));
  const start = Float64Array.of(0.9, 0);
  const { point } = leastSquares({ ...problem, evaluate }, start, { iterations: 50 });
  expect(problem.decode(point)).toEqual(near([0.5, 0.25], 4));
});

test("the Cauchy point bends at a bound, and the subspace step keeps that bound", () => {
  const model = {
    point: Float64Array.of(0.1, 0.5, 0.5),
    gradient: Float64Array.of(1, -0.2, -0.2),
    hessian: [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0), Float64Array.of(0, 0, 3)],
  };
  const cauchy = cauchyPoint(model);
  expect([...cauchy]).toEqual(near([0, 0.6, 0.6], 12));
  expect([...minimiseInSubspace(model, cauchy)]).toEqual(near([0, 0.7, 0.5 + 0.2 / 3], 12));
});
