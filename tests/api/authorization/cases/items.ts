import { catalogue } from "@cenario/model/catalogue";
import { create } from "../../../support/work.ts";
import { EDITORS, EVERYONE, MEMBERS, SECRET } from "../actors.ts";

const { document } = catalogue.find(({ id }) => id === "sir");

const INPUTS = {
  Region: {},
  Dataset: { regionId: "BR", series: [{ name: "s", kind: "DAILY", dates: [], values: [] }] },
  Model: { document },
  ParameterSet: { modelId: "sir" },
  Scenario: { regionId: "BR", parameterSetId: "brazil-march-2020", start: "2020-01-01", days: 5 },
  Comparison: { scenarioIds: ["brazil-base"] },
};

const made = (owner, type = "Region") => create(owner, type, { name: SECRET, ...INPUTS[type] });
const hidden = (operation) => ({ allowed: MEMBERS, shows: SECRET, operation });

function casesOf(type) {
  const one = type[0].toLowerCase() + type.slice(1);
  return {
    [one]: hidden(
      async ({ owner }) => `{ ${one}(id: "${(await made(owner, type)).id}") { name } }`,
    ),
    [`${one}s`]: hidden(
      async ({ owner }) => (await made(owner, type)) && `{ ${one}s { nodes { name } } }`,
    ),
    [`create${type}`]: {
      allowed: EDITORS,
      operation: ({ teamId }) =>
        `mutation ($input: ${type}Input!) { create${type}(teamId: "${teamId}", input: $input) { id } }`,
      variables: () => ({ input: { name: "New", ...INPUTS[type] } }),
    },
    [`update${type}`]: {
      allowed: EDITORS,
      operation: async ({ owner }) =>
        `mutation { update${type}(id: "${(await made(owner, type)).id}", revision: 1, input: { description: "Edited" }) { name } }`,
    },
  };
}

const change = (field, more = "", selection = "{ name }") => ({
  [field]: {
    allowed: EDITORS,
    operation: async ({ owner }) =>
      `mutation { ${field}(id: "${(await made(owner)).id}", revision: 1 ${more}) ${selection} }`,
  },
});

const runOf = async ({ owner, study }) =>
  (await owner.request(`{ scenario(id: "${study.base.id}") { run { id hash } } }`)).scenario.run;

export const cases = {
  ...Object.assign({}, ...Object.keys(INPUTS).map(casesOf)),
  item: hidden(({ study }) => `{ item(id: "${study.set.id}") { name } }`),
  items: hidden(() => `{ items(search: "${SECRET} values") { nodes { name } } }`),
  shareItem: {
    allowed: EDITORS,
    operation: async ({ owner }) =>
      `mutation { shareItem(id: "${(await create(owner, "Region", { name: "Open" })).id}", revision: 1) { id } }`,
  },
  ...change("unshareItem"),
  ...change("archiveItem"),
  ...change("unarchiveItem"),
  ...change("restoreItem", "toRevision: 1"),
  ...change("deleteItem", "", ""),
  forkItem: {
    allowed: EDITORS,
    // The outsider may write to their own team, and must still not get a copy.
    operation: ({ actor, teamId, study }) =>
      `mutation { forkItem(id: "${study.base.id}", teamId: "${actor.teamId ?? teamId}") { name } }`,
  },

  run: {
    allowed: MEMBERS,
    shows: "2021-03-01",
    operation: async (scene) => `{ run(id: "${(await runOf(scene)).id}") { dates } }`,
  },
  runs: {
    allowed: MEMBERS,
    shows: '"totalCount":1',
    operation: async (scene) =>
      (await runOf(scene)) && `{ runs(scenarioId: "${scene.study.base.id}") { totalCount } }`,
  },
  simulate: {
    allowed: EVERYONE,
    operation: () =>
      '{ simulate(input: { model: "sir", start: "2020-01-01", days: 1 }) { dates } }',
  },
  checkModel: { allowed: EVERYONE, operation: () => '{ checkModel(document: "") { message } }' },
};
