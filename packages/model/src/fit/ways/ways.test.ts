import { describe, expect, test } from "vitest";
import { sampleQuantiles } from "../../statistics/index.ts";
import {
  combineRegions,
  combineWeeklyRefits,
  fit,
  fitInStages,
  fitPart,
  fitRegions,
  planRegions,
  planWeeklyRefits,
  refitWeekly,
} from "../index.ts";
import { outbreak, outbreakJob, withNoise } from "../testing/outbreak.ts";

const { I, ward, icu } = outbreak(49, { parameters: { h: 0.3, c: 0.08 } });
const noisy = (values, seed = 1) => withNoise(values, seed, { relative: 0.02 });
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const elsewhereAndBackwards = (parts) =>
  parts
    .toReversed()
    .map((part) => viaJson(fitPart(viaJson(part))))
    .toReversed();

describe("inheriting", () => {
  const child = { I: noisy(outbreak(49, { parameters: { N: 5000, beta: 0.7 } }).I) };
  const refit = (inherit, free = { beta: [0.1, 3] }) =>
    fit(outbreakJob(child, { inherit, parameters: { N: 5000 }, free, draws: 50 }));

  test("keeps the parent's values but for those overridden or refitted", () => {
    const parent = fit(outbreakJob({ I: noisy(I) }));
    const { parameters, warnings } = refit(parent);
    expect(parameters).toEqual({ ...parent.parameters, N: 5000, beta: expect.closeTo(0.7, 1) });
    expect(warnings.map(({ code }) => code)).not.toContain("inherited-undetermined");
  });

  test("passes on the parent's doubts, to the third generation, and its ridge", () => {
    const parent = fit(outbreakJob({ I: noisy(I.slice(0, 8)) }, { draws: 50 }));
    const second = refit(parent);
    const doubt = expect.objectContaining({
      code: "inherited-undetermined",
      parameters: ["gamma"],
    });
    expect(second.warnings).toContainEqual(doubt);
    expect(refit(second, { beta: [0.1, 2] }).warnings).toContainEqual(doubt);
    expect(second.undetermined).toEqual(["beta"]);
    expect(second.draws.parameters).toEqual(["beta", "gamma"]);
    expect(second.draws.rows.map((row) => row[1])).toEqual(parent.draws.rows.map((row) => row[1]));
  });
});

describe("stages", () => {
  const { free, observed, ...shared } = outbreakJob({ I: noisy(I) }, { draws: 100 });
  const beds = {
    free: { h: [0, 1], c: [0, 1] },
    observed: { ward: noisy(ward, 2), icu: noisy(icu, 3) },
  };

  test("fit bed shares afterwards, and leave the first stage's values alone", () => {
    const job = { ...shared, parameters: { ...shared.parameters, beta: 1 } };
    const result = fitInStages({ ...job, stages: [{ free, observed }, beds] });
    const { parameters } = fit({ ...job, free, observed });
    expect(result.parameters).toEqual({
      ...parameters,
      h: expect.closeTo(0.3, 2),
      c: expect.closeTo(0.08, 2),
    });
    expect(result.estimates.map(({ name }) => name)).toEqual(["beta", "gamma", "h", "c"]);
    expect(result.draws.parameters).toEqual(["h", "c", "beta", "gamma"]);
    const [low, high] = sampleQuantiles(
      result.draws.rows.map(([h]) => h),
      [0.025, 0.975],
    );
    expect([low < 0.3, high > 0.3, high - low < 0.03]).toEqual([true, true, true]);
  });

  test("name the stage at fault before any is fitted", () => {
    const stages = [
      { free, observed },
      { ...beds, free: { h: [1, 0] } },
    ];
    const hooks = { onProgress: () => expect.unreachable() };
    expect(() => fitInStages({ ...shared, stages }, hooks)).toThrow(
      expect.objectContaining({ field: "stages[1].free.h" }),
    );
  });
});

describe("weekly refits", () => {
  const against = {
    name: "Mobility",
    dates: ["2020-03-08", "2020-03-14", "2020-03-22"],
    values: [1, 2, 5],
  };
  const job = outbreakJob({ I: noisy(I) }, { weekly: { from: "2020-03-01", against } });

  test("trace each parameter, which is determined only once growth slows", () => {
    const { weeks, paths, against } = refitWeekly(job);
    expect(weeks.map(({ week }) => week)).toEqual([10, 11, 12, 13, 14, 15, 16]);
    const gamma = paths[1].estimates;
    expect([gamma[0].determined, gamma[6].determined]).toEqual([false, true]);
    expect(gamma[6].value).toBeCloseTo(0.2, 2);
    expect(against.values).toEqual([null, 1.5, null, 5, null, null, null]);
  });

  test("are the same however they are split", () => {
    expect(combineWeeklyRefits(job, elsewhereAndBackwards(planWeeklyRefits(job)))).toEqual(
      refitWeekly(job),
    );
  });

  test("go on past a week that allows no fit", () => {
    const observed = { I: noisy(I), icu: icu.map((beds, day) => (day < 10 ? null : beds)) };
    const { weeks } = refitWeekly({ ...job, observed });
    expect(weeks.slice(0, 2).map(({ error }) => error?.field)).toEqual(["observed.icu", undefined]);
  });

  test("keep the weeks that were done when stopped", () => {
    let share = 0;
    const hooks = { onProgress: (now) => (share = now.share), shouldStop: () => share > 0.28 };
    const { status, weeks } = refitWeekly(job, hooks);
    expect(status).toBe("stopped");
    expect(weeks.map(({ error }) => error === null).join()).toMatch(/^true,true(,false){5}$/);
  });
});

describe("many regions", () => {
  const south = outbreak(49, { parameters: { N: 5000, beta: 0.8 } });
  const regions = [
    { name: "North", observed: { I: I.slice(0, 20) } },
    { name: "South", parameters: { N: 5000 }, observed: { I: south.I } },
    { name: "Early", observed: { I: noisy(I.slice(0, 8)) } },
    { name: "Silent", observed: { I: [null] } },
  ];
  const job = outbreakJob(undefined, {
    regions,
    table: { values: ["R0", "n"], peaks: ["I"] },
    draws: 50,
  });

  test("give a table of outputs, expressions, peaks and beds", () => {
    const [north, second, early, silent] = fitRegions(job).rows;
    expect(second.outlook.values).toMatchObject([
      { name: "R0", value: expect.closeTo(4, 3), determined: true },
      { name: "n", value: 5000, determined: true },
    ]);
    const peak = Math.max(...I);
    expect(I.indexOf(peak)).toBe(24);
    expect(north.outlook.peaks).toMatchObject([
      {
        output: "I",
        value: expect.closeTo(peak, -1),
        date: "2020-03-25",
        window: ["2020-03-18", "2020-03-31"],
      },
      { capacity: "ward", value: expect.closeTo(0.15 * peak, 0) },
      { capacity: "icu", value: expect.closeTo(0.05 * peak, 0) },
    ]);
    expect([early.outlook.values[0].determined, early.outlook.peaks[1].determined]).toEqual([
      false,
      false,
    ]);
    // Growth of 0.3 a day fits with gamma on its lower bound, where few draws fall.
    expect(early.outlook.values[0].interval[1]).toBeGreaterThan(15);
    expect(silent).toMatchObject({ fit: null, error: { field: "observed.I" } });
  });

  test("are the same however they are split", () => {
    expect(combineRegions(job, elsewhereAndBackwards(planRegions(job)))).toEqual(fitRegions(job));
  });
});
