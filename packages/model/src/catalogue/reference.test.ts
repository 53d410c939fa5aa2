import { expect, test } from "vitest";
import { simulate } from "../index.ts";
import { day, errorOfPeak, start } from "../solver/testing/helpers.ts";
import cases from "./fixtures/trajectories.json";
import { catalogueModel } from "./index.ts";

const solvers = [undefined, { method: "rk4", stepDays: 0.1 }];

test.each(solvers.flatMap((solver) => cases.map((each) => ({ ...each, solver }))))(
  "$name agrees with SciPy to 1e-5 of each peak ($solver.method)",
  ({ model, days, parameters, changes, at, values, solver }) => {
    const dated = changes.map(({ day: from, untilDay, ...change }) => ({
      ...change,
      from: day(from),
      until: untilDay && day(untilDay),
    }));
    const { series } = simulate(catalogueModel(model), {
      start,
      days,
      parameters,
      changes: dated,
      solver,
    });
    for (const [name, expected] of Object.entries(values)) {
      const actual = at.map((index) => series[name][index]);
      expect(errorOfPeak(actual, expected), name).toBeLessThan(1e-5);
    }
  },
);
