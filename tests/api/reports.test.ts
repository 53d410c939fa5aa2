import { expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy } from "../support/work.ts";

const server = await startServer();
const owner = await signUp(server, "Owner");
const town = await createStudy(owner);

const reportOf = async ({ id }, fields) =>
  (await owner.request(`{ comparison(id: "${id}") { report { ${fields} } } }`)).comparison.report;

test("the Brazil page is computed from its stored parameter set", async () => {
  const { publication } = await server.stranger
    .request(`{ publication(slug: "brazil-relaxed-isolation") { version { report {
    chart(output: "notified") { curves { summary { final finalDate stillRising } difference { final { absolute relative } } } }
    scenarios { parameterSets { id origin } }
  } } } }`);
  const { chart, scenarios } = publication.version.report;
  expect(scenarios[0].parameterSets).toEqual([{ id: "brazil-march-2020", origin: "PUBLISHED" }]);
  const [base, relaxed] = chart.curves;
  expect(base).toMatchObject({
    summary: { finalDate: "2020-04-07", stillRising: true },
    difference: null,
  });
  expect(base.summary.final / 22929.05554).toBeCloseTo(1, 4);
  expect(relaxed.difference.final.absolute / (40016.29698 - 22929.05554)).toBeCloseTo(1, 4);
  expect(relaxed.difference.final.relative).toBeCloseTo(40016.29698 / 22929.05554 - 1, 4);
});

test("a chart's summary, overflow and beds agree with its curves", async () => {
  const { chart } = await reportOf(
    town.comparison,
    'chart(output: "icu") { capacities { beds } curves { dates values summary { peak peakDate } overflow { firstDayOver daysOver largestShortfall } } }',
  );
  const [{ dates, values, summary, overflow }] = chart.curves;
  const peak = Math.max(...values);
  expect(summary).toEqual({ peak, peakDate: dates[values.indexOf(peak)] });
  expect(overflow).toEqual({
    firstDayOver: dates[values.findIndex((value) => value > 100)],
    daysOver: values.filter((value) => value > 100).length,
    largestShortfall: peak - 100,
  });
  expect(chart.capacities).toEqual([{ beds: dates.map(() => 100) }]);
});

test("observations take the chart's view, once for all scenarios, with their gaps", async () => {
  const observed = (args) =>
    `chart(output: "cumulative" ${args}) { observed { dates values dataset { credit } } }`;
  const { levels, rises } = await reportOf(
    town.comparison,
    `levels: ${observed("")} rises: ${observed("quantity: NEW")}`,
  );
  expect(levels.observed).toEqual([
    {
      dates: ["2021-03-01", "2021-03-02", "2021-03-04"],
      values: [1, 2, 4],
      dataset: { credit: "The town's health office" },
    },
  ]);
  expect(rises.observed).toMatchObject([{ dates: ["2021-03-02"], values: [1] }]);
});

test("like scenarios differ only in their changes, and need no warning", async () => {
  expect(
    await reportOf(town.comparison, "differingAssumptions { subject texts } warnings { code }"),
  ).toEqual({
    differingAssumptions: [{ subject: "CHANGES", texts: [null, "beta × 0.5 from 2021-03-15"] }],
    warnings: [],
  });
});

test("unlike scenarios are warned of, and values on different dates are not subtracted", async () => {
  const mixed = await create(owner, "Comparison", {
    name: "Mixed",
    scenarioIds: [town.base.id, "brazil-base"],
  });
  const report = await reportOf(
    mixed,
    `warnings { code } differingAssumptions { name numbers }
    icu: chart(output: "icu") { curves { difference { final { absolute } peak { absolute } } } }
    deaths: chart(output: "D") { curves { scenario { position } difference { peakDays } } }`,
  );
  expect(report.warnings.map(({ code }) => code)).toEqual([
    "DIFFERENT_REGIONS",
    "DIFFERENT_MODELS",
    "DIFFERENT_DATA",
    "DIFFERENT_DATES",
  ]);
  expect(report.differingAssumptions).toContainEqual({ name: "beta", numbers: [0.4, null] });
  expect(report.icu.curves[1].difference).toEqual({ final: null, peak: null });
  expect(report.deaths.curves).toEqual([{ scenario: { position: 1 }, difference: null }]);
});

test("a population that isn't the region's is warned of", async () => {
  const parameters = [{ name: "N", value: 1e6 }];
  const scenario = await create(owner, "Scenario", {
    name: "Large",
    regionId: town.region.id,
    parameterSetId: town.set.id,
    start: "2021-03-01",
    days: 9,
    parameters,
  });
  const comparison = await create(owner, "Comparison", { name: "One", scenarioIds: [scenario.id] });
  expect((await reportOf(comparison, "warnings { message }")).warnings).toEqual([
    { message: "“Large” models 1,000,000 people, but Town has 10,000." },
  ]);
});
