import { create } from "./work.ts";

export const START_DRAWS =
  "mutation ($id: ID!, $views: [DrawsViewInput!]) { startDraws(id: $id, views: $views) { id } }";

export async function startDraws(member, { id }, views = null) {
  return (await member.request(START_DRAWS, { id, views })).startDraws.id;
}

const BALLAST = Array.from({ length: 40 }, (_, k) => `  u${k}: { formula: ${"k + ".repeat(90)}k }`);

/** `workPerRequest` counts every term of every formula, and those that nothing uses cost no time. */
const HEAVY_ON_PAPER = `format: 1
id: tank
name: Tank
compartments:
  A: { initial: 1000, kind: occupancy }
parameters:
  k: { default: 0.02, min: 0, max: 1 }
expressions:
${BALLAST.join("\n")}
flows:
  - { from: A, rate: k * A }
outputs:
  A:
`;

/** A comparison whose draws are too many for a request, and yet quick. */
export async function createLargeEnsemble(member) {
  const model = await create(member, "Model", { name: "Tank", document: HEAVY_ON_PAPER });
  const region = await create(member, "Region", { name: "Large", population: 1_000 });
  const set = await create(member, "ParameterSet", { name: "Large", modelId: model.id });
  const base = await create(member, "Scenario", {
    ...{ name: "Large", regionId: region.id, parameterSetId: set.id },
    ...{ start: "2021-03-01", days: 100 },
    solver: { method: "RK4", stepDays: 0.1 },
    uncertainty: { parameters: ["k"], relative: 0.3, draws: 8_192 },
  });
  const comparison = await create(member, "Comparison", { name: "Large", scenarioIds: [base.id] });
  return { base, comparison };
}
