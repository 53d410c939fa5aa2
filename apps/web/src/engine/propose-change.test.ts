import { parseModel } from "@cenario/model";
import { catalogueModel } from "@cenario/model/catalogue";
import { expect, test } from "vitest";
import { proposeChange } from "./propose-change.ts";

const scenario = { start: "2020-03-01", days: 120 };

const bare = (parameters, rate) =>
  parseModel(`
format: 1
id: bare
compartments: { A: 990, B: 10, C: 0 }
parameters: { ${parameters} }
flows:
  - { from: A, to: B, rate: ${rate} }
  - { from: B, to: C, rate: B / 10 }
outputs: { B: { measure: active } }
`);

test.each([
  ["sird-notified", "r", 1.5],
  ["seir-isolation", "u", 0.5],
  ["sir", "beta", 1.5],
  ["seiris", "contact_reduction", 0.5],
  ["bed-feedback", "beta_1", 1.5],
])("relaxes %s by %s × %s", (id, parameter, scale) => {
  expect(proposeChange(catalogueModel(id), scenario, null)).toMatchObject({
    change: { parameter, scale },
    relaxes: true,
  });
});

test("acts on the day after what is known", () => {
  const { change } = proposeChange(catalogueModel("sir"), scenario, "2020-04-09");
  expect(change.from).toBe("2020-04-10");
});

test("needs no telling words, and keeps within the range", () => {
  const model = bare("k: { default: 0.2, min: 0, max: 0.25 }", "k * A * B / 1000");
  expect(proposeChange(model, scenario, null).change).toMatchObject({ parameter: "k", scale: 1.2 });
});

test("sets a parameter that is 0, and does not call a gain a relaxation", () => {
  const model = bare("k: { default: 0, min: 0, max: 1 }", "(1 - k) * A * B / 4000");
  expect(proposeChange(model, scenario, null)).toMatchObject({
    change: { parameter: "k", set: 0.5 },
    relaxes: false,
  });
});

test("has nothing to propose when nothing can change", () => {
  expect(proposeChange(bare("", "A * B / 4000"), scenario, null)).toBeNull();
});
