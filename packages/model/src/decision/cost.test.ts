import { expect, test, vi } from "vitest";
import type { createRunner } from "../scenario/create-runner.ts";
import { compareScenarios, comparisonRuns } from "../uncertainty/index.ts";
import { filling } from "../uncertainty/testing/tank.ts";
import { decide, decisionRuns, sweep, sweepRuns } from "./index.ts";

const counter = vi.hoisted(() => ({ runs: 0 }));

// The real runner, counted.
vi.mock("../scenario/create-runner.ts", async (importOriginal) => {
  const real = await importOriginal<{ createRunner: typeof createRunner }>();
  const counted: typeof createRunner = (...settings) => {
    const runner = real.createRunner(...settings);
    const run: typeof runner.run = (values, into) => {
      counter.runs++;
      return runner.run(values, into);
    };
    const runMany: typeof runner.runMany = (rows, count, into) => {
      counter.runs += count;
      return runner.runMany(rows, count, into);
    };
    return { ...runner, run, runMany };
  };
  return { createRunner: counted };
});

const lever = { kind: "parameter", parameter: "inflow" } as const;
const central = {
  ...filling({}, { draws: 32 }),
  output: "load",
  limit: 150,
  lever,
  levers: [lever],
};
const likely = { ...central, probability: 0.9 };
const chaos = {
  scenarios: [0, 1].map((seed) => filling({}, { method: "polynomial-chaos", draws: 32, seed })),
  outputs: ["spill"],
  sensitivity: true,
};

test.each([
  ["a decision", () => decisionRuns(central), () => decide(central)],
  ["a decision with draws", () => decisionRuns(likely), () => decide(likely)],
  ["a sweep", () => sweepRuns(central), () => sweep(central)],
  ["a sweep with draws", () => sweepRuns(likely), () => sweep(likely)],
  ["chaos that hands over", () => comparisonRuns(chaos), () => compareScenarios(chaos)],
])("the stated cost of %s takes no run, and is a fair upper bound", (_, cost, work) => {
  counter.runs = 0;
  const stated = cost();
  expect(counter.runs).toBe(0);
  work();
  expect(counter.runs).toBeLessThanOrEqual(stated);
  expect(counter.runs).toBeGreaterThan(stated / 10);
});
