import { create } from "../../../support/work.ts";
import { EDITORS, EVERYONE, SECRET } from "../actors.ts";

const INPUT = `{ model: "sir", start: "2020-01-01", days: 5 }`;
const LEVER = `{ parameter: "beta", max: 1 }`;

const questioned = ({ owner, study }) =>
  create(owner, "Comparison", {
    name: SECRET,
    scenarioIds: [study.base.id],
    questions: [
      { scenarioId: study.base.id, kind: "SWEEP", levers: [{ parameter: "beta" }], output: "I" },
    ],
  });

export const cases = {
  decide: {
    allowed: EVERYONE,
    operation: () =>
      `{ decide(input: ${INPUT}, question: { lever: ${LEVER}, output: "I", limit: 9 }) { verdict } }`,
  },
  sweep: {
    allowed: EVERYONE,
    operation: () =>
      `{ sweep(input: ${INPUT}, question: { levers: [${LEVER}], output: "I" }) { peak } }`,
  },
  addQuestion: {
    allowed: EDITORS,
    operation: async (scene) =>
      `mutation { addQuestion(id: "${(await questioned(scene)).id}", revision: 1, question: { scenarioId: "${scene.study.base.id}", kind: DECISION, levers: [${LEVER}], output: "icu" }) { name } }`,
  },
  removeQuestion: {
    allowed: EDITORS,
    operation: async (scene) =>
      `mutation { removeQuestion(id: "${(await questioned(scene)).id}", revision: 1, position: 0) { name } }`,
  },
  branchScenario: {
    allowed: EDITORS,
    operation: ({ study, teamId }) =>
      `mutation { branchScenario(id: "${study.base.id}", teamId: "${teamId}", input: { name: "Branch", values: [{ lever: ${LEVER}, value: 0.2 }] }) { name } }`,
  },
};
