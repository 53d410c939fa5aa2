import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { InputError, RunError, simulate } from "../index.ts";
import { modelOf, start } from "./testing/helpers.ts";

const run = (body: string, days = 30) => simulate(modelOf(body), { start, days }).series;
const draining = "compartments: { S: 105 }\nflows: [{ from: S, rate: 10 }]";

test("a compartment that is truly driven negative fails with the date and the reason", () => {
  expect(() => run(draining)).toThrow(
    "The run failed on 2020-03-11 (day 10.5) because S falls below zero: its flows take out more than it holds.",
  );
  expect(() => run(draining)).toThrow(RunError);
  expect(() => run(draining)).toThrow(InputError);
});

test("what would fail after the horizon does not", () => {
  expect(run(draining, 10).S[10]).toBeCloseTo(5, 9);
  expect(
    run("compartments: { X: 1 }\nflows: [{ to: X, rate: X^2 / 10.01 }]", 10).X[10],
  ).toBeCloseTo(1001, -1);
});

test.each([
  [
    "compartments: { X: 1 }\nflows: [{ to: X, rate: X^2 / 10.5 }]",
    /day 10.5\) because X grows without bound/,
  ],
  [
    "compartments: { X: 1 }\nflows: [{ to: X, rate: 100 * X }]",
    /day 7.*because X grows without bound/,
  ],
  [
    "compartments: { X: 1 }\nflows: [{ to: X, rate: sqrt(4.5 - t) }]",
    /day 4.5\) because a flow of X is not a finite number/,
  ],
  ["compartments: { X: 1 }\nflows: [{ to: X, rate: 1 / abs(4.5 - t) }]", /day 4.5\) because/],
  ["compartments: { X: 1 }\nflows: [{ to: X, rate: 1 / (4.5 - t)^2 }]", /day 4.5\) because/],
  [
    "compartments: { X: 0 }\nflows: [{ to: X, rate: 'if(X / X > 1, 1, 2)' }]",
    /day 0\) because a flow of X is not/,
  ],
  [
    "compartments: { X: 1 }\nflows: [{ to: X, rate: 'if(sqrt(4.5 - t) < 9, 1, 2)' }]",
    /day 4.5\) because a flow of X is not/,
  ],
  [
    "compartments: { X: 1, Y: 0 }\nflows: [{ from: X, to: Y, rate: 1e16 * X }]",
    /X changes too fast to be followed/,
  ],
  ["compartments: { X: 3 - 5 }", /day 0\) because the initial value of X is -2/],
  ["compartments: { X: 0 / 0 }", /the initial value of X is not a number/],
  [
    "compartments: { X: 1 }\noutputs: { y: 1 / (7 - t) }",
    /day 7\) because the output y is not a finite number/,
  ],
  ["compartments: { X: 1 }\noutputs: { y: 3 - t }", /day 4\) because the output y is negative/],
  ["compartments: { X: 1 }\noutputs: { y: 'delay(X, -1)' }", /look for a negative delay/],
  ["compartments: { X: 9 }\nflows: [{ to: X, rate: 1e6 * cos(1e6 * t) }]", /used up its budget/],
])("%s fails with %s", (body, message) => {
  expect(() => run(body)).toThrow(message);
});

test("a count that is a difference of compartments ends at zero, and not in failure", () => {
  const { I } = run(
    `
compartments: { S: 1e7 - 10, R: 0 }
flows: [{ from: S, rate: 6 * S * I / 1e7 }, { to: R, rate: 2 * I }]
outputs: { I: 1e7 - S - R }`,
    365,
  );
  expect(Math.min(...I)).toBe(0);
  expect(I[365]).toBeLessThan(10);
});

test("an index may be negative", () => {
  expect(run("compartments: { X: 1 }\noutputs: { y: { formula: 3 - t, kind: index } }").y[5]).toBe(
    -2,
  );
});

test("a fixed step that is too long for the rates says so", () => {
  const scenario = {
    start,
    days: 60,
    parameters: { beta: 12, gamma: 3 },
    solver: { method: "rk4", stepDays: 1 },
  };
  expect(() => simulate(catalogueModel("sir"), scenario)).toThrow(/the fixed step is too long/);
});

test("a failed run leaves nothing behind for the next", () => {
  const model = catalogueModel("seir-isolation");
  const before = simulate(model, { start, days: 50 });
  expect(() => simulate(model, { start, days: 50, parameters: { tau_i: 0 } })).toThrow(RunError);
  simulate(model, { start, days: 50, parameters: { tau_c: 1e-4 } });
  expect(simulate(model, { start, days: 50 })).toEqual(before);
});
