import { getNamedType, isLeafType, isRequiredArgument, isUnionType } from "graphql";
import { expect, test } from "vitest";
import { addMember, signUp } from "../../support/client.ts";
import { schema } from "../../support/schema.ts";
import { startServer } from "../../support/server.ts";
import { create, createStudy, publish, share, update } from "../../support/work.ts";
import { SECRET } from "./actors.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const viewer = await addMember(owner, `${SECRET} viewer`, "VIEWER");
const outsiders = { stranger: server.stranger, outsider: await signUp(server, "Outsider") };

// A public study with private things hanging off each of its parts.
const open = await createStudy(owner, "Open");
const runOf = async (member, { id }) =>
  (await member.request(`{ scenario(id: "${id}") { run { id } } }`)).scenario.run;
await update(owner, "Scenario", open.base, { description: `${SECRET} draft`, days: 33 });
const draftRun = await runOf(owner, open.base);
await update(owner, "Scenario", open.base, { description: "", days: 120 });
await share(owner, open.comparison);
const { slug } = await publish(owner, open.comparison);
const uses = { name: SECRET, regionId: open.region.id };
await create(owner, "Region", { name: SECRET, parentId: open.region.id });
await create(owner, "ParameterSet", { name: SECRET, modelId: "sir", parentId: open.set.id });
await create(owner, "Scenario", {
  ...uses,
  parameterSetId: open.set.id,
  start: "2021-03-01",
  days: 9,
});
await create(owner, "Dataset", {
  ...uses,
  series: [
    { name: SECRET, kind: "CUMULATIVE", measure: "CASES", dates: ["2021-04-01"], values: [9] },
  ],
});
const closed = await create(owner, "Comparison", { name: SECRET, scenarioIds: [open.base.id] });

const STARTS = [
  ["Region", `region(id: "${open.region.id}")`],
  ["Model", 'model(id: "sir")'],
  ["ParameterSet", `parameterSet(id: "${open.set.id}")`],
  ["Scenario", `scenario(id: "${open.base.id}")`],
  ["Comparison", `comparison(id: "${open.comparison.id}")`],
  ["Publication", `publication(slug: "${slug}")`],
];

const fieldsOf = (type) =>
  Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument));

/** From a start, a query down the shortest way to each field of each type, for all its leaves. */
function queriesFrom([typeName, start]) {
  const paths = [[schema.getType(typeName), [start]]];
  const followed = new Set();
  for (const [type, path] of paths) {
    for (const { name, type: fieldType } of fieldsOf(type)) {
      const next = getNamedType(fieldType);
      const edge = `${type.name.endsWith("Connection") ? path.slice(-2) : type.name}.${name}`;
      if (isLeafType(next) || followed.has(edge) || path.length > 4) continue;
      followed.add(edge);
      if (!isUnionType(next)) paths.push([next, [...path, name]]);
      else paths.push(...next.getTypes().map((each) => [each, [...path, name, `... on ${each}`]]));
    }
  }
  return paths.map(([type, path]) => {
    const leaves = fieldsOf(type).filter((field) => isLeafType(getNamedType(field.type)));
    return `{ ${path.join(" { ")} { __typename ${leaves.map(({ name }) => name).join(" ")} ${"}".repeat(path.length + 1)}`;
  });
}

async function leaks(client, queries) {
  const found = [];
  for (const query of queries) {
    const answer = await client.send(query);
    expect(answer.status, query).toBe(200);
    if (JSON.stringify(answer).includes(SECRET)) found.push(query);
  }
  return found;
}

test.each(STARTS)(
  "no nested field leads from a public %s to anything private",
  async (...start) => {
    const queries = queriesFrom(start);
    // What a member finds this way is what the others must not.
    const revealing = await leaks(viewer, queries);
    expect(revealing.length).toBeGreaterThan(0);
    for (const client of Object.values(outsiders))
      expect(await leaks(client, revealing)).toEqual([]);
  },
);

test.each(Object.keys(outsiders))("the %s's counts leave out what is private", async (name) => {
  const counts = `{
    region(id: "${open.region.id}") { children { totalCount } datasets { totalCount } scenarios { totalCount } usedBy { totalCount } history { totalCount } }
    items(search: "${SECRET}") { totalCount }
  }`;
  const totals = async (client) =>
    JSON.stringify(await client.request(counts))
      .match(/\d+/g)
      .map(Number);
  expect(await totals(viewer)).toEqual([1, 2, 3, 6, 2, 5]);
  expect(await totals(outsiders[name])).toEqual([0, 0, 2, 2, 0, 0]);
});

test("the run of a draft stays private when its scenario becomes public", async () => {
  const query = `{ run(id: "${draftRun.id}") { id } scenario(id: "${open.base.id}") { runs { totalCount } } }`;
  expect(await viewer.request(query)).toEqual({
    run: draftRun,
    scenario: { runs: { totalCount: 2 } },
  });
  expect(await server.stranger.request(query)).toEqual({
    run: null,
    scenario: { runs: { totalCount: 1 } },
  });
});

test.each(["results.csv", "results.xlsx", "results.json", "hubverse.csv", "bundle.json"])(
  "%s of a private comparison is for members",
  async (file) => {
    const statusFor = async (client) =>
      (await client.fetch(`/comparisons/${closed.id}/download/${file}`)).status;
    expect(await Promise.all([viewer, ...Object.values(outsiders)].map(statusFor))).toEqual([
      200, 404, 404,
    ]);
  },
);

test("a public comparison's bundle holds no private observations", async () => {
  const bundleFor = async (client) =>
    (await client.fetch(`/comparisons/${open.comparison.id}/download/bundle.json`)).text();
  expect(await bundleFor(viewer)).toContain(SECRET);
  expect(await bundleFor(server.stranger)).not.toContain(SECRET);
});

test("nobody can change a built-in item", async () => {
  expect(
    (await owner.refusal('mutation { archiveItem(id: "sir", revision: 2) { id } }')).code,
  ).toBe("FORBIDDEN");
});
