import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { cenario, hasShared, shared } from "../support/command.ts";
import {
  BETA_AND_GAMMA,
  createOutbreak,
  fitted,
  seriesOf,
  START,
  START_FIT,
} from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { create, itemMutation, latest, share, update } from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const { teamId } = owner;
const town = await createOutbreak(owner);
const quick = { datasetId: town.id, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 40 };
const single = (fields) => `result { ... on SingleFit { ${fields} } }`;
const valuesOf = (list) => Object.fromEntries(list.map(({ name, value }) => [name, value]));
const near = (value, share = 0.01) => expect.toSatisfy((x) => Math.abs(x / value - 1) < share);

test("a model and a dataset suffice, and give a parameter set with its origin", async () => {
  const { settings, result, parameterSet } = await fitted(
    owner,
    { datasetId: town.id },
    `settings { series { output observedName } free { name } parameters { name value source } }
    ${single("objectiveValue undetermined")}
    parameterSet { name origin values { name value } fit {
      datasetName datasetVersion start window { first last } method seed objective objectiveValue outputs
      draws { parameters best rows } } }`,
  );
  expect(settings.series).toEqual([{ output: "I", observedName: "ill" }]);
  expect(settings.free.map(({ name }) => name)).toEqual(["at_risk", "beta", "gamma"]);
  expect(settings.parameters).toContainEqual({ name: "N", value: 20_000, source: "REGION" });
  expect(settings.parameters).toContainEqual({
    name: "I0",
    value: 20,
    source: "FIRST_OBSERVATION",
  });
  expect(valuesOf(parameterSet.values)).toMatchObject({ beta: near(0.5), gamma: near(0.2) });
  expect(result.undetermined).toEqual([]);
  expect(parameterSet).toMatchObject({ name: "SIR: Town", origin: "FIT" });
  expect(parameterSet.fit).toMatchObject({
    datasetName: "Town reports",
    datasetVersion: 1,
    start: START,
    window: { first: START, last: "2021-04-19" },
    method: "DIFFERENTIAL_EVOLUTION",
    seed: 1,
    objective: "SUM_OF_SQUARES",
    objectiveValue: result.objectiveValue,
    outputs: ["I"],
  });
  expect(parameterSet.fit.draws.rows).toHaveLength(200);
});

test.each([
  ["DAILY", "POISSON", 49],
  ["WEEKLY", "SUM_OF_SQUARES", 6],
])("%s counts are derived from a total", async (derive, objective, count) => {
  const series = [{ output: "cumulative", series: "total", derive }];
  const { result } = await fitted(
    owner,
    { ...quick, series, objective, start: START },
    single("parameters { name value } curves { comparedAs dates }"),
  );
  expect(result.curves[0].comparedAs).toBe("NEW");
  expect(result.curves[0].dates).toHaveLength(count);
  expect(valuesOf(result.parameters)).toMatchObject({
    I0: 20,
    beta: near(0.5),
    gamma: near(0.2, 0.02),
  });
});

test("a later stage fits the share in beds, and leaves transmission as it was", async () => {
  const laterStages = [{ series: [{ output: "ward", series: "in beds" }] }];
  const { way, result } = await fitted(
    owner,
    { ...quick, laterStages },
    `way ${single("estimates { name value } stages { objective }")}`,
  );
  expect([way, result.stages.length]).toEqual(["STAGES", 2]);
  expect(valuesOf(result.estimates)).toEqual({ beta: near(0.5), gamma: near(0.2), h: near(0.1) });
});

test("a dated change is part of the fit, and one that isn't known shows as a new wave", async () => {
  const changes = [{ parameter: "beta", from: "2021-04-10", scale: 6 }];
  const { id: datasetId } = await createOutbreak(owner, { changes, beta: 0.35, days: 50 });
  const fields = `${single("newWave estimates { name value }")} parameterSet { fit { changes { scale } } }`;
  const told = await fitted(owner, { ...quick, datasetId, changes }, fields);
  expect(valuesOf(told.result.estimates).beta).toEqual(near(0.35));
  expect(told.parameterSet.fit.changes).toEqual([{ scale: 6 }]);
  expect(told.result.newWave).toBeNull();
  const untold = await fitted(
    owner,
    { ...quick, datasetId, window: { last: "2021-04-05" } },
    fields,
  );
  expect(untold.result.newWave).toBe("2021-04-11");
});

test("an input is fed from another dataset, which the fit then keeps", async () => {
  const document = `format: 1\nid: tank\nname: Tank\ncompartments:\n  X: { initial: 0, meaning: Level }\nparameters:\n  k: { default: 1, min: 0, max: 100, unit: factor, meaning: Gain }\ninputs:\n  tap: { default: 0, unit: litres, meaning: Inflow }\nflows:\n  - { to: X, rate: k * tap }\n`;
  const model = await create(owner, "Model", { document });
  const days = Array.from({ length: 20 }, (_, day) => day);
  const data = (name, values) =>
    create(owner, "Dataset", {
      name,
      regionId: town.regionId,
      series: [seriesOf(name, "INDEX", null, values)],
    });
  const [level, tap] = [
    await data(
      "level",
      days.map((day) => 6 * day),
    ),
    await data(
      "tap",
      days.map(() => 300),
    ),
  ];
  const inputs = [{ name: "tap", datasetId: tap.id, series: "tap", scale: 0.01 }];
  const series = [{ output: "X", series: "level" }];
  const { id, result, parameterSet } = await fitted(
    owner,
    { modelId: model.id, datasetId: level.id, start: START, series, inputs, draws: 0 },
    `${single("estimates { name value }")} parameterSet { id }`,
  );
  expect(valuesOf(result.estimates)).toEqual({ k: near(2, 1e-4) });

  await share(owner, parameterSet);
  const child = await create(owner, "ParameterSet", {
    name: "Child",
    modelId: model.id,
    parentId: parameterSet.id,
  });
  const fedTo = async (caller, set) =>
    (await caller.request(`{ parameterSet(id: "${set.id}") { fitInputs { name source values } } }`))
      .parameterSet.fitInputs;
  expect(await fedTo(owner, child)).toEqual([
    { name: "tap", source: "tap × 0.01 (tap, v1)", values: days.map(() => 3) },
  ]);
  expect(await fedTo(server.stranger, parameterSet)).toEqual([]);

  expect((await owner.refusal(itemMutation("deleteItem"), tap)).code).toBe("IN_USE");
  await owner.request("mutation ($id: ID!) { deleteJob(id: $id) }", { id });
  await owner.request(itemMutation("deleteItem"), await latest(owner, tap));
});

test("an earlier version of a dataset can be fitted", async () => {
  const dataset = await createOutbreak(owner);
  await update(owner, "Dataset", dataset, { series: [seriesOf("other", "INDEX", null, [1, 2])] });
  const { datasets } = await fitted(
    owner,
    { ...quick, datasetId: dataset.id, datasetVersion: 1 },
    "datasets { version }",
  );
  expect(datasets).toEqual([{ version: 1 }]);
});

test("weekly refits give each parameter's path beside another series", async () => {
  const weekly = { from: "2021-04-01", against: { series: "in beds" } };
  const { result, parameterSet } = await fitted(
    owner,
    { ...quick, weekly },
    `parameterSet { id } result { ... on WeeklyRefits {
      weeks { end failure } paths { parameter estimates { value } } against { name values } } }`,
  );
  expect(result.weeks.map(({ end }) => end)).toEqual(["2021-04-03", "2021-04-10", "2021-04-17"]);
  expect(result.paths[0]).toEqual({
    parameter: "beta",
    estimates: Array(3).fill({ value: near(0.5) }),
  });
  expect(result.against.values).toEqual(result.against.values.toSorted((a, b) => b - a));
  expect(result.against.values).toHaveLength(3);
  expect(parameterSet).toBeNull();
});

test("each region is fitted with its own population and first observation", async () => {
  const city = await createOutbreak(owner, { name: "City", N: 300_000, I0: 90, beta: 0.6 });
  const regions = [{ datasetId: town.id }, { datasetId: city.id }];
  const { result } = await fitted(
    owner,
    { ...quick, datasetId: null, regions },
    "result { ... on RegionFits { rows { name values { name value determined } peaks { output capacity value window } } } }",
  );
  expect(result.rows.map(({ name, values }) => [name, values])).toEqual([
    ["Town", [{ name: "R0", value: near(2.5), determined: true }]],
    ["City", [{ name: "R0", value: near(3), determined: true }]],
  ]);
  // An SIR outbreak peaks at N (1 - (1 + ln R0) / R0).
  const peak = 300_000 * (1 - (1 + Math.log(3)) / 3);
  expect(result.rows[1].peaks).toMatchObject([
    { output: "I", value: near(peak) },
    { capacity: "WARD", value: near(0.15 * peak) },
    { capacity: "ICU", value: near(0.05 * peak) },
  ]);
});

test("a backtest of the right model beats the naive forecast at every distance", async () => {
  const { result } = await fitted(
    owner,
    { ...quick, backtest: { days: 5, cutOffs: ["2021-03-28", "2021-04-04"] } },
    `result { ... on Backtest { cutOffs { date predictions { predicted interval95 } }
      byDaysAhead { daysAhead forecasts absoluteError naiveAbsoluteError weightedIntervalScore coverage95 } } }`,
  );
  expect(result.byDaysAhead.map(({ daysAhead }) => daysAhead)).toEqual([1, 2, 3, 4, 5]);
  for (const row of result.byDaysAhead) {
    expect(row).toMatchObject({ forecasts: 2, coverage95: 1 });
    expect(Math.max(row.absoluteError, row.weightedIntervalScore)).toBeLessThan(
      row.naiveAbsoluteError / 10,
    );
  }
  const [{ predicted, interval95 }] = result.cutOffs[0].predictions;
  expect(interval95.map((end) => Math.sign(end - predicted))).toEqual([-1, 1]);
});

describe("a mistake is refused at submission", async () => {
  const other = await signUp(server, "Other");
  const [hidden, theirs] = [await createOutbreak(other), await createOutbreak(other)];
  await share(other, theirs);
  const nowhere = await create(owner, "Region", { name: "Nowhere" });
  const unsized = await create(owner, "Dataset", {
    name: "Unsized",
    regionId: nowhere.id,
    series: [seriesOf("ill", "OCCUPANCY", "ACTIVE", [1, 2, 4])],
  });
  const refusal = (input) =>
    owner.refusal(START_FIT, { teamId, input: { modelId: "sir", ...quick, ...input } });
  const regions = (...ids) => ({
    datasetId: null,
    regions: ids.map((datasetId) => ({ datasetId })),
  });
  const trigger = { output: "I", above: 1 };

  test.each([
    ["modelId", { modelId: "none" }],
    ["modelVersion", { modelVersion: 9 }],
    ["datasetId", { datasetId: null }],
    ["datasetId", { datasetId: hidden.id }],
    ["datasetId", { datasetId: theirs.id }],
    ["datasetVersion", { datasetVersion: 2 }],
    ["parameters.N", { datasetId: unsized.id }],
    ["parameters.gamma", { parameters: [{ name: "gamma", value: -1 }] }],
    ["inheritFromId", { inheritFromId: "brazil-march-2020" }],
    ["series", { series: [] }],
    ["series.constructor", { series: [{ output: "constructor" }] }],
    ["series.icu", { series: [{ output: "icu" }] }],
    ["series.I", { series: [{ output: "I", series: "none" }] }],
    ["series.I", { series: [{ output: "I", series: "total", derive: "DAILY" }] }],
    ["series.I", { series: [{ output: "I", derive: "DAILY" }] }],
    ["series[0].weight", { series: [{ output: "I", weight: 0 }] }],
    ["free", { free: [] }],
    ["free.__proto__", { free: [{ name: "__proto__" }] }],
    ["free.beta", { free: [{ name: "beta", lower: 2, upper: 1 }] }],
    ["window.first", { window: { first: "2022-01-01" } }],
    ["window.last", { window: { last: "2021-02-30" } }],
    ["window.last", { window: { last: "2020-01-01" } }],
    ["start", { start: "2021-03-09", window: { first: START } }],
    ["inputs.rain", { inputs: [{ name: "rain", series: "ill" }] }],
    ["changes[0].parameter", { changes: [{ parameter: "none", from: START, set: 1 }] }],
    ["changes[0].trigger", { changes: [{ parameter: "beta", from: START, set: 1, trigger }] }],
    ["laterStages[0].series", { laterStages: [{}] }],
    [
      "laterStages[0].free.beta",
      { laterStages: [{ series: [{ output: "R", series: "total" }], free: BETA_AND_GAMMA }] },
    ],
    ["weekly.against.series", { weekly: { against: { series: "none" } } }],
    ["backtest.days", { backtest: { days: 60 } }],
    ["backtest", { weekly: {}, backtest: {} }],
    ["regions[1].datasetId", regions(town.id, hidden.id)],
    ["regions[1].parameters.N", regions(town.id, unsized.id)],
    ["table.values[0]", { ...regions(town.id), table: { values: ["none"] } }],
  ])("%s (%#)", async (field, input) => {
    expect(await refusal(input)).toMatchObject({ code: "BAD_USER_INPUT", field });
  });

  test("regions, cut-offs and time are capped by name", async () => {
    const { id: datasetId } = await createOutbreak(owner, { days: 200 });
    const tooMuch = [
      regions(...Array(6_001).fill(town.id)),
      { datasetId, backtest: { every: 1 } },
      { budgetSeconds: 1e6 },
    ];
    const refusals = await Promise.all(tooMuch.map(refusal));
    expect(refusals.map(({ limit }) => limit)).toEqual(["fitRegions", "fitCutOffs", "jobSeconds"]);
  });
});

test.skipIf(!hasShared).each([
  ["boarding-school", []],
  ["minas-gerais-sir", ["beta", "gamma"]],
])("%s gives what the command gives", async (name, undetermined) => {
  const file = shared(`data/fits/${name}.json`);
  const job = JSON.parse(fs.readFileSync(file, "utf8"));
  const printed = JSON.parse((await cenario(["fit", file])).stdout);
  const series = [seriesOf("I", "OCCUPANCY", "ACTIVE", job.observed.I, job.start)];
  const dataset = await create(owner, "Dataset", { name, regionId: town.regionId, series });
  const input = {
    datasetId: dataset.id,
    parameters: Object.entries(job.parameters).map(([name, value]) => ({ name, value })),
    free: Object.entries(job.free).map(([name, [lower, upper]]) => ({ name, lower, upper })),
    method: job.method.toUpperCase().replaceAll("-", "_"),
  };
  const { result } = await fitted(
    owner,
    input,
    single("objectiveValue undetermined warnings { message }"),
  );
  const warnings = printed.warnings.map(({ message }) => ({ message }));
  expect(result).toEqual({ objectiveValue: printed.objective, undetermined, warnings });
});
