import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { importText } from "../support/imports.ts";
import { startServer } from "../support/server.ts";
import { act, create, createStudy, publish, update } from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");

const BAND = "dates values quantiles { level values }";
const SCORE = `{ scenario { name } projection { name } levels
  score { weightedIntervalScore byDate { date } coverage { width share } } }`;
const CHART = `curves { dates values }
  projections { projection { name } target statistic ${BAND} }
  undrawnProjections { reason view { output period quantity } }
  estimates { curves { band { quantiles { level values } } } }
  scores ${SCORE} laterScores ${SCORE}`;

async function chartOf({ id }, view, member = owner) {
  const query = `query ($id: ID!) { comparison(id: $id) { report { chart(${view}) { ${CHART} } } } }`;
  return (await member.request(query, { id })).comparison.report.chart;
}

async function publishedChart(slug, view, member) {
  const query = `query ($slug: String!) { publication(slug: $slug) { version { report { chart(${view}) { ${CHART} } } } } }`;
  return (await member.request(query, { slug })).publication.version.report.chart;
}

const download = async ({ id }, file) =>
  (await owner.fetch(`/comparisons/${id}/download/${file}`)).text();

async function uncertainStudy(title) {
  const study = await createStudy(owner, title);
  const uncertainty = { parameters: ["beta"], relative: 0.1, method: "SAMPLING", draws: 32 };
  await update(owner, "Scenario", study.base, { days: 30, uncertainty });
  await update(owner, "Comparison", study.comparison, { scenarioIds: [study.base.id] });
  return study;
}

test.each(["results.csv", "hubverse.csv"])(
  "our own %s, imported, lies exactly on its scenario",
  async (file) => {
    const { comparison } = await uncertainStudy(`Home of ${file}`);
    const { items } = await importText(owner, file, await download(comparison, file));
    await update(owner, "Comparison", comparison, { projectionIds: [items[0].id] });

    for (const view of [
      'output: "cumulative"',
      'output: "R", period: EPI_WEEK, from: "2021-03-10"',
    ]) {
      const { curves, estimates, projections } = await chartOf(comparison, view);
      const { quantiles } = estimates.curves[0].band;
      const median = quantiles.find(({ level }) => level === 0.5).values;
      expect(projections).toHaveLength(1);
      expect(projections[0].dates).toEqual(curves[0].dates);
      expect(projections[0].values).toEqual(file === "results.csv" ? curves[0].values : median);
      expect(projections[0].quantiles).toEqual(expect.arrayContaining(quantiles));
    }
    const { scores } = await chartOf(comparison, 'output: "cumulative"');
    expect(scores[0].score.byDate).toHaveLength(3);
    expect(scores[1].score).toEqual(scores[0].score);
    expect(await chartOf(comparison, 'output: "cumulative", quantity: NEW')).toMatchObject({
      projections: [],
      undrawnProjections: [
        { reason: "OTHER_VIEW", view: { output: "cumulative", quantity: "LEVEL" } },
      ],
    });
  },
);

const WEEKLY = 'output: "cumulative", period: EPI_WEEK, quantity: NEW';
const QUANTILES = [
  [0.025, 10],
  [0.25, 20],
  [0.5, 30],
  [0.75, 40],
  [0.975, 50],
];

const cases = (values) => [
  {
    name: "cases",
    kind: "CUMULATIVE",
    measure: "CASES",
    dates: ["2021-03-06", "2021-03-13", "2021-03-20"].slice(0, values.length),
    values,
  },
];

/** Another team's weekly cases, of which the first week was observed as 45. */
async function rivalStudy(title) {
  const study = await createStudy(owner, title);
  const dataset = await create(owner, "Dataset", {
    name: "Weekly",
    regionId: study.region.id,
    series: cases([5, 50]),
  });
  const rows = ["2021-03-13", "2021-03-20"].flatMap((date) =>
    QUANTILES.map((pair) => `rival,2021-03-06,wk inc case,${title},${date},quantile,${pair}`),
  );
  const header =
    "model_id,reference_date,target,location,target_end_date,output_type,output_type_id,value";
  const { items } = await importText(owner, "rival.csv", [header, ...rows].join("\n"));
  await update(owner, "Comparison", study.comparison, { projectionIds: [items[0].id] });
  return { ...study, dataset, projection: items[0] };
}

test("weekly counts are drawn and scored under the weekly view alone", async () => {
  const { comparison } = await rivalStudy("Weekly town");
  const { projections, scores } = await chartOf(comparison, WEEKLY);
  expect(projections).toMatchObject([{ statistic: "MEDIAN", values: [30, 30] }]);
  // Half of the median's error, and each interval's score times half of its alpha, over 2.5.
  expect(scores[0].score.weightedIntervalScore).toBeCloseTo(
    (7.5 + 0.25 * 40 + 0.025 * 40) / 2.5,
    9,
  );
  expect(scores[0].score.coverage.map(({ share }) => share).sort()).toEqual([0, 1]);
  const scaled = await chartOf(comparison, `${WEEKLY}, per100k: true`);
  expect(scaled.projections[0].values).toEqual([300, 300]);

  const view = { output: "cumulative", period: "EPI_WEEK", quantity: "NEW" };
  for (const other of [
    'output: "cumulative"',
    'output: "cumulative", quantity: NEW',
    'output: "I"',
  ]) {
    expect(await chartOf(comparison, other)).toMatchObject({
      projections: [],
      undrawnProjections: [{ reason: "OTHER_VIEW", view }],
    });
  }
  expect((await chartOf(comparison, `${WEEKLY}, from: "2021-04-01"`)).undrawnProjections).toEqual([
    { reason: "OTHER_DATES", view: null },
  ]);
  expect(await download(comparison, "results.csv")).toMatch(/wk inc case,weekly,.*,10,20,30,40,50/);
  expect(await download(comparison, "hubverse.csv")).toContain("Weekly town base");
});

test("a projection is disclosed, frozen, kept by a bundle, and scored on later observations", async () => {
  const { comparison, projection, dataset } = await rivalStudy("Published town");
  const { publicationPreview } = await owner.request(
    "query ($id: ID!) { publicationPreview(comparisonId: $id) { disclosures { kind name isPrivate } } }",
    { id: comparison.id },
  );
  expect(publicationPreview.disclosures.filter(({ kind }) => kind === "PROJECTION")).toEqual([
    { kind: "PROJECTION", name: projection.name, isPrivate: true },
  ]);
  const { projections, scores } = await chartOf(comparison, WEEKLY);
  const { slug } = await publish(owner, comparison);
  await update(owner, "Comparison", comparison, { projectionIds: [] });
  await act(owner, "deleteItem", projection);
  expect(await publishedChart(slug, WEEKLY, server.stranger)).toMatchObject({
    projections,
    scores,
    laterScores: [],
  });
  await update(owner, "Dataset", dataset, { series: cases([5, 50, 80]) });
  const [{ score }] = (await publishedChart(slug, WEEKLY, owner)).laterScores;
  expect(score.byDate).toEqual([{ date: "2021-03-20" }]);
  expect(score.weightedIntervalScore).toBeCloseTo((0.25 * 20 + 0.025 * 40) / 2.5, 9);

  const reader = await signUp(server, "Reader");
  const bundle = await (await reader.fetch(`/p/${slug}/download/bundle.json`)).text();
  const { importBundle } = await reader.request(
    "mutation ($teamId: ID!, $bundle: String!) { importBundle(teamId: $teamId, bundle: $bundle) { id projections { name } } }",
    { teamId: reader.teamId, bundle },
  );
  expect(importBundle.projections).toEqual([{ name: projection.name }]);
  expect(await chartOf(importBundle, WEEKLY, reader)).toMatchObject({ projections, scores });
});
