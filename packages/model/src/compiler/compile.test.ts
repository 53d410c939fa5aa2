import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../index.ts";
import { structureOf } from "../scenario/prepare.ts";
import { errorOfPeak, modelOf, start } from "../solver/testing/helpers.ts";
import { emitSource } from "./compile.ts";
import { buildSystem } from "./system.ts";

const structure = (outputs: string[]) => structureOf({ start, days: 1 }, outputs);

test("no name or prose of a document reaches generated code", () => {
  const model = modelOf(`
compartments: { zebraA: { initial: zebraP, meaning: "*/ zebra() /*" } }
parameters: { zebraP: { default: 1, min: 0, max: 2 } }
inputs: { zebraI: {} }
expressions: { zebraE: "min(zebraA, zebraI)" }
flows: [{ from: zebraA, rate: zebraE }]
outputs: { zebraO: "delay(zebraA, 1)" }`);
  const scenario = {
    start,
    days: 1,
    inputs: { zebraI: [1] },
    changes: [
      { parameter: "zebraP", from: start, set: 2, trigger: { output: "zebraO", above: 1 } },
    ],
  };
  const full = structureOf(scenario, ["zebraO"]);
  expect(emitSource(buildSystem(model, full), full)).not.toMatch(/zebra/);
});

test("only the compartments that the outputs need are solved", () => {
  const solved = (output: string) =>
    buildSystem(catalogueModel("sird-notified"), structure([output])).states.map(
      ({ name }) => name,
    );
  expect([solved("icu"), solved("D")]).toEqual([
    ["S", "I"],
    ["S", "I", "D"],
  ]);
});

test("a step divides by no parameter", () => {
  const system = buildSystem(catalogueModel("seiris"), structure(["infected"]));
  const moving = system.nodes.filter(({ pace }) => pace > 1).map(({ kind }) => kind);
  expect(new Set(moving)).toEqual(new Set(["state", "add", "subtract", "multiply"]));
});

test.each([undefined, { method: "rk4" }])(
  "loops give a large model what unrolled code gives its parts (%j)",
  (solver) => {
    const groups = Array.from({ length: 60 }, (_, index) => index);
    const model = modelOf(`
compartments: { ${groups.map((g) => `S${g}: 1000, I${g}: 1`).join(", ")} }
flows: [${groups.map((g) => `{ from: S${g}, to: I${g}, rate: "(0.5 - 0.2 * ramp(9.5, 20)) * S${g} * I${g} / 1000" }, { from: I${g}, rate: "min(I${g} / 9, 20)" }`).join(", ")}]
outputs: { late: "delay(I7, 2.5)" }`);
    const scenario = { start, days: 60, solver };
    const whole = simulate(model, scenario).series;
    const part = simulate(model, scenario, { outputs: ["I7", "late"] }).series;
    for (const name in part) expect(errorOfPeak(whole[name], part[name])).toBeLessThan(1e-10);
  },
);
