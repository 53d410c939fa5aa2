import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { proxyTo } from "../support/database-proxy.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { act, create, createStudy, update } from "../support/work.ts";

const proxy = await proxyTo(await newDatabase());
const server = await startServer({ args: ["--no-worker"], env: { DATABASE_URL: proxy.url } });
const owner = await signUp(server, "Owner");
const studies = [];
for (let number = 1; number <= 12; number++)
  studies.push(await createStudy(owner, `Town ${number}`));

async function names(list, args) {
  const { page } = await owner.request(
    `{ page: ${list}(teamId: "${owner.teamId}", ${args}) { nodes { name } } }`,
  );
  return page.nodes.map(({ name }) => name);
}

test("cursors visit each row once, newest first, whatever is added meanwhile", async () => {
  const other = await signUp(server, "Other");
  for (const name of "abcde") await create(other, "Region", { name });
  const query = `query ($after: String) { regions(teamId: "${other.teamId}", first: 2, after: $after) { nodes { name } totalCount pageInfo { hasNextPage endCursor } } }`;
  const pages = [];
  let after = null;
  do {
    const { nodes, pageInfo, totalCount } = (await other.request(query, { after })).regions;
    pages.push([nodes.map(({ name }) => name).join(""), totalCount]);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
    await create(other, "Region", { name: "later" });
  } while (after);
  expect(pages).toEqual([
    ["ed", 5],
    ["cb", 6],
    ["a", 7],
  ]);
});

test("a nested list has cursors too", async () => {
  const query = `query ($after: String) { region(id: "${studies[0].region.id}") { scenarios(first: 1, after: $after) { nodes { name } totalCount pageInfo { hasNextPage endCursor } } } }`;
  const first = (await owner.request(query)).region.scenarios;
  const second = (await owner.request(query, { after: first.pageInfo.endCursor })).region.scenarios;
  expect(first).toMatchObject({
    nodes: [{ name: "Town 1 isolation" }],
    totalCount: 2,
    pageInfo: { hasNextPage: true },
  });
  expect(second).toMatchObject({
    nodes: [{ name: "Town 1 base" }],
    pageInfo: { hasNextPage: false },
  });
});

test.each([
  ["first: 101", "first"],
  ["first: -1", "first"],
  ['after: "page 2"', "after"],
])("%s is refused", async (args, field) => {
  expect(await owner.refusal(`{ regions(${args}) { totalCount } }`)).toMatchObject({
    code: "BAD_USER_INPUT",
    field,
  });
});

test("filters", async () => {
  const { region, set, base } = studies[2];
  expect(await names("scenarios", `regionId: "${region.id}"`)).toEqual([
    "Town 3 isolation",
    "Town 3 base",
  ]);
  expect(await names("scenarios", `parameterSetId: "${set.id}", search: "BASE town"`)).toEqual([
    "Town 3 base",
  ]);
  expect(await names("scenarios", 'modelId: "seiris"')).toEqual([]);
  expect(await names("scenarios", 'modelId: "sir", first: 1')).toEqual(["Town 12 isolation"]);
  expect(await names("comparisons", `scenarioId: "${base.id}"`)).toEqual(["Town 3 compared"]);
  expect(await names("comparisons", `regionId: "${region.id}"`)).toEqual(["Town 3 compared"]);
  expect(await names("datasets", `regionId: "${region.id}"`)).toEqual(["Town 3 reports"]);
  expect(await names("parameterSets", "origin: PUBLISHED")).toEqual([]);
  expect(await names("items", 'search: "Town 11", kinds: [REGION, DATASET]')).toEqual([
    "Town 11 reports",
    "Town 11",
  ]);
  expect(await names("regions", 'search: "%"')).toEqual([]);
  const { regions } = await server.stranger.request(
    '{ regions(code: "BR-MG") { nodes { parent { name } } } }',
  );
  expect(regions.nodes).toEqual([{ parent: { name: "Brazil" } }]);
});

test("search ignores accents, and follows a new name", async () => {
  const other = await signUp(server, "Other");
  const found = async (search) =>
    (
      await other.request(
        `{ regions(teamId: "${other.teamId}", search: "${search}") { totalCount } }`,
      )
    ).regions.totalCount;
  const region = await create(other, "Region", { name: "São Paulo" });
  expect(await found("SAO pau")).toBe(1);
  await update(other, "Region", region, { name: "Piaui" });
  expect([await found("sao"), await found("Piauí")]).toEqual([0, 1]);
});

test("an archived item leaves lists, and what uses it still runs", async () => {
  const { set, base } = studies[3];
  await act(owner, "archiveItem", set);
  expect(await names("parameterSets", 'search: "Town 4"')).toEqual([]);
  expect(await names("parameterSets", "archived: true")).toEqual(["Town 4 values"]);
  expect(
    (await owner.request(`{ scenario(id: "${base.id}") { run { dates } } }`)).scenario.run.dates,
  ).toHaveLength(121);
  await act(owner, "unarchiveItem", set);
  expect(await names("parameterSets", 'search: "Town 4"')).toEqual(["Town 4 values"]);
});

test("a run is stored under its inputs: a new name keeps it, and an inherited value doesn't", async () => {
  const { base, set } = studies[4];
  const run = async () =>
    (await owner.request(`{ scenario(id: "${base.id}") { run { id hash } } }`)).scenario.run;
  const first = await run();
  await update(owner, "Scenario", base, { name: "Renamed" });
  expect(await run()).toEqual(first);
  await update(owner, "ParameterSet", set, { values: [{ name: "beta", value: 0.5 }] });
  const second = await run();
  expect(second.hash).not.toBe(first.hash);
  const { runs } = await owner.request(`{ runs(scenarioId: "${base.id}") { nodes { id hash } } }`);
  expect(runs.nodes).toEqual([second, first]);
});

const RUN = 'run { series(outputs: ["I"]) { values } }';

test.each([
  [
    "regions",
    `parent { name } datasets(first: 2) { nodes { version { series { name } } } } scenarios(first: 2) { totalCount nodes { ${RUN} } }`,
  ],
  [
    "parameterSets",
    "team { name } model { version { number } } resolvedValues { value } history(first: 2) { nodes { authorName } }",
  ],
  [
    "scenarios",
    `${RUN} region { name } runs(first: 2) { totalCount } comparisons(first: 2) { nodes { name } }`,
  ],
  [
    "comparisons",
    "scenarios { name } publications { slug } report { chart { curves { summary { peak } } observed { values } } }",
  ],
  ["runs", "scenario { parameterSet { name } } series { output }"],
])("traversing %s takes no more statements for 12 rows than for 2", async (list, selection) => {
  const own = list === "runs" ? "" : `teamId: "${owner.teamId}"`;
  async function statementsFor(rows) {
    const before = proxy.statements;
    const { page } = await owner.request(
      `{ page: ${list}(first: ${rows} ${own}) { nodes { ${selection} } } }`,
    );
    expect(page.nodes).toHaveLength(rows);
    return proxy.statements - before;
  }
  // The first time also computes and stores the runs.
  await statementsFor(12);
  const few = await statementsFor(2);
  expect(few).toBeGreaterThan(2);
  expect(await statementsFor(12)).toBeLessThanOrEqual(few);
});
