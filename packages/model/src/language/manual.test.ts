import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LANGUAGE_FUNCTIONS, parseModel, simulate, translateModel } from "../index.ts";
import { start } from "../solver/testing/helpers.ts";

const manual = readFileSync(new URL("../../../../docs/model-language.md", import.meta.url), "utf8");

test("the manual's example runs, and is translated", () => {
  const blocks = [...manual.matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);
  const model = translateModel(parseModel(blocks.join("\n")), "pt-BR");
  const { icu, I } = simulate(model, { start, days: 50 }).series;
  expect(icu[50] / I[41]).toBeCloseTo(0.02, 12);
  expect(model.outputs[0]).toMatchObject({ label: "Leitos de UTI necessários", unit: "pessoas" });
});

test("the manual has every function", () => {
  for (const { name } of LANGUAGE_FUNCTIONS) expect(manual).toMatch(new RegExp(`\`${name}[(\`]`));
});
