import { parseModel } from "@cenario/model";
import { compareScenarios, type Comparison } from "@cenario/model/uncertainty";
import { expect, test } from "vitest";
import { joinOutputs, narrow } from "./assemble.ts";

const model = parseModel(`format: 1
id: tank
name: Tank
compartments:
  A: { initial: 1000, kind: occupancy }
parameters:
  k: { default: 0.1, min: 0, max: 1 }
flows:
  - { from: A, rate: k * A }
outputs:
  A:
  half: { formula: A / 2, kind: occupancy }
  root: { formula: sqrt(k - 0.08), kind: index }
`);

const scenarios = [0.1, 0.12].map((k) => ({
  model,
  scenario: { start: "2020-03-01", days: 9, parameters: { k } },
  uncertainty: { parameters: ["k"], relative: 0.5, draws: 64 },
}));
const extent = { levels: [0.9, 0.1], densityDates: ["2020-03-05"], sensitivity: true };
const draw = (outputs: string[], more = {}): Comparison =>
  compareScenarios({ scenarios, outputs, ...extent, ...more });

test("outputs drawn alone join into the result of drawing them together", () => {
  expect(joinOutputs([draw(["half"]), draw(["A"])])).toEqual(draw(["half", "A"]));
});

test("they are not joined if draws fail for one of them only", () => {
  expect(joinOutputs([draw(["A"]), draw(["root"])])).toBeNull();
});

test("a result narrows to that of asking for less", () => {
  const less = { levels: [0.1], densityDates: [], sensitivity: false };
  expect(narrow(draw(["A"]), less)).toEqual(draw(["A"], less));
});
