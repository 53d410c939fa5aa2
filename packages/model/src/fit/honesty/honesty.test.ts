import { describe, expect, test } from "vitest";
import { momentsOf, sampleQuantiles } from "../../statistics/index.ts";
import { fit } from "../index.ts";
import { NOISE_CASES } from "../testing/noise-cases.ts";
import { START, TRUTH, curvesOf, outbreak, outbreakJob, withNoise } from "../testing/outbreak.ts";

const { I } = outbreak();
const noisy = withNoise(I, 1, { absolute: 100 });
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const spreadOf = (values) => sampleQuantiles(values, [0.025, 0.975]);
const width = ([low, high]) => high - low;

test.each(Object.keys(NOISE_CASES))("95%% intervals are fair for %s", (name) => {
  const fits = seeds(100).map((seed) => fit(NOISE_CASES[name](seed)).estimates);
  const covers = fits
    .flat()
    .map(({ name, interval: [low, high] }) => Number(low <= TRUTH[name] && TRUTH[name] <= high));
  // Two standard errors of 100 trials are 0.04.
  expect(momentsOf(covers).mean).toBeGreaterThan(0.9);
  const [typical] = sampleQuantiles(
    fits.map(([beta]) => width(beta.interval)),
    [0.5],
  );
  expect(typical).toBeLessThan(2 * width(spreadOf(fits.map(([beta]) => beta.value))));
});

describe("u and R0, of which data can show only (1 - u) R0", () => {
  const parameters = { u: 0.3, R0: 2, I0: 100 };
  const { cumulative } = curvesOf("seir-isolation", { start: START, days: 60, parameters });
  const jobOf = (relative, free, seed = 1) => ({
    model: "seir-isolation",
    start: START,
    parameters: { I0: 100, u: 0.3 },
    free,
    observed: { cumulative: withNoise(cumulative, seed, { relative }) },
    seed,
  });

  test.each([
    [0, [0, 0.7]],
    [0.05, [0, 0.7]],
    [0.05, [0.28, 0.32]],
  ])("are undetermined with noise of %d and u in %j", (noise, u) => {
    for (const seed of seeds(3)) {
      const result = fit({ ...jobOf(noise, { u, R0: [0, 6] }, seed), draws: 0 });
      expect(result.undetermined.toSorted()).toEqual(["R0", "u"]);
      expect(result.warnings.map(({ message }) => message)).toContainEqual(
        expect.stringMatching(/^(u|R0) trades off against (u|R0): raising both/),
      );
    }
  });

  test("leave R0 determined once u is fixed", () => {
    expect(fit(jobOf(0.05, { R0: [0, 6] })).undetermined).toEqual([]);
  });

  test.each([0, 0.05])(
    "have draws along the whole ridge and only there, with noise of %d",
    (noise) => {
      const { draws } = fit(jobOf(noise, { u: [0, 0.7], R0: [0, 6] }));
      const [u, R0] = ["u", "R0"].map((name) =>
        draws.rows.map((row) => row[draws.parameters.indexOf(name)]),
      );
      expect(u).toHaveLength(200);
      expect(width(spreadOf(u))).toBeGreaterThan(0.55);
      for (const [draw, share] of u.entries()) expect((1 - share) * R0[draw]).toBeCloseTo(1.4, 1);
    },
  );
});

test("draws spread as widely as the intervals", () => {
  const { draws, estimates } = fit(outbreakJob({ I: noisy }, { draws: 400 }));
  expect(draws.best).toEqual(estimates.map(({ value }) => value));
  estimates.forEach(({ interval }, column) => {
    const ratio = width(spreadOf(draws.rows.map((row) => row[column]))) / width(interval);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.2);
  });
});

test("early growth determines neither beta nor gamma, however wide the bounds", () => {
  const early = { I: withNoise(I.slice(0, 10), 1, { relative: 0.1 }) };
  for (const most of [1, 100]) {
    const free = { beta: [0, most], gamma: [0.01, most] };
    expect(fit(outbreakJob(early, { free })).undetermined).toEqual(["beta", "gamma"]);
  }
});

test("a parameter with no effect is undetermined, and casts no doubt on the others", () => {
  const job = outbreakJob({ I: noisy });
  const { warnings, estimates } = fit({ ...job, free: { ...job.free, h: [0.1, 0.4] } });
  expect(estimates.map(({ reason }) => reason)).toEqual([null, null, "flat"]);
  expect(warnings[0]).toEqual({
    code: "undetermined",
    message:
      "The data don't determine h: within the bounds given, values from 0.1 to 0.4 fit about equally well.",
    parameters: ["h"],
    output: null,
    dates: [],
    numbers: { low: 0.1, high: 0.4 },
  });
});

test("a bound that cuts off the best value is reported", () => {
  const free = { beta: [0.05, 0.48], gamma: [0.02, 1] };
  const { estimates, warnings } = fit(outbreakJob({ I: noisy }, { free }));
  expect(estimates.map(({ onBound }) => onBound)).toEqual(["upper", null]);
  expect(warnings[0]).toMatchObject({ code: "on-upper-bound", numbers: { bound: 0.48 } });
});

test("two observations, which two parameters fit exactly, determine nothing", () => {
  const result = fit(
    outbreakJob({ I: I.map((value, day) => (day === 10 || day === 20 ? value : null)) }),
  );
  expect(result.undetermined).toEqual(["beta", "gamma"]);
  expect(result.warnings[0].code).toBe("too-few-observations");
});

test("a curve that can't follow the data is called a poor fit", () => {
  const { warnings } = fit(outbreakJob({ I: I.map((_, day) => 1000 * (day % 2)) }));
  expect(warnings.map(({ code }) => code)).toContain("poor-fit");
});
