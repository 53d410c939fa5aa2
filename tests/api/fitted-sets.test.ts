import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import {
  BETA_AND_GAMMA,
  createOutbreak,
  fitted,
  seriesOf,
  START,
  START_FIT,
} from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { act, create, publish, share, update } from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const region = await create(owner, "Region", { name: "State", population: 5e8 });
// Early growth shows only beta - gamma. The total falls once, by 137.
const totals = Array.from({ length: 25 }, (_, day) =>
  Math.round(20 * 1.35 ** day * (1 + 0.05 * Math.sin(day * day))),
);
totals[10] = totals[9] - 137;
const dataset = await create(owner, "Dataset", {
  name: "Early reports",
  regionId: region.id,
  series: [seriesOf("cases", "CUMULATIVE", "CASES", totals)],
});
const quick = { datasetId: dataset.id, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 20 };
const IN_USE = "fitsInUse { parameters warnings { code parameters } }";

const onARidge = { ...quick, series: [{ output: "I", series: "cases" }] };
const fittedSet = async () => (await fitted(owner, onARidge, "parameterSet { id }")).parameterSet;
async function read({ id }, client = owner) {
  const fields = `origin values { name value } fit { undetermined datasetName } ${IN_USE}`;
  return (await client.request(`query ($id: ID!) { parameterSet(id: $id) { ${fields} } }`, { id }))
    .parameterSet;
}
const doubted = ({ fitsInUse }) =>
  fitsInUse
    .flatMap(({ warnings }) => warnings.filter(({ code }) => code === "UNDETERMINED"))
    .flatMap(({ parameters }) => parameters);

test("an edit to the values ends the claim to be a fit, and keeps the doubts that still apply", async () => {
  const set = await fittedSet();
  const { values } = await read(set);
  await update(owner, "ParameterSet", set, { name: "Renamed", values: values.toReversed() });
  expect(await read(set)).toMatchObject({
    origin: "FIT",
    fit: { undetermined: ["beta", "gamma"] },
  });

  const edited = values.map((each) => (each.name === "gamma" ? { ...each, value: 0.1 } : each));
  await update(owner, "ParameterSet", set, { values: edited });
  expect(await read(set)).toMatchObject({ origin: "TYPED", fit: null });
  expect(doubted(await read(set))).toEqual(["beta"]);
  await expect(update(owner, "ParameterSet", set, { origin: "FIT" })).rejects.toThrow("Only a fit");

  await act(owner, "restoreItem", set, "toRevision: 1");
  expect(await read(set)).toMatchObject({ origin: "FIT", fit: { datasetName: "Early reports" } });
});

test("doubts follow the values that a child inherits, and no others", async () => {
  const { id: parentId } = await fittedSet();
  const child = async (...names) => {
    const values = names.map((name) => ({ name, value: 0.25 }));
    return read(
      await create(owner, "ParameterSet", { name: "Child", modelId: "sir", parentId, values }),
    );
  };
  expect(doubted(await child("h"))).toEqual(["beta", "gamma"]);
  expect(doubted(await child("beta"))).toEqual(["gamma"]);
  expect((await child("beta", "gamma")).fitsInUse).toEqual([]);
});

test("a fit that inherits takes its own region's people, and its parent's doubts", async () => {
  const { id: inheritFromId } = await fittedSet();
  const { id: datasetId } = await createOutbreak(owner, { I0: 7 });
  const input = { ...quick, datasetId, inheritFromId, free: [{ name: "beta" }] };
  const { parameterSet } = await fitted(owner, input, "parameterSet { id fit { inheritedFrom } }");
  const { values, fitsInUse } = await read(parameterSet);
  expect(parameterSet.fit.inheritedFrom).toBe("SIR: State");
  expect(values).toEqual(
    expect.arrayContaining([
      { name: "N", value: 20_000 },
      { name: "I0", value: 7 },
    ]),
  );
  expect(fitsInUse[0].warnings).toContainEqual({
    code: "INHERITED_UNDETERMINED",
    parameters: ["gamma"],
  });

  const leaking = { ...input, modelId: "sir", backtest: { cutOffs: ["2021-03-20"] } };
  const refusal = await owner.refusal(START_FIT, { teamId: owner.teamId, input: leaking });
  expect(refusal).toMatchObject({
    field: "inheritFromId",
    message: expect.stringContaining("leak"),
  });
});

test("the origin leaves out warnings that quote observations", async () => {
  const { parameterSet, result } = await fitted(
    owner,
    quick,
    "parameterSet { fit { warnings { message } } } result { ... on SingleFit { warnings { message } } }",
  );
  expect(JSON.stringify(result)).toContain("by 137");
  expect(JSON.stringify(parameterSet)).not.toContain("by 137");
});

test("the origin reaches forks and published pages", async () => {
  const set = await fittedSet();
  await share(owner, set);
  const other = await signUp(server, "Other");
  const { forkItem } = await other.request(
    "mutation ($id: ID!, $teamId: ID!) { forkItem(id: $id, teamId: $teamId) { id } }",
    { ...set, teamId: other.teamId },
  );
  expect(doubted(await read(forkItem, other))).toEqual(["beta", "gamma"]);

  const common = { regionId: "BR", parameterSetId: set.id, start: START, days: 30 };
  const base = await create(owner, "Scenario", { ...common, name: "Base" });
  const fixed = await create(owner, "Scenario", {
    ...common,
    name: "Fixed",
    parameters: [{ name: "gamma", value: 0.1 }],
  });
  const comparison = await create(owner, "Comparison", {
    name: "Fitted",
    scenarioIds: [base.id, fixed.id],
  });
  const { slug } = await publish(owner, comparison);
  const { publication } = await server.stranger.request(
    `query ($slug: String!) { publication(slug: $slug) { version { report { scenarios {
      ${IN_USE} parameterSets { fit { datasetName } } } } } } }`,
    { slug },
  );
  const { scenarios } = publication.version.report;
  expect(scenarios.map(doubted)).toEqual([["beta", "gamma"], ["beta"]]);
  expect(scenarios[0].parameterSets[0].fit.datasetName).toBe("Early reports");
});
