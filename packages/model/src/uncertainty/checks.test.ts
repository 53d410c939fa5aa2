import { expect, test } from "vitest";
import {
  checkComparison,
  checkUncertainty,
  compareScenarios,
  type ComparisonRequest,
} from "./index.ts";
import { filling, tank, twentyDays } from "./testing/tank.ts";

const given = (shape: object) => ({ distributions: [{ parameter: "edge", ...shape }] });

test.each<[string, object]>([
  ["parameters", { parameters: [] }],
  ["parameters[0]", { parameters: ["constructor"] }],
  ["parameters[1]", { parameters: ["inflow", "inflow"] }],
  ["relative", { relative: 10 }],
  ["relative", { relative: undefined }],
  ["method", { method: "guess" }],
  ["draws", { draws: 1.5 }],
  ["seed", { seed: -1 }],
  ["distributions[0].kind", given({ kind: "beta" })],
  ["distributions[0].max", given({ kind: "uniform", min: 2, max: 1 })],
  ["distributions[0].sd", given({ kind: "normal", sd: NaN })],
  ["distributions[0].median", given({ kind: "log-normal", median: 0, sdLog: 1 })],
  ["distributions[0].mode", given({ kind: "triangular", min: 2, max: 3 })],
  ["distributions[0]", given({ kind: "uniform", min: 20, max: 30 })],
  ["fit.rows", { fit: { parameters: ["edge"], rows: [] } }],
  ["fit.rows[1]", { fit: { parameters: ["edge"], rows: [[1], []] } }],
  ["fit.rows[0][0]", { fit: { parameters: ["edge"], rows: [[11]] } }],
  ["parameters[0]", { fit: { parameters: ["inflow"], rows: [[1]] } }],
])("a mistake in uncertainty.%s is named", (field, mistake) => {
  expect(() => checkUncertainty(tank, twentyDays, filling({}, mistake).uncertainty)).toThrow(
    expect.objectContaining({ name: "InputError", field: `uncertainty.${field}` }),
  );
});

const steps = ["2020-03-05", "2020-03-02"].map((from) => ({ from, beds: 1 }));

test.each<[string, Partial<ComparisonRequest>]>([
  ["scenarios", { scenarios: [] }],
  ["scenarios[1].scenario.days", { scenarios: [filling(), filling({ days: -1 })] }],
  ["scenarios[0].uncertainty.draws", { scenarios: [filling({}, { draws: 0 })] }],
  ["scenarios[0].beds.icu[1].from", { scenarios: [{ ...filling(), beds: { icu: steps } }] }],
  [
    "scenarios[0].population",
    { scenarios: [{ ...filling(), model: { ...tank, population: null } }], per100k: true },
  ],
  ["outputs", { outputs: [] }],
  ["outputs[1]", { outputs: ["C", "__proto__"] }],
  ["outputs[0]", { outputs: ["wave"], view: { quantity: "new" } }],
  ["view.from", { view: { from: "1 March" } }],
  ["levels[0]", { levels: [97.5] }],
  ["interval", { interval: 95 }],
  ["densityDates[0]", { densityDates: ["2021-01-01"] }],
])("a mistake in %s is named", (field, mistake) => {
  expect(() => checkComparison({ scenarios: [filling()], outputs: ["C"], ...mistake })).toThrow(
    expect.objectContaining({ name: "InputError", field }),
  );
});

test("a scenario that fails at its own values is named", () => {
  const scenarios = [filling(), filling({ parameters: { edge: -1 } })];
  expect(() => compareScenarios({ scenarios, outputs: ["root"] })).toThrow(
    expect.objectContaining({ field: "scenarios[1].scenario" }),
  );
});
