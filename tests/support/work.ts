// Short ways to make and change a team's items.

export const createMutation = (type) =>
  `mutation ($teamId: ID!, $input: ${type}Input!) { item: create${type}(teamId: $teamId, input: $input) { id revision name } }`;

export const updateMutation = (type) =>
  `mutation ($id: ID!, $revision: Int!, $input: ${type}Patch!) { item: update${type}(id: $id, revision: $revision, input: $input) { id revision name } }`;

/** For `shareItem`, `archiveItem` and their like. */
export const itemMutation = (name, more = "") =>
  `mutation ($id: ID!, $revision: Int!) { item: ${name}(id: $id, revision: $revision ${more}) ${name === "deleteItem" ? "" : "{ id revision name }"} }`;

export const PUBLISH =
  "mutation ($id: ID!, $input: PublishInput) { publish(comparisonId: $id, input: $input) { slug latestVersion } }";

export async function create(member, type, input) {
  return (await member.request(createMutation(type), { teamId: member.teamId, input })).item;
}

export async function latest(member, { id }) {
  return (await member.request("query ($id: ID!) { item(id: $id) { id revision name } }", { id }))
    .item;
}

export async function update(member, type, item, input) {
  return (await member.request(updateMutation(type), { ...(await latest(member, item)), input }))
    .item;
}

export async function act(member, name, item, more = "") {
  return (await member.request(itemMutation(name, more), await latest(member, item))).item;
}

export const share = (member, item) => act(member, "shareItem", item, "withDependencies: true");

export async function publish(member, comparison, input = {}) {
  return (await member.request(PUBLISH, { id: comparison.id, input })).publish;
}

/** A private comparison of two `sir` scenarios in a town of 10,000, with all that it uses. */
export async function createStudy(member, title = "Town", modelId = "sir") {
  const region = await create(member, "Region", {
    name: title,
    population: 10_000,
    icuBeds: [{ beds: 100 }],
  });
  const dataset = await create(member, "Dataset", {
    name: `${title} reports`,
    regionId: region.id,
    credit: "The town's health office",
    series: [
      {
        name: "cases",
        kind: "CUMULATIVE",
        measure: "CASES",
        dates: ["2021-03-01", "2021-03-02", "2021-03-04"],
        values: [1, 2, 4],
      },
    ],
  });
  const set = await create(member, "ParameterSet", {
    name: `${title} values`,
    modelId,
    values: [{ name: "beta", value: 0.4 }],
  });
  const common = { regionId: region.id, parameterSetId: set.id, start: "2021-03-01", days: 120 };
  const base = await create(member, "Scenario", { ...common, name: `${title} base` });
  const measure = await create(member, "Scenario", {
    ...common,
    name: `${title} isolation`,
    changes: [{ parameter: "beta", from: "2021-03-15", scale: 0.5 }],
  });
  const comparison = await create(member, "Comparison", {
    name: `${title} compared`,
    scenarioIds: [base.id, measure.id],
  });
  return { region, dataset, set, base, measure, comparison };
}
