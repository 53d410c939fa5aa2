import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { compareScenarios, type ComparedScenario, type ComparisonRequest } from "./index.ts";
import { filling, tank, twentyDays } from "./testing/tank.ts";

function alone(scenario: ComparedScenario, output: string, rest: Partial<ComparisonRequest> = {}) {
  const [result] = compareScenarios({
    scenarios: [scenario],
    outputs: [output],
    ...rest,
  }).scenarios;
  return { ...result, ...result.series[0]! };
}

test("a band has the moments and quantiles of its distribution", () => {
  const { band, values, final } = alone(filling(), "C", { levels: [0.1], interval: 0.5 });
  expect(values[20]).toBeCloseTo(200, 6);
  expect(band!.mean[20]).toBeCloseTo(200, 1);
  expect(band!.sd[20]).toBeCloseTo(200 / Math.sqrt(12), 1);
  expect(band!.quantiles[0].values[20]).toBeCloseTo(120, 0);
  expect([final.spread!.lower, final.spread!.upper].map(Math.round)).toEqual([150, 250]);
});

test("a scenario with no uncertainty has values and no band", () => {
  const result = alone({ model: tank, scenario: twentyDays }, "C");
  expect(result).toMatchObject({ draws: null, band: null, final: { spread: null }, densities: [] });
});

test("weekly new counts come from each draw, not from the bands of the total", () => {
  // The total ends near the same size in every draw, while the week of the wave varies.
  const scenario = {
    model: catalogueModel("sir"),
    scenario: { start: "2020-03-01", days: 200 },
    uncertainty: { parameters: ["beta"], relative: 0.2, draws: 128 },
  };
  const view = { period: "epi-week", quantity: "new" } as const;
  const weekly = alone(scenario, "cumulative", { view }).band!.quantiles.map((q) => q.values);
  const total = alone(scenario, "cumulative", { view: { period: "epi-week" } }).band!;
  const upperTotal = total.quantiles[4].values;
  expect(weekly[4][16]).toBeGreaterThan(20 * (upperTotal[17] - upperTotal[16]));
  expect(weekly[0].every((low, week) => low >= 0 && low <= weekly[4][week])).toBe(true);
});

test("peaks are found draw by draw", () => {
  const { band, peak, peakDate, peakAtHorizon } = alone(
    filling({}, { parameters: ["crest"] }),
    "wave",
  );
  expect(Math.max(...band!.mean)).toBeLessThan(20);
  expect(peak.spread!.lower).toBeGreaterThan(100 * Math.exp(-0.25));
  expect(peakDate).toMatchObject({
    central: "2020-03-11",
    spread: { lower: "2020-03-06", upper: "2020-03-16" },
  });
  expect(peakAtHorizon).toEqual({ central: false, probability: 0 });
});

test("draws that peak at the horizon are counted", () => {
  const { peakAtHorizon } = alone(filling({ days: 13 }, { parameters: ["crest"] }), "wave");
  expect(peakAtHorizon).toEqual({ central: false, probability: 0.25 });
});

test("a density is flat for a uniform value, right up to its ends", () => {
  const { densities } = alone(filling(), "C", { densityDates: ["2020-03-01", "2020-03-11"] });
  expect(densities.map(({ date }) => date)).toEqual(["2020-03-11"]);
  const [{ from, to, heights }] = densities;
  expect([from, to].map(Math.round)).toEqual([50, 150]);
  for (const height of heights) expect(height * 100).toBeCloseTo(1, 1);
});

test("failed draws are counted with their reason, and left out", () => {
  const distributions = [{ parameter: "edge", kind: "uniform" as const, min: -1, max: 3 }];
  const { draws, band } = alone(filling({}, { distributions }), "root");
  expect(draws!.failed).toEqual({
    count: 128,
    reasons: [{ reason: expect.stringContaining("root"), count: 128, date: "2020-03-01" }],
  });
  expect(band!.draws).toBe(384);
  expect(band!.mean[0]).toBeCloseTo(2 / Math.sqrt(3), 2);
});

test("when every draw fails there is no band, and the central value is flagged", () => {
  const distributions = [{ parameter: "edge", kind: "uniform" as const, min: -2, max: -1 }];
  const result = alone(filling({}, { distributions }), "root", { sensitivity: true });
  expect(result).toMatchObject({
    band: null,
    draws: { failed: { count: 512 }, offCentre: ["edge"] },
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

const fit = {
  parameters: ["inflow", "crest"],
  rows: [
    [8, 12],
    [12, 8],
  ],
};

test("a fit's draws keep their correlation, so they get no separate indices", () => {
  const { band, sensitivity } = alone(filling({}, { parameters: [], fit }), "sum", {
    sensitivity: true,
  });
  expect([band!.mean[0], band!.sd[0]]).toEqual([21, 0]);
  expect(sensitivity).toMatchObject({ correlated: ["inflow", "crest"], figures: [] });
});

test("beside other parameters, a fit gets one index as a group", () => {
  const { sensitivity } = alone(filling({}, { parameters: ["edge"], fit }), "C", {
    sensitivity: true,
  });
  expect(sensitivity!.figures[0].indices).toEqual([
    { parameters: ["inflow", "crest"], first: expect.closeTo(1, 1), total: expect.closeTo(1, 1) },
    { parameters: ["edge"], first: 0, total: 0 },
  ]);
});

test("a fit's draws follow a scenario's own value, and fail once that takes them out of range", () => {
  const uncertainty = { parameters: [], fit: { ...fit, best: [10, 10] } };
  const doubled = alone(filling({ parameters: { inflow: 20 } }, uncertainty), "C");
  expect([doubled.band!.mean[1], doubled.band!.sd[1]]).toEqual([20, 4]);
  const { draws } = alone(filling({ parameters: { inflow: 900 } }, uncertainty), "C");
  expect(draws!.failed.reasons).toMatchObject([{ count: 256 }]);
});

test("overflow is judged against the beds of each date", () => {
  const icu = [
    { from: "2020-03-03", beds: 100 },
    { from: "2020-03-12", beds: 250 },
  ];
  const [{ central, risk, peakAtHorizon }] = alone({ ...filling(), beds: { icu } }, "C", {
    per100k: true,
    interval: 0.8,
  }).capacity;
  expect(central.largestShortfall).toBeCloseTo(0, 9);
  expect(peakAtHorizon.probability).toBe(1);
  // The inflow is from 5 to 15. Over 10 it overflows on day 10, and over 12.5 again on day 20.
  expect(risk!.probability).toBe(0.5);
  expect([1, 2, 8, 10, 11, 20].map((day) => risk!.probabilityByDay[day])).toEqual([
    null,
    0,
    0.25,
    0.5,
    0,
    0.25,
  ]);
  expect(risk!.firstDayOver).toEqual({
    lower: "2020-03-08",
    median: expect.any(String),
    upper: "2020-03-11",
  });
  expect(risk!.daysOver).toMatchObject({ lower: 0, upper: 6 });
  expect(risk!.largestShortfall.upper).toBeCloseTo(40, 0);
});
