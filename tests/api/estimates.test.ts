// Uncertainty on reports: live, published, verified and downloaded.
import fs from "node:fs";
import path from "node:path";
import { bytesSource, HUBVERSE_LEVELS, readProjections } from "@cenario/tables";
import { afterAll, describe, expect, test } from "vitest";
import reference from "../../packages/model/src/uncertainty/fixtures/uncertainty.json" with { type: "json" };
import { signUp } from "../support/client.ts";
import { cenario, temporaryFolder } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { create, createStudy, publish, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;
const owner = await signUp(server, "Owner");

const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 256 };
const town = await createStudy(owner);
for (const scenario of [town.base, town.measure])
  await update(owner, "Scenario", scenario, { uncertainty });
await update(owner, "Comparison", town.comparison, { charts: [{ output: "icu" }] });
const { slug } = await publish(owner, town.comparison);

const live = async ({ id }, fields) =>
  (await owner.request(`{ comparison(id: "${id}") { report { ${fields} } } }`)).comparison.report;
const published = async (slug, fields) =>
  (await stranger.request(`{ publication(slug: "${slug}") { version { report { ${fields} } } } }`))
    .publication.version.report;
const download = (slug, file) => stranger.fetch(`/p/${slug}/download/${file}`);

const BAND = "band { mean sd quantiles { level values } }";
const ESTIMATE = "{ central spread { lower upper } }";

test("the Brazil page's paired differences meet the reference", async () => {
  const { chart } = await published(
    "brazil-relaxed-isolation",
    `chart(output: "notified") { estimates {
      finding { scenario { position } direction atHorizon }
      curves { beats { lower { probability } } difference { ${BAND} deathsAverted { count { spread { mean } } } casesAverted { output { name } } } }
    } }`,
  );
  const [base, { difference }] = chart.estimates.curves;
  const { notified, D } = reference.pairedDifference;
  const error = (value, wanted) => Math.abs(value / wanted - 1);
  expect(error(difference.band.mean[41], notified.mean)).toBeLessThan(0.01);
  expect(error(difference.band.sd[41], notified.sd)).toBeLessThan(0.02);
  for (const { level, values } of difference.band.quantiles)
    expect(error(values[41], notified.quantiles[level])).toBeLessThan(0.03);
  expect(error(difference.deathsAverted.count.spread.mean, -D.mean)).toBeLessThan(0.01);
  expect(difference.casesAverted).toEqual({ output: { name: "cumulative" } });
  expect(base).toEqual({ beats: [{ lower: { probability: 1 } }], difference: null });
  expect(chart.estimates.finding).toEqual({
    scenario: { position: 1 },
    direction: "HIGHER",
    atHorizon: true,
  });
});

test("a chart's estimates agree with its curves, and with the scenario's own run", async () => {
  const { chart } = await live(
    town.comparison,
    `chart(output: "icu") { curves { summary { peak } difference { peakDays } overflow { daysOver } }
      estimates(levels: [0.9]) { curves { ${BAND} figures { peak ${ESTIMATE} } difference { peakDays ${ESTIMATE} } risk { probability daysOver { lower upper } } } } }`,
  );
  const [base, measure] = chart.estimates.curves;
  expect(base.figures.peak.central).toBe(chart.curves[0].summary.peak);
  expect(measure.difference.peakDays.central).toBe(chart.curves[1].difference.peakDays);
  expect([base.risk.probability, measure.risk.probability]).toEqual([1, 0]);
  expect(base.risk.daysOver.lower).toBeLessThanOrEqual(chart.curves[0].overflow.daysOver);
  expect(base.risk.daysOver.upper).toBeGreaterThanOrEqual(chart.curves[0].overflow.daysOver);
  const { scenario } = await owner.request(
    `{ scenario(id: "${town.base.id}") { run { series(outputs: ["icu"]) { quantile(level: 0.9) } } } }`,
  );
  expect(base.band.quantiles).toEqual([{ level: 0.9, values: scenario.run.series[0].quantile }]);
});

test("where populations differ, curves, bands, observations and beds are all per 100,000", async () => {
  const mixed = await create(owner, "Comparison", {
    name: "Mixed",
    scenarioIds: [town.base.id, "brazil-base"],
  });
  const fields = `{ per100k curves { values } capacities { beds } estimates { curves { band { mean } figures { final { central } } } } }`;
  const { scaled, counted, cases, differingAssumptions } = await live(
    mixed,
    `scaled: chart(output: "icu") ${fields} counted: chart(output: "icu", per100k: false) ${fields}
     cases: chart(output: "cumulative") { observed { values } } differingAssumptions { subject texts }`,
  );
  expect([scaled.per100k, counted.per100k]).toEqual([true, false]);
  expect(scaled.curves[1].values[41] / counted.curves[1].values[41]).toBeCloseTo(1 / 2093, 9);
  expect(scaled.estimates.curves[1].figures.final.central).toBe(scaled.curves[1].values[41]);
  const [{ band }, { band: raw }] = [scaled, counted].map(({ estimates }) => estimates.curves[0]);
  expect(band.mean[30] / raw.mean[30]).toBeCloseTo(10, 3);
  expect(scaled.capacities[0].beds.at(-1)).toBe(1000);
  expect(cases.observed[0].values).toEqual([10, 20, 40]);
  expect(differingAssumptions.find(({ subject }) => subject === "UNCERTAINTY").texts[0]).toBe(
    "beta within (relative 0.1); 256 draws by sampling with seed 1",
  );
});

test("a fit's draws are used on request, and follow a value that overrides the fitted one", async () => {
  const bundle = await (await download(slug, "bundle.json")).json();
  const [start, last] = ["2021-03-01", "2021-03-04"];
  const fit = {
    ...{ datasetName: "Reports", datasetVersion: 1, start, window: { first: start, last } },
    ...{ lastObserved: last, method: "differential-evolution", objective: "sum-of-squares" },
    ...{ seed: 1, objectiveValue: 0, outputs: [], inputs: [], estimates: [] },
    ...{ undetermined: [], tradeOffs: [], warnings: [] },
    draws: { parameters: ["I0"], rows: [[1], [3]], best: [2] },
  };
  for (const scenario of bundle.snapshot.scenarios) {
    Object.assign(scenario.parameterSets[0], { origin: "FIT", fit });
    scenario.parameters = [{ name: "I0", value: 20 }];
    scenario.uncertainty = { fromFit: true, draws: 64 };
  }
  const { importBundle } = await owner.request(
    `mutation ($bundle: String!) { importBundle(teamId: "${owner.teamId}", bundle: $bundle) { id } }`,
    { bundle: JSON.stringify(bundle) },
  );
  const { chart } = await live(
    importBundle,
    `chart(output: "I") { estimates { curves { ${BAND} } } }`,
  );
  const { mean, sd } = chart.estimates.curves[0].band;
  expect([mean[0], sd[0]]).toEqual([20, 10]);
});

describe("a published page", () => {
  const CHARTS = `canRedraw
    opening: chart { estimates { curves { ${BAND} } } sensitivity { figures { indices { total } } } }
    weekly: chart(output: "cumulative", period: EPI_WEEK, quantity: NEW) { estimates { curves { ${BAND} } } }
    part: chart(to: "2021-04-01") { estimates { curves { ${BAND} } } sensitivity { rows } }`;

  test("has the live page's numbers under every view", async () => {
    const page = await published(slug, CHARTS);
    expect(page).toEqual(await live(town.comparison, CHARTS));
    const [whole, part] = [page.opening, page.part].map(({ estimates }) => estimates.curves[0]);
    expect(part.band.mean).toEqual(whole.band.mean.slice(0, 32));
  });

  test("keeps what it froze under another engine, and withholds the rest", async () => {
    const { opening } = await published(slug, CHARTS);
    await publish(owner, town.comparison, { slug: "older" });
    await sql(
      server.databaseUrl,
      `UPDATE "PublicationVersion" SET checksum = 'older', snapshot = regexp_replace(snapshot, '"engineVersion":"[^"]*"', '"engineVersion":"0"', 'g')
       WHERE "publicationId" = (SELECT id FROM "Publication" WHERE slug = 'older')`,
    );
    expect(await published("older", CHARTS)).toEqual({
      canRedraw: false,
      opening,
      weekly: { estimates: null },
      part: { estimates: null, sensitivity: null },
    });
    expect(await (await download("older", "results.json")).text()).toContain("are left out");
    expect((await download("older", "hubverse.csv")).status).toBe(409);
  });

  const folder = temporaryFolder();
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test.each([
    [0, "values are identical", () => {}],
    [
      1,
      "1 of its estimates differ, first comparison.scenarios[1].series[0].band.sd[30]",
      ({ comparison }) => (comparison.scenarios[1].series[0].band.sd[30] *= 1.001),
    ],
    [1, "first sensitivity.indices.rows", ({ sensitivity }) => sensitivity.indices.rows++],
  ])("is verified by drawing again (%i: %s)", async (code, finding, alter) => {
    const bundle = await (await download(slug, "bundle.json")).json();
    alter(bundle.snapshot.frozenCharts[0]);
    const file = path.join(folder, "bundle.json");
    fs.writeFileSync(file, JSON.stringify(bundle));
    expect(await cenario(["verify", file])).toMatchObject({
      code,
      stdout: expect.stringContaining(finding),
    });
  });
});

describe("downloads", () => {
  async function read(file) {
    const bytes = Buffer.from(await (await download(slug, file)).arrayBuffer());
    const { projections } = await readProjections(bytesSource(file, bytes));
    return (target) => projections.filter((projection) => projection.target === target);
  }

  test.each(["results.csv", "results.xlsx", "results.json", "hubverse.csv"])(
    "%s reads back as the page's numbers",
    async (file) => {
      const { chart } = await published(slug, `chart { estimates { curves { ${BAND} } } }`);
      const projections = (await read(file))("icu");
      expect(projections).toHaveLength(2);
      projections.forEach(({ mean, sd, quantiles }, position) => {
        const { band } = chart.estimates.curves[position];
        expect(quantiles.map(({ level }) => level)).toEqual(HUBVERSE_LEVELS);
        expect(quantiles).toEqual(expect.arrayContaining(band.quantiles));
        expect([mean, sd]).toEqual([band.mean, file === "hubverse.csv" ? null : band.sd]);
      });
    },
  );

  test("hubverse samples are paired: equal until the first change, and not after", async () => {
    const [base, measure] = (await read("hubverse.csv"))("I");
    expect(new Set(base.samples.map(({ values }) => values[10])).size).toBe(100);
    base.samples.forEach(({ id, values }, draw) => {
      expect(measure.samples[draw].id).toBe(id);
      expect(measure.samples[draw].values[10] / values[10]).toBeCloseTo(1, 4);
      expect(measure.samples[draw].values[20] / values[20]).toBeLessThan(0.5);
    });
  });
});
