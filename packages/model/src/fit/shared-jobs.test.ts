import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fit } from "./index.ts";

const folder = new URL("../../../../../shared/data/fits/", import.meta.url);
const including = (...names) => expect.arrayContaining(names);

describe.skipIf(!existsSync(folder)).each([
  ["italy", 0.040573, including("b", "r", "tau3")],
  ["brazil", 0.212853, including("theta", "m")],
  ["south-korea", 0.1739, including("theta")],
  ["boarding-school", 3874.357, []],
  ["minas-gerais-sir", 4.9e5, ["beta", "gamma"]],
])("%s", (name, bestOfSciPy, undetermined) => {
  test.each([1, 2, 3])("comes within 1%% of SciPy and is honest, with seed %i", (seed) => {
    const job = JSON.parse(readFileSync(new URL(`${name}.json`, folder), "utf8"));
    for (const method of new Set([job.method, "differential-evolution"])) {
      const result = fit({ ...job, method, seed, draws: 0 });
      expect(Math.abs(result.objective / bestOfSciPy - 1)).toBeLessThan(0.01);
      expect(result.undetermined).toEqual(undetermined);
    }
  });
});

// The best fit lies beside durations of 0, where the model can't be run.
test.skipIf(!existsSync(folder))("the isolation study's own fit finds its whole ridge", () => {
  const cumulative = readFileSync(new URL("../brazil-states.csv", folder), "utf8")
    .split("\n")
    .map((line) => line.split(","))
    .filter(([region, date]) => region === "BR-MG" && date <= "2020-06-30")
    .map(([, , cases]) => Number(cases));
  const { objective, estimates } = fit({
    model: "seir-isolation",
    start: "2020-03-08",
    free: { R0: [0, 6], tau_c: [0, 14], tau_i: [0, 7], u: [0, 0.7] },
    observed: { cumulative },
    method: "genetic-algorithm",
    draws: 0,
  });
  expect(objective).toBeLessThan(4.8e7);
  expect(estimates.at(-1)).toMatchObject({ name: "u", determined: false, interval: [0, 0.7] });
});
