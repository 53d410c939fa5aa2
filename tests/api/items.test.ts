import { describe, expect, test } from "vitest";
import { addMember, signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import {
  act,
  create,
  createMutation,
  createStudy,
  itemMutation,
  latest,
  share,
  update,
  updateMutation,
} from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const editor = await addMember(owner, "Editor", "EDITOR");
const outsider = await signUp(server, "Outsider");

const read = async (member, type, { id }, fields) =>
  (await member.request(`{ it: ${type}(id: "${id}") { ${fields} } }`)).it;
const refuseCreate = (member, type, input) =>
  member.refusal(createMutation(type), { teamId: member.teamId, input });
const refuseUpdate = async (type, item, input) =>
  owner.refusal(updateMutation(type), { ...(await latest(owner, item)), input });
const refuseTo = async (name, item) => owner.refusal(itemMutation(name), await latest(owner, item));

describe("editing", () => {
  test("a patch changes only its fields, and null clears one", async () => {
    const region = await create(owner, "Region", {
      name: "A",
      code: "01",
      population: 5,
      parentId: "BR",
    });
    await update(owner, "Region", region, { population: null, icuBeds: [{ beds: 2 }] });
    expect(
      await read(owner, "region", region, "code population parent { id } icuBeds { from beds }"),
    ).toEqual({
      code: "01",
      population: null,
      parent: { id: "BR" },
      icuBeds: [{ from: null, beds: 2 }],
    });
    expect(await refuseUpdate("Region", region, { name: null })).toMatchObject({ field: "name" });
  });

  test("of edits made at once from one revision, one is saved and the rest conflict", async () => {
    const region = await create(owner, "Region", { name: "Contested" });
    const answers = await Promise.all(
      [1, 2, 3, 4].map((population) =>
        editor.send(updateMutation("Region"), { ...region, input: { population } }),
      ),
    );
    const conflicts = answers.filter(({ errors }) => errors).map(({ errors }) => errors[0]);
    expect(conflicts).toHaveLength(3);
    expect(conflicts[0]).toMatchObject({
      message:
        "Editor has changed “Contested”: it is at revision 2, and you began from 1. Nothing was saved.",
      extensions: { code: "CONFLICT", revision: 2 },
    });
    expect((await read(owner, "region", region, "population")).population).toBe(
      answers.findIndex(({ data }) => data) + 1,
    );
  });

  test("history says who changed what, and brings it back", async () => {
    const region = await create(owner, "Region", { name: "Old", population: 10 });
    await update(editor, "Region", region, { population: 20, code: "X" });
    await update(editor, "Region", region, { population: 20 });
    await act(owner, "restoreItem", region, "toRevision: 1");
    const { history, ...fields } = await read(
      owner,
      "region",
      region,
      "population code history { nodes { number action authorName changes { field before after } } }",
    );
    expect(fields).toEqual({ population: 10, code: null });
    expect(
      history.nodes.map(({ number, action, authorName }) => [number, action, authorName]),
    ).toEqual([
      [3, "RESTORED", "Owner"],
      [2, "EDITED", "Editor"],
      [1, "CREATED", "Owner"],
    ]);
    expect(history.nodes[1].changes).toEqual([
      { field: "population", before: 10, after: 20 },
      { field: "code", before: null, after: "X" },
    ]);
  });

  test("nothing can be its own ancestor", async () => {
    const parent = await create(owner, "Region", { name: "Parent" });
    const child = await create(owner, "Region", { name: "Child", parentId: parent.id });
    expect((await refuseUpdate("Region", parent, { parentId: child.id })).message).toBe(
      "parentId: “Parent” would be its own ancestor.",
    );
  });

  const set = { name: "x", modelId: "sir" };
  const scenario = {
    name: "x",
    regionId: "BR",
    parameterSetId: "brazil-march-2020",
    start: "2020-01-01",
    days: 9,
  };
  const series = { name: "s", kind: "DAILY", dates: ["2020-01-02", "2020-01-01"], values: [1, 2] };
  test.each([
    ["Region", { name: " " }, "name"],
    ["Region", { name: "x", population: -1 }, "population"],
    ["Region", { name: "x", parentId: "sir" }, "parentId"],
    ["Region", { name: "x", icuBeds: [{ from: "2020-02-01", beds: 1 }, { beds: 2 }] }, "icuBeds"],
    ["Dataset", { name: "x", regionId: "BR", series: [series] }, "series[0].dates"],
    ["Model", { document: "format: 1\nid: [" }, "document"],
    ["ParameterSet", { ...set, values: [{ name: "beta", value: -1 }] }, "values.beta"],
    ["ParameterSet", { ...set, modelVersion: 99 }, "modelVersion"],
    ["ParameterSet", { ...set, parentId: "brazil-march-2020" }, "parentId"],
    ["ParameterSet", { ...set, origin: "FIT" }, "origin"],
    [
      "Scenario",
      { ...scenario, changes: [{ parameter: "beta", from: "2020-01-02", set: 1 }] },
      "changes[0].parameter",
    ],
    ["Comparison", { name: "x", scenarioIds: [] }, "scenarioIds"],
    [
      "Comparison",
      { name: "x", scenarioIds: ["brazil-base"], charts: [{ output: "beds" }] },
      "charts[0].output",
    ],
  ])("%s %j is refused by its field, and nothing is stored", async (type, input, field) => {
    const count = () => owner.request("{ items { totalCount } }");
    const before = await count();
    expect(await refuseCreate(owner, type, input)).toMatchObject({ code: "BAD_USER_INPUT", field });
    expect(await count()).toEqual(before);
  });
});

describe("versions and inheritance", () => {
  test("a model's edit is a new version, and parameter sets keep theirs", async () => {
    const { document } = (await read(owner, "model", { id: "sir" }, "version { document }"))
      .version;
    const model = await create(owner, "Model", { document });
    const { base } = await createStudy(owner, "Pinned", model.id);
    const before = await read(owner, "scenario", base, "run { hash }");
    await update(owner, "Model", model, { document: `${document}\n# Edited` });
    await update(owner, "Model", model, { name: "Renamed" });
    expect(await read(owner, "model", model, "versions { number }")).toEqual({
      versions: [{ number: 2 }, { number: 1 }],
    });
    expect(await read(owner, "scenario", base, "run { hash }")).toEqual(before);
    await act(owner, "restoreItem", model, "toRevision: 1");
    expect(await read(owner, "model", model, "version { document }")).toEqual({
      version: { document },
    });
  });

  test("revised figures are a new version of a dataset, and the old one stays", async () => {
    const { dataset } = await createStudy(owner, "Revised");
    await update(owner, "Dataset", dataset, { name: "Same figures" });
    await update(owner, "Dataset", dataset, {
      series: [{ name: "cases", kind: "DAILY", dates: ["2021-03-01"], values: [7] }],
    });
    expect(
      (await read(owner, "dataset", dataset, "versions { number credit series { values } }"))
        .versions,
    ).toEqual([
      { number: 2, credit: "The town's health office", series: [{ values: [7] }] },
      { number: 1, credit: "The town's health office", series: [{ values: [1, 2, 4] }] },
    ]);
  });

  test("a value comes from the scenario, its set, that one's parent, the region or the model", async () => {
    const values = [
      { name: "beta", value: 0.6 },
      { name: "gamma", value: 0.2 },
      { name: "h", value: 0.3 },
    ];
    const parent = await create(owner, "ParameterSet", {
      name: "Parent",
      modelId: "sir",
      origin: "PUBLISHED",
      values,
    });
    const child = await create(owner, "ParameterSet", {
      name: "Child",
      modelId: "sir",
      parentId: parent.id,
      values: [{ name: "beta", value: 0.5 }],
    });
    const scenario = await create(owner, "Scenario", {
      name: "Own",
      regionId: "BR-MG",
      parameterSetId: child.id,
      start: "2020-03-01",
      days: 30,
      parameters: [{ name: "h", value: 0.1 }],
    });
    const { resolvedValues, run } = await read(
      owner,
      "scenario",
      scenario,
      "resolvedValues { name value origin } run { series { values } }",
    );
    expect(
      Object.fromEntries(resolvedValues.map(({ name, value, origin }) => [name, [value, origin]])),
    ).toMatchObject({
      h: [0.1, "SCENARIO"],
      beta: [0.5, "TYPED"],
      gamma: [0.2, "PUBLISHED"],
      N: [20_870_000, "REGION"],
      c: [0.05, "DEFAULT"],
    });
    const parameters = resolvedValues.map(({ name, value }) => ({ name, value }));
    const { simulate } = await owner.request(
      "query ($input: SimulationInput!) { simulate(input: $input) { series { values } } }",
      {
        input: { model: "sir", start: "2020-03-01", days: 30, parameters },
      },
    );
    expect(run).toEqual(simulate);
  });
});

describe("sharing, forking and deleting", () => {
  test("what is in use says by what", async () => {
    const { set, base, measure, comparison } = await createStudy(owner, "Used");
    const refusal = await refuseTo("deleteItem", set);
    expect(refusal.code).toBe("IN_USE");
    expect(refusal.message).toContain("the scenario “Used base”");
    expect(refusal.items.map(({ id }) => id).sort()).toEqual([base.id, measure.id].sort());
    for (const item of [comparison, base, measure, set]) await act(owner, "deleteItem", item);
    expect(await latest(owner, set)).toBeNull();
  });

  test("a public item never rests on a private one", async () => {
    const { region, base } = await createStudy(owner, "Shared");
    expect((await refuseTo("shareItem", base)).message).toContain(
      "the parameter set “Shared values”",
    );
    await share(owner, base);
    expect(await read(server.stranger, "scenario", base, "region { name }")).toEqual({
      region: { name: "Shared" },
    });
    expect((await refuseTo("unshareItem", region)).message).toContain("the scenario “Shared base”");
    const hidden = await create(owner, "Region", { name: "Hidden" });
    expect((await refuseUpdate("Scenario", base, { regionId: hidden.id })).message).toContain(
      "is private",
    );
  });

  test("a fork of another team's scenario gives the same numbers, and outlives its source", async () => {
    const { document } = (await read(owner, "model", { id: "sir" }, "version { document }"))
      .version;
    const model = await create(owner, "Model", { document });
    const { set, measure, comparison } = await createStudy(owner, "Source", model.id);
    await share(owner, measure);
    const borrowed = {
      name: "x",
      regionId: "BR",
      parameterSetId: set.id,
      start: "2020-01-01",
      days: 9,
    };
    expect((await refuseCreate(outsider, "Scenario", borrowed)).message).toContain(
      "fork it into yours first",
    );

    const { forkItem: fork } = await outsider.request(
      `mutation { forkItem(id: "${measure.id}", teamId: "${outsider.teamId}") { id } }`,
    );
    const original = await read(owner, "scenario", measure, "run { hash }");
    expect(
      await read(outsider, "scenario", fork, "visibility forkedFrom { id } run { hash }"),
    ).toEqual({ ...original, visibility: "PRIVATE", forkedFrom: { id: measure.id } });

    await update(owner, "ParameterSet", set, { values: [] });
    for (const item of [comparison, measure]) await act(owner, "deleteItem", item);
    expect(
      await read(outsider, "scenario", fork, "forkedFrom { id } forkNote run { hash }"),
    ).toEqual({
      ...original,
      forkedFrom: null,
      forkNote: "“Source isolation”, revision 2, by Owner",
    });
  });

  test("a branch within a team shares the region and the parameter set", async () => {
    const { base, set } = await createStudy(owner, "Trunk");
    const { forkItem } = await editor.request(
      `mutation { forkItem(id: "${base.id}", teamId: "${owner.teamId}", name: "Branch") { name ... on Scenario { parameterSet { id } } } }`,
    );
    expect(forkItem).toEqual({ name: "Branch", parameterSet: { id: set.id } });
  });
});
