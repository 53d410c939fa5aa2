import { describe, expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../index.ts";
import { day, errorOfPeak, modelOf, relativeError, start } from "./testing/helpers.ts";

const run = (body: string, days: number) => simulate(modelOf(body), { start, days }).series;
const daily = (days: number, value: (t: number) => number) =>
  Array.from({ length: days + 1 }, (_, t) => value(t));
const total = (rate: string, days: number) =>
  run(`compartments: { A: 0, X: 0 }\nflows: [{ to: X, rate: 1 }, { to: A, rate: "${rate}" }]`, days)
    .A[days];

describe("no step passes over", () => {
  test.each([
    ["a minute named by time", "if(t >= 300.4 and t < 300.401, 1000, 0)", 1],
    ["a window of a step table", "steps(t, 0, 100.25, 8, 100.5, 0)", 2],
    ["a narrow tent", "max(0, 1 - 100 * abs(t - 200.3))", 0.01],
    ["a narrow tent in the state", "max(0, 1 - 100 * abs(X - 200.3))", 0.01],
    ["a threshold that is crossed and crossed back", "if((X - 250.37)^2 < 1e-6, 1000, 0)", 2],
    ["a weekly pattern", "if(sin(2 * pi * t / 7) > 0, 1, 0)", 182],
    ["a smooth pulse", "exp(-((t - 300) / 0.25)^2)", 0.25 * Math.sqrt(Math.PI)],
    ["a branch that has no value past its threshold", "sqrt(max(4 - X, 0))", 16 / 3],
    ["a branch that begins with an infinite slope", "sqrt(max(X - 360, 0))", 16 / 3],
    ["a clamp", "clamp(X - 100, 0, 2)", 2 + 2 * 262],
  ])("%s", (_, rate, expected) => {
    expect(Math.abs(total(rate, 364) / expected - 1)).toBeLessThan(1e-5);
  });
});

describe("a state that its own switch drives back slides along the threshold", () => {
  test("and leaves it when the push gives out", () => {
    const { I, S, beta } = run(
      `
compartments: { S: 999990, I: 10 }
flows:
  - { from: S, to: I, rate: beta * S * I / 1e6 }
  - { from: I, rate: 0.1 * I }
outputs:
  beta: { formula: "if(I > 10000, 0.05, 0.3)", kind: index }`,
      1200,
    );
    // While I stands still, infections equal removals: 1,000 a day, until 0.3 S / N = 0.1.
    expect(relativeError(I.slice(40, 650), Array(610).fill(10_000))).toBeLessThan(1e-5);
    expect(S[100] - S[600]).toBeCloseTo(500_000, -1);
    expect((beta[300] * S[300]) / 1e6).toBeCloseTo(0.1, 3);
    const invariant = (t: number) => S[t] + I[t] - (1e6 / 3) * Math.log(S[t]);
    expect(invariant(1200)).toBeCloseTo(1e6 / 3 + 10_000 - (1e6 / 3) * Math.log(1e6 / 3), -1);
  });

  test("also through a latent stage, where the switching grows ever faster", () => {
    const { E, I, S } = run(
      `
compartments: { S: 1e7, E: 0, I: 10 }
flows:
  - { from: S, to: E, rate: "if(I > 10000, 0.1, 1) * S * I / 1e7" }
  - { from: E, to: I, rate: E / 2 }
  - { from: I, rate: I / 3 }`,
      730,
    );
    expect(relativeError(I.slice(100), Array(631).fill(10_000))).toBeLessThan(1e-5);
    expect(relativeError(E.slice(100), Array(631).fill(20_000 / 3))).toBeLessThan(1e-4);
    expect((S[100] - S[700]) / 2e6).toBeCloseTo(1, 5);
  });

  test("also at zero, and on two thresholds at once", () => {
    const { A, B, Done } = run(
      `
compartments: { A: 100, B: 0, Done: 0 }
flows:
  - { to: A, rate: 2 }
  - { from: A, to: B, rate: "if(A > 0, 12, 0)" }
  - { from: B, to: Done, rate: "if(B >= 50, 20, 0)" }`,
      100,
    );
    expect(
      errorOfPeak(
        A,
        daily(100, (t) => Math.max(100 - 10 * t, 0)),
      ),
    ).toBeLessThan(1e-5);
    expect(
      errorOfPeak(
        B,
        daily(100, (t) => Math.min(12 * t, 50)),
      ),
    ).toBeLessThan(1e-5);
    expect(Done[100]).toBeCloseTo(250, 3);
  });
});

test("an output reads a condition on time exactly on its day", () => {
  const { upTo, before, on } = run(
    `compartments: { A: 1 }\noutputs: { upTo: t <= 2, before: t < 2, on: t == 2 }`,
    3,
  );
  expect([[...upTo], [...before], [...on]]).toEqual([
    [1, 1, 1, 0],
    [1, 1, 0, 0],
    [0, 0, 1, 0],
  ]);
});

describe("a trigger", () => {
  const tank = modelOf(`
compartments: { X: 0 }
parameters:
  drain: { default: 0, min: 0, max: 10 }
  share: { default: 1, min: 0, max: 1 }
flows: [{ to: X, rate: 1 }, { from: X, rate: drain }]
outputs: { seen: share * X }`);
  const change = { parameter: "drain", from: start, set: 2 };

  test("reports when it switched", () => {
    const trigger = { output: "X", above: 4.5, releaseBelow: 1.25 };
    const { switches } = simulate(tank, { start, days: 12, changes: [{ ...change, trigger }] });
    expect(switches).toEqual([
      { change: 0, on: true, time: expect.closeTo(4.5, 9), date: day(4) },
      { change: 0, on: false, time: expect.closeTo(7.75, 9), date: day(7) },
      { change: 0, on: true, time: expect.closeTo(11, 9), date: day(11) },
    ]);
  });

  test("stays on without a release, and acts only within the change's dates", () => {
    const changes = [
      { ...change, from: day(3), until: day(5), trigger: { output: "X", above: 1.5 } },
    ];
    const { X } = simulate(tank, { start, days: 6, changes }).series;
    expect(errorOfPeak(X, [0, 1, 2, 3, 2, 1, 2])).toBeLessThan(1e-9);
  });

  test("is on from the start when its output begins above the level", () => {
    const changes = [{ parameter: "h", from: start, set: 1, trigger: { output: "I", above: 0.5 } }];
    const { series, switches } = simulate(catalogueModel("sir"), { start, days: 1, changes });
    expect([series.ward[0], switches[0].time]).toEqual([1, 0]);
  });

  test("whose levels nearly touch fails with the remedy", () => {
    const trigger = { output: "X", above: 1, releaseBelow: 0.9999 };
    expect(() => simulate(tank, { start, days: 9, changes: [{ ...change, trigger }] })).toThrow(
      "switched over 10000 times: set its two levels further apart",
    );
  });

  test("that undoes its own cause fails with the reason", () => {
    const trigger = { output: "seen", above: 3, releaseBelow: 2 };
    const changes = [{ parameter: "share", from: start, set: 0.1, trigger }];
    expect(() => simulate(tank, { start, days: 9, changes })).toThrow(
      /2020-03-04 .* the trigger of change 1 turns on and off without end/,
    );
  });
});
