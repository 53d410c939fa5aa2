import { describe, expect, test } from "vitest";
import { compareScenarios } from "./index.ts";
import { brazil, worstErrors, worstIndexError } from "./testing/reference.ts";

describe.each(["sampling", "polynomial-chaos"] as const)("at its defaults, %s", (method) => {
  test.each([undefined, 2])("meets the reference's bands, with seed %s", (seed) => {
    const comparison = compareScenarios(brazil({ method, seed }));
    expect(comparison.scenarios.map(({ draws }) => draws?.method)).toEqual([method, method]);
    expect(comparison.pairedMethod).toBe(method);
    const errors = worstErrors(comparison);
    expect(errors.mean).toBeLessThan(0.01);
    expect(errors.sd).toBeLessThan(0.02);
    expect(errors.quantile).toBeLessThan(0.03);
  });

  test("meets the reference's Sobol indices", () => {
    const scenarios = brazil({ method }).scenarios.slice(0, 1);
    const comparison = compareScenarios({ scenarios, outputs: ["notified"], sensitivity: true });
    expect(worstIndexError(comparison)).toBeLessThan(0.02);
  });
});
