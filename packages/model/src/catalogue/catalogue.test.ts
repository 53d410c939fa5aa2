import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { resolveParameters, simulate, translateModel } from "../index.ts";
import { start } from "../solver/testing/helpers.ts";
import { catalogue, catalogueModel } from "./index.ts";

describe.each(catalogue.map(({ id }) => id))("%s", (id) => {
  const model = catalogueModel(id);
  const described = (each) => [
    ...each.compartments,
    ...each.parameters,
    ...each.inputs,
    ...each.expressions,
    ...each.outputs,
  ];

  test("is credited and explained", () => {
    expect(model).toMatchObject({ id, population: "N" });
    const { credit, assumptions, weaknesses } = model;
    for (const text of [
      credit,
      assumptions,
      weaknesses,
      ...described(model).map((each) => each.meaning),
    ]) {
      expect(text.length).toBeGreaterThan(0);
    }
  });

  test("is wholly in Portuguese on request, and still the same model", () => {
    const translated = translateModel(model, "pt");
    const words = (each) => [
      each.description,
      ...each.assumptions,
      ...each.weaknesses,
      ...described(each).flatMap(({ meaning, label, unit }) =>
        [meaning, label, unit].filter(Boolean),
      ),
    ];
    expect(words(translated)).toHaveLength(words(model).length);
    expect(words(translated).filter((text) => words(model).includes(text))).toEqual([]);
    expect(simulate(translated, { start, days: 9 })).toEqual(simulate(model, { start, days: 9 }));
    expect(translateModel(model, "en")).toBe(model);
  });
});

test("an unknown id gets a suggestion", () => {
  expect(() => catalogueModel("seir-isolaton")).toThrow(
    expect.objectContaining({
      field: "model",
      message: 'There is no model "seir-isolaton". Did you mean "seir-isolation"?',
    }),
  );
});

test.each([
  ["seir-isolation", { u: 0 }, "I", 1_237_598],
  ["seir-isolation", {}, "I", 74_791],
  ["seiris", { isolated_share: 0.8 }, "infected", 117_037],
  ["seiris", {}, "infected", 75_555],
])("%s with %j has the recomputed peak", (id, parameters, output, peak) => {
  const values = simulate(catalogueModel(id), { start, days: 730, parameters }).series[output];
  expect(Math.max(...values) / peak).toBeCloseTo(1, 4);
});

const fits = "../shared/data/fits";

test.skipIf(!existsSync(fits))("ranges hold the bounds of the calibration targets", () => {
  for (const file of readdirSync(fits)) {
    const { model, parameters, free } = JSON.parse(readFileSync(`${fits}/${file}`, "utf8"));
    for (const side of [0, 1]) {
      const bounds = Object.fromEntries(Object.keys(free).map((name) => [name, free[name][side]]));
      expect(resolveParameters(catalogueModel(model), { ...parameters, ...bounds })).toMatchObject(
        bounds,
      );
    }
  }
});
