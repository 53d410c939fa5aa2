// Uncertainty on `simulate` and on stored runs.
import { describe, expect, test } from "vitest";
import reference from "../../packages/model/src/uncertainty/fixtures/uncertainty.json" with { type: "json" };
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const owner = await signUp(server, "Owner");

const brazil = { model: "sird-notified", start: "2020-02-26", days: 41 };
const changes = [{ parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }];
const few = { parameters: ["b", "r"], relative: 0.1, draws: 256 };
const query = (fields, args = 'outputs: ["D"]') =>
  `query ($input: SimulationInput!) { simulate(input: $input) { series(${args}) { ${fields} } } }`;
const seriesOf = async (more, fields, args = undefined, client = stranger) =>
  (await client.request(query(fields, args), { input: { ...brazil, ...more } })).simulate.series;

test("a stranger runs the design's example with uncertainty", async () => {
  const { simulate } = await stranger.request(`{
    simulate(input: {
      model: "sird-notified", start: "2020-02-26", days: 41,
      parameters: [{name: "r", value: 0.586}],
      changes: [{parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5}],
      uncertainty: {parameters: ["b", "r"], relative: 0.1, method: POLYNOMIAL_CHAOS}
    }) { dates series { output values mean sd quantile(level: 0.975) } }
  }`);
  const notified = simulate.series.find(({ output }) => output === "notified");
  expect(notified.values[41] / 40016.29698).toBeCloseTo(1, 4);
  for (const { mean, sd, quantile } of simulate.series) {
    expect([mean.length, sd.length, quantile.length]).toEqual([42, 42, 42]);
    expect(sd[41]).toBeGreaterThan(0);
    expect(quantile[41]).toBeGreaterThan(mean[41]);
  }
});

describe.each(["SAMPLING", "POLYNOMIAL_CHAOS"])("at its defaults, %s", (method) => {
  const uncertainty = { parameters: reference.uncertain, relative: 0.1, method };
  const levels = Object.keys(reference.base.D.quantiles);
  const quantiles = levels.map((level, k) => `q${k}: quantile(level: ${level})`).join(" ");
  const error = (values, wanted) => Math.abs(values[41] / wanted - 1);

  test.each([
    ["base", []],
    ["relaxedScenario", changes],
  ])("meets the reference for %s", async (name, changes) => {
    const fields = `output mean sd ${quantiles} draws { method }`;
    const series = await seriesOf({ uncertainty, changes }, fields, 'outputs: ["notified", "D"]');
    expect(series.map(({ draws }) => draws.method)).toEqual([method, method]);
    for (const each of series) {
      const wanted = reference[name][each.output];
      expect(error(each.mean, wanted.mean)).toBeLessThan(0.01);
      expect(error(each.sd, wanted.sd)).toBeLessThan(0.02);
      levels.forEach((level, k) =>
        expect(error(each[`q${k}`], wanted.quantiles[level])).toBeLessThan(0.03),
      );
    }
  });

  test("meets the reference's Sobol indices", async () => {
    const fields = "sensitivity { figures { figure indices { parameters first total } } }";
    const [{ sensitivity }] = await seriesOf({ uncertainty }, fields, 'outputs: ["notified"]');
    const { indices } = sensitivity.figures.find(({ figure }) => figure === "FINAL");
    expect(indices).toHaveLength(9);
    for (const { parameters, first, total } of indices) {
      const wanted = reference.sobolOfBaseNotified[parameters[0]];
      expect(Math.abs(first - wanted.first)).toBeLessThan(0.02);
      expect(Math.abs(total - wanted.total)).toBeLessThan(0.02);
    }
  });

  test("gives a band that doesn't depend on what else is asked for", async () => {
    const input = { uncertainty: { ...few, method } };
    const fields = "output mean quantile(level: 0.9)";
    const [alone] = await seriesOf(input, fields);
    const all = await seriesOf(input, `${fields} more: quantile(level: 0.3)`, "period: DAY");
    expect(all.find(({ output }) => output === "D")).toMatchObject(alone);
  });
});

test("without uncertainty, the mean and every quantile are the values", async () => {
  const [{ values, ...rest }] = await seriesOf(
    {},
    "values mean sd quantile(level: 0.1) density { date } draws { count }",
  );
  const sd = values.map(() => 0);
  expect(rest).toEqual({ mean: values, quantile: values, sd, density: null, draws: null });
});

// Its inflow is the same every day, so any statistic of a total or a rise is known exactly.
const { id: tank } = await create(owner, "Model", {
  document: `format: 1
id: tank
name: Tank
compartments:
  C: { initial: start, kind: cumulative }
parameters:
  start: { default: 1000, min: 0, max: 1e6 }
  inflow: { default: 10, min: 0, max: 100 }
  edge: { default: 1, min: -10, max: 10 }
flows:
  - { to: C, rate: inflow + 0 * sqrt(edge) }
`,
});
const uniform = (parameter, min, max) => ({ parameter, kind: "UNIFORM", min, max });
const drawn = (...distributions) => ({ model: tank, uncertainty: { distributions } });

test("weekly new counts get the quantiles of each draw's rises, and a density on any date", async () => {
  const input = drawn(uniform("inflow", 5, 15), uniform("start", 0, 2000));
  const [{ quantile, density }] = await seriesOf(
    input,
    'quantile(level: 0.9) density(date: "2020-03-14") { date from to heights }',
    'period: EPI_WEEK, quantity: NEW, to: "2020-03-21"',
    owner,
  );
  // The rise of the total's own quantile would be about 7 × 10.
  expect(quantile.map(Math.round)).toEqual([98, 98, 98]);
  expect([density.date, Math.round(density.from), Math.round(density.to)]).toEqual([
    "2020-03-14",
    35,
    105,
  ]);
  expect(density.heights[64]).toBeCloseTo(1 / 70, 3);
});

test("failed draws are counted, and chaos says why it handed over", async () => {
  const { model, uncertainty } = drawn(uniform("edge", -1, 3));
  const [{ draws }] = await seriesOf(
    { model, uncertainty: { ...uncertainty, draws: 64, method: "POLYNOMIAL_CHAOS" } },
    "draws { method count failed { count } chaos { handover } }",
    'outputs: ["C"]',
    owner,
  );
  expect(draws).toEqual({
    method: "SAMPLING",
    count: 64,
    failed: { count: 16 },
    chaos: { handover: "FAILED_RUNS" },
  });
});

test("the central run never stands in for draws that all failed", async () => {
  const input = { ...brazil, ...drawn(uniform("edge", -3, -1)) };
  expect(await owner.refusal(query("mean", 'outputs: ["C"]'), { input })).toMatchObject({
    field: "uncertainty",
    message: expect.stringContaining("Every draw failed"),
  });
});

test.each([
  [{ parameters: ["bb"] }, "values", "uncertainty.parameters[0]"],
  [{ parameters: [] }, "values", "uncertainty.parameters"],
  [{ relative: 10 }, "values", "uncertainty.relative"],
  [{ relative: null }, "values", "uncertainty.relative"],
  [{ draws: 2_000_000 }, "mean", "uncertainty.draws"],
  [{ fromFit: true }, "mean", "uncertainty.fromFit"],
  [{ distributions: [uniform("b", 0, 1)] }, "mean", "uncertainty.distributions[0]"],
  [{ distributions: [uniform("m", 0, null)] }, "mean", "uncertainty.distributions[0].max"],
  [{ distributions: [{ ...uniform("m", 0, 1), sd: 1 }] }, "mean", "uncertainty.distributions[0]"],
  [{}, "quantile(level: 97.5)", "level"],
  [{}, 'density(date: "2021-01-01") { date }', "date"],
])("%j with %s is a mistake in %s", async (mistake, fields, field) => {
  const input = { ...brazil, uncertainty: { ...few, ...mistake } };
  expect(await stranger.refusal(query(fields), { input })).toMatchObject({
    code: "BAD_USER_INPUT",
    field,
  });
});

describe("draws count against the limits", () => {
  const call = (draws, days, fields) =>
    `simulate(input: {model: "sird-notified", start: "2020-02-26", days: ${days}, uncertainty: {parameters: ["b"], relative: 0.1, draws: ${draws}}}) { series${fields} }`;

  test.each([
    [
      "queryCost",
      Array.from({ length: 100 }, (_, k) => `s${k}: ${call(4096, 41, "{ mean }")}`).join(" "),
    ],
    ["queryCost", call(1_000_000, 365, "{ mean }")],
    ["workPerRequest", call(200_000, 365, "{ mean }")],
  ])("%s (%#)", async (limit, calls) => {
    expect(await stranger.refusal(`{ ${calls} }`)).toMatchObject({ code: "LIMIT_EXCEEDED", limit });
  });

  test("100,000 draws over 365 days are allowed", async () => {
    const fields = '(outputs: ["D"], period: EPI_WEEK) { draws { count } }';
    const { simulate } = await stranger.request(`{ ${call(100_000, 365, fields)} }`);
    expect(simulate.series).toEqual([{ draws: { count: 100_000 } }]);
  });
});

test("a run keeps its own band after its scenario's uncertainty has changed", async () => {
  const { base } = await createStudy(owner);
  const RUN = 'id hash series(outputs: ["I"]) { sd quantile(level: 0.9) }';
  const runWith = async (relative) => {
    const uncertainty = relative && { parameters: ["beta"], relative, draws: 64 };
    await update(owner, "Scenario", base, { uncertainty });
    return (await owner.request(`{ scenario(id: "${base.id}") { run { ${RUN} } } }`)).scenario.run;
  };
  const [narrow, wide, certain] = [await runWith(0.01), await runWith(0.1), await runWith(null)];
  expect(new Set([narrow.hash, wide.hash, certain.hash]).size).toBe(3);
  expect(wide.series[0].sd[2] / narrow.series[0].sd[2]).toBeCloseTo(10, 1);
  expect(certain.series[0].sd[2]).toBe(0);
  expect((await owner.request(`{ run(id: "${narrow.id}") { ${RUN} } }`)).run).toEqual(narrow);
});
