import { parseModel, type Model, type Scenario } from "@cenario/model";
import type { ComparisonRequest } from "@cenario/model/uncertainty";

export const START = "2020-03-01";

/** The bands of some outputs, with every parameter that can change drawn within 10%. */
export function bandsOf(
  model: Model,
  scenario: Omit<Scenario, "start">,
  draws: number,
  outputs: string[],
): ComparisonRequest {
  const parameters = model.parameters
    .filter((parameter) => parameter.changeable && parameter.default > 0)
    .map(({ name }) => name);
  const uncertainty = { parameters, relative: 0.1, draws };
  return { scenarios: [{ model, scenario: { start: START, ...scenario }, uncertainty }], outputs };
}

/** One epidemic in groups of three compartments. It takes the same steps however many there are. */
export function groupsModel(count: number): Model {
  const groups = Array.from({ length: count }, (_, group) => group);
  const lines = (line: (group: number) => string): string => groups.map(line).join("\n");
  return parseModel(`format: 1
id: groups
compartments:
${lines((g) => `  S${g}: 100000\n  E${g}: 1\n  I${g}: 0`)}
parameters:
  beta: { default: 0.6, min: 0, max: 10 }
  sigma: { default: 0.3, min: 0, max: 10 }
  gamma: { default: 0.2, min: 0, max: 10 }
flows:
${lines((g) => `  - { from: S${g}, to: E${g}, rate: beta * S${g} * infected / ${count * 100_000} }`)}
${lines((g) => `  - { from: E${g}, to: I${g}, rate: sigma * E${g} }`)}
${lines((g) => `  - { from: I${g}, rate: gamma * I${g} }`)}
outputs:
  infected: { formula: ${groups.map((g) => `I${g}`).join(" + ")} }`);
}
