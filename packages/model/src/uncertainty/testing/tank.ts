import { parseModel } from "../../language/parse-model.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import type { ComparedScenario, Uncertainty } from "../index.ts";

/** Its outputs are simple formulas, so that tests know the right answers. */
export const tank = parseModel(`format: 1
id: tank
name: Tank
population: N
compartments:
  C: { initial: 0, kind: cumulative, measure: cases }
parameters:
  N: { default: 1000, min: 1, max: 1e9, fixed: true }
  inflow: { default: 10, min: 0, max: 1000 }
  crest: { default: 10, min: 0, max: 1000 }
  edge: { default: 1, min: -10, max: 10 }
flows:
  - { to: C, rate: inflow + 0 * N }
outputs:
  C:
  load: { formula: C, kind: occupancy, capacity: icu }
  wave: { formula: 100 * exp(-(t - crest) ^ 2), kind: occupancy }
  root: { formula: sqrt(edge), kind: index }
  sum: { formula: inflow + crest + edge, kind: index }
  spill: { formula: "max(0, C - 100)", kind: occupancy }
`);

/** From a Sunday. */
export const twentyDays: Scenario = { start: "2020-03-01", days: 20 };

/** The inflow is uniform within half of its value, unless `uncertainty` says otherwise. */
export function filling(scenario: Partial<Scenario> = {}, uncertainty: Uncertainty = {}) {
  return {
    model: tank,
    scenario: { ...twentyDays, ...scenario },
    uncertainty: { parameters: ["inflow"], relative: 0.5, draws: 512, ...uncertainty },
  } satisfies ComparedScenario;
}

export const halvedFromDayTen = {
  changes: [{ parameter: "inflow", from: "2020-03-11", scale: 0.5 }],
};
