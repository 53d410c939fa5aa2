import { describe, expect, test } from "vitest";
import { momentsOf } from "../../statistics/index.ts";
import { backtest, combineBacktest, fitPart, planBacktest } from "../index.ts";
import { NOISE_CASES } from "../testing/noise-cases.ts";
import { START, curvesOf, outbreak, outbreakJob, withNoise } from "../testing/outbreak.ts";

const { I, cumulative } = outbreak();
const job = outbreakJob(
  { I: withNoise(I, 1, { relative: 0.02 }) },
  { backtest: { days: 7 }, draws: 40 },
);

test("a right model beats the naive forecast, the more so further ahead", () => {
  const { cutOffs, byDaysAhead } = backtest(job);
  expect(cutOffs.map(({ date }) => date.slice(5))).toEqual([
    "03-15",
    "03-22",
    "03-29",
    "04-05",
    "04-12",
  ]);
  expect(byDaysAhead.map(({ daysAhead }) => daysAhead)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  const misses = cutOffs.map(({ predictions }) =>
    Math.abs(predictions[6].predicted - predictions[6].observed),
  );
  expect(byDaysAhead[6].absoluteError).toBeCloseTo(momentsOf(misses).mean, 8);
  expect(byDaysAhead[6].relativeError).toBeLessThan(byDaysAhead[6].naiveRelativeError / 4);
  expect(byDaysAhead[6].weightedIntervalScore).toBeLessThan(byDaysAhead[6].naiveAbsoluteError / 4);
});

test("is the same however it is split", () => {
  const outcomes = planBacktest(job)
    .toReversed()
    .map((part) => fitPart(part))
    .toReversed();
  expect(combineBacktest(job, JSON.parse(JSON.stringify(outcomes)))).toEqual(backtest(job));
});

test("the naive forecast holds a level, and carries on a total at last week's rate", () => {
  const naive = (observed, objective) =>
    backtest(outbreakJob(observed, { objective, backtest: { days: 2, cutOffs: ["2020-03-21"] } }))
      .cutOffs[0].predictions[1].naive;
  const rate = (cumulative[20] - cumulative[13]) / 7;
  expect(naive({ I })).toBe(I[20]);
  expect(naive({ cumulative })).toBeCloseTo(cumulative[20] + 2 * rate, 8);
  expect(naive({ cumulative }, "poisson")).toBeCloseTo(rate, 8);
});

test.each(["independent errors", "negative binomial likelihood"])(
  "forecasts are calibrated for %s",
  (name) => {
    const rows = Array.from({ length: 60 }, (_, seed) => {
      const options = { days: 14, cutOffs: ["2020-03-30"] };
      return backtest({ ...NOISE_CASES[name](seed), draws: 50, backtest: options }).byDaysAhead;
    }).flat();
    expect(momentsOf(rows.map((row) => row.coverage95)).mean).toBeCloseTo(0.95, 1);
    expect(Math.abs(momentsOf(rows.map((row) => row.coverage50)).mean - 0.5)).toBeLessThan(0.12);
  },
);

describe("nothing after the cut-off reaches a forecast", () => {
  const world_infected = Array.from({ length: 31 }, (_, day) =>
    day > 17 && day < 23 ? null : 1e5 * day,
  );
  const inputs = { world_infected };
  const { notified } = curvesOf("sird-notified", {
    start: START,
    days: 30,
    parameters: { e: 1e-4 },
    inputs,
  });
  const measure = { parameter: "b", from: "2020-03-15", scale: 0.9 };
  const clean = {
    model: "sird-notified",
    start: START,
    free: { b: [0.1, 1], e: [0, 1e-3], notified0: [0.1, 100] },
    observed: { notified: withNoise(notified, 1, { relative: 0.05 }) },
    inputs,
    changes: [measure],
    method: "least-squares",
    draws: 20,
    backtest: { days: 10, cutOffs: ["2020-03-21"] },
  };
  const from = (first, values) => values.map((value, day) => (day >= first ? 1e7 : value));
  const forecastOf = (change) =>
    backtest({ ...clean, ...change }).cutOffs[0].predictions.map((one) => [
      one.predicted,
      one.quantiles,
      one.naive,
    ]);

  test.each([
    ["observations", { observed: { notified: from(21, clean.observed.notified) } }],
    ["inputs, even across a gap", { inputs: { world_infected: from(21, world_infected) } }],
    ["first guesses, initial values among them", { parameters: { b: 0.9, notified0: 77 } }],
    ["later changes", { changes: [measure, { parameter: "b", from: "2020-03-22", scale: 2 }] }],
    ["the end of a measure", { changes: [{ ...measure, until: "2020-03-25" }] }],
  ])("not through %s", (_, change) => {
    expect(forecastOf(change)).toHaveLength(10);
    expect(forecastOf(change)).toEqual(forecastOf({}));
  });

  test("though the cut-off's own day does", () => {
    expect(forecastOf({ inputs: { world_infected: from(20, world_infected) } })).not.toEqual(
      forecastOf({}),
    );
  });

  test("and values inherited from later data are refused", () => {
    const inherit = { parameters: { r: 0.5 }, lastObserved: "2020-03-22" };
    expect(() => planBacktest({ ...clean, inherit })).toThrow(
      /would leak into the forecast from 2020-03-21/,
    );
  });
});
