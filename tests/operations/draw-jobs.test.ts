// Draws as jobs, on two workers.
import { afterAll, describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { launch } from "../support/command.ts";
import { createLargeEnsemble, startDraws, START_DRAWS } from "../support/draws.ts";
import { ended } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { create, createStudy, publish, update } from "../support/work.ts";

// The second has a database of its own, so it can only compute in the request.
const [server, inRequest] = await Promise.all(
  [1, 2].map(() => startServer({ args: ["--no-worker"] })),
);
const env = { DATABASE_URL: server.databaseUrl, CENARIO_THREADS: "1" };
const workers = [1, 2].map(() => launch(["worker"], env));
afterAll(() => Promise.all(workers.map((worker) => worker.stop())));
await Promise.all(workers.map((worker) => worker.printed(/waiting for jobs/)));
const [owner, other] = await Promise.all([server, inRequest].map((each) => signUp(each, "Owner")));

const SUCCEEDED = { state: "SUCCEEDED", progress: 1, failure: null };
const count = async (table) =>
  Number((await sql(server.databaseUrl, `SELECT count(*) FROM "${table}"`))[0].count);

const BAND = "band { mean sd quantiles { level values } }";
const ESTIMATE = "{ central spread { lower median upper mean sd } }";
const INDICES = "figures { figure indices { parameters first total } }";
const ESTIMATES = `{ finding { direction change { absolute ${ESTIMATE} } } curves {
  ${BAND} figures { peak ${ESTIMATE} } densities { date heights } risk { probability probabilityByDay }
  draws { method count failed { count } } beats { lower { probability } }
  difference { ${BAND} deathsAverted { count ${ESTIMATE} } }
} }`;
const report = ({ id }, fields) => `{ comparison(id: "${id}") { report { ${fields} } } }`;
const run = ({ id }, fields) => `{ scenario(id: "${id}") { run { ${fields} } } }`;

async function createBrazil(member, method) {
  const region = await create(member, "Region", {
    name: "A country",
    population: 210_000_000,
    icuBeds: [{ beds: 900 }],
  });
  const set = await create(member, "ParameterSet", {
    name: "Values",
    modelId: "sird-notified",
    values: [{ name: "b", value: 0.1 + 0.2 }],
  });
  const common = {
    ...{ regionId: region.id, parameterSetId: set.id, start: "2020-02-26", days: 90 },
    uncertainty: { parameters: ["b", "r", "theta"], relative: 0.1, draws: 256, method },
  };
  const base = await create(member, "Scenario", { ...common, name: "Base" });
  const changes = [{ parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }];
  const relaxed = await create(member, "Scenario", { ...common, name: "Relaxed", changes });
  const comparison = await create(member, "Comparison", {
    name: "Compared",
    scenarioIds: [base.id, relaxed.id],
    charts: [{ output: "icu" }, { output: "D", period: "EPI_WEEK", quantity: "NEW" }],
  });
  return { base, comparison };
}

test.each(["SAMPLING", "POLYNOMIAL_CHAOS"])(
  "by %s, a job gives exactly what a request does",
  async (method) => {
    const [ours, theirs] = await Promise.all([owner, other].map((it) => createBrazil(it, method)));
    const view = { from: "2020-04-01", levels: [1 / 3], densityDates: ["2020-04-07"] };
    const jobs = [
      await startDraws(owner, ours.comparison, [{ outputs: ["notified"], sensitivity: true }]),
      await startDraws(owner, ours.base, [{ ...view, sensitivity: true }]),
    ];
    for (const id of jobs) expect(await ended(owner, id)).toEqual(SUCCEEDED);

    const charts = `icu: chart { estimates ${ESTIMATES} }
      deaths: chart(output: "D", period: EPI_WEEK, quantity: NEW) { estimates ${ESTIMATES} }
      cases: chart(output: "notified") { estimates(levels: [0.9, 0.1]) ${ESTIMATES} sensitivity(position: 1) { ${INDICES} } }`;
    const series = `series { mean sd quantile(level: 0.975) density { heights } figures { peak ${ESTIMATE} } }
      two: series(outputs: ["ward", "D"], from: "2020-04-01") {
        quantile(level: ${1 / 3}) density(date: "2020-04-07") { heights } sensitivity { ${INDICES} }
      }`;
    async function answers(member, { base, comparison }) {
      const file = await member.fetch(`/comparisons/${comparison.id}/download/results.csv`);
      return [
        await member.request(report(comparison, charts)),
        await member.request(run(base, series)),
        await file.text(),
      ];
    }
    const expected = await answers(other, theirs);
    expect(expected[2]).toContain("0.975");
    expect(await answers(owner, ours)).toEqual(expected);
    // A request that had drawn for itself would have stored that here.
    const copies = `SELECT FROM "CachedDraws" WHERE "createdAt" > (SELECT min("createdAt") FROM "User")`;
    expect(await sql(server.databaseUrl, copies)).toEqual([]);
    expect(await sql(inRequest.databaseUrl, copies)).not.toEqual([]);
  },
);

describe("draws that are too many for a request", async () => {
  const { base, comparison } = await createLargeEnsemble(owner);
  const chart = report(comparison, `chart { estimates { curves { ${BAND} draws { count } } } }`);

  test("are refused with the way out", async () => {
    for (const query of [chart, run(base, "series { mean }")]) {
      expect(await owner.refusal(query)).toMatchObject({
        limit: "workPerRequest",
        instead: "startDraws",
        message: expect.stringContaining("use startDraws on a stored scenario or comparison"),
      });
    }
  });

  test("serve the page, publishing and downloads once a job has drawn them", async () => {
    expect(await ended(owner, await startDraws(owner, comparison))).toEqual(SUCCEEDED);
    const { report: live } = (await owner.request(chart)).comparison;
    const { scenario } = await owner.request(run(base, "series { mean }"));
    expect(scenario.run.series[0].mean).toEqual(live.chart.estimates.curves[0].band.mean);

    const { slug } = await publish(owner, comparison);
    const { publication } = await server.stranger.request(
      `{ publication(slug: "${slug}") { version { report { chart { estimates { curves { ${BAND} draws { count } } } } } } } }`,
    );
    expect(publication.version.report).toEqual(live);
    const file = await server.stranger.fetch(`/p/${slug}/download/results.csv`);
    expect(await file.text()).toContain(`,${scenario.run.series[0].mean[50]}`);
  });

  test("no longer serve a scenario that has changed", async () => {
    await update(owner, "Scenario", base, { start: "2021-03-02" });
    expect(await owner.refusal(chart)).toMatchObject({ instead: "startDraws" });
  });
});

test("both workers take parts, asking again joins the job, and cancelling keeps nothing", async () => {
  const { base } = await createStudy(owner, "Endless");
  const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 1_000_000 };
  await update(owner, "Scenario", base, { days: 7_000, uncertainty });
  const before = await count("KeptDraws");
  const id = await startDraws(owner, base);
  const busy = "SELECT DISTINCT locked_by FROM graphile_worker.jobs WHERE locked_by IS NOT NULL";
  const busyWorkers = async () => (await sql(server.databaseUrl, busy)).length;
  await expect.poll(busyWorkers, { timeout: 60_000 }).toBe(2);
  expect(await startDraws(owner, base)).toBe(id);

  await owner.request(`mutation { cancelJob(id: "${id}") { id } }`);
  await expect.poll(busyWorkers, { timeout: 60_000 }).toBe(0);
  expect((await ended(owner, id)).state).toBe("CANCELLED");
  expect(await count("KeptDraws")).toBe(before);
});

test("only a job's end, and not each part, empties the servers' copies of public pages", async () => {
  const { base } = await createStudy(owner, "Stamped");
  const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 16 };
  await update(owner, "Scenario", base, { uncertainty });
  await sql(
    server.databaseUrl,
    `CREATE TABLE stamps (); CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql
       AS 'BEGIN INSERT INTO stamps DEFAULT VALUES; RETURN NULL; END';
     CREATE TRIGGER stamp AFTER UPDATE ON "Setting" FOR EACH ROW EXECUTE FUNCTION stamp()`,
  );
  const id = await startDraws(owner, base, [{ outputs: ["I", "ward", "icu"] }]);
  expect(await ended(owner, id)).toEqual(SUCCEEDED);
  // One for the mutation, one for its transaction, and one as the job ended.
  await expect.poll(() => count("stamps"), { timeout: 60_000 }).toBe(3);
});

test("a mistake is refused before anything is queued", async () => {
  const town = await createStudy(owner, "Mistaken");
  await update(owner, "Scenario", town.base, {
    uncertainty: { parameters: ["beta"], relative: 0.1 },
  });
  const before = await count("Job");
  for (const [{ id }, views, message] of [
    [town.region, null, "id: “Mistaken” is neither a scenario nor a comparison."],
    [town.measure, null, "id: Nothing is uncertain in “Mistaken isolation”"],
    [town.base, [{ outputs: ["X"] }], "views[0].outputs: There is no output “X”."],
    [town.base, [{ from: "2021-04-02", to: "2021-04-01" }], "views[0].to: Is before `from`."],
    [town.comparison, [{}, { levels: [1] }], "views[1].levels[0]: Must be between 0 and 1"],
    [town.comparison, [{ densityDates: ["2030-01-01"] }], "2030-01-01 is no date of the view."],
  ])
    expect((await owner.refusal(START_DRAWS, { id, views })).message).toContain(message);
  expect(await count("Job")).toBe(before);
});
