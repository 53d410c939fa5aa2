import { describe, expect, test } from "vitest";
import { catalogue } from "../catalogue/index.ts";
import { FIT_METHODS, FIT_OBJECTIVES, fit } from "./index.ts";
import {
  TRUTH,
  curvesOf,
  increments,
  outbreak,
  outbreakJob,
  reportedTotals,
  withNoise,
} from "./testing/outbreak.ts";

const { I, R, cumulative } = outbreak();
const noisy = withNoise(I, 1, { absolute: 100 });
const recovered = { beta: expect.closeTo(TRUTH.beta, 4), gamma: expect.closeTo(TRUTH.gamma, 4) };
const codesOf = (result) => result.warnings.map(({ code }) => code);
const sum = (terms) => terms.reduce((total, term) => total + term, 0);

describe("synthetic data give back the parameters that made them", () => {
  test.each(FIT_METHODS)("by %s", (method) => {
    const result = fit(outbreakJob({ I }, { method }));
    expect(result.parameters).toMatchObject(recovered);
    expect(result.warnings).toEqual([]);
  });

  test.each(FIT_OBJECTIVES)("under %s", (objective) => {
    expect(fit(outbreakJob({ cumulative }, { objective })).parameters).toMatchObject(recovered);
  });

  test.each(["sum-of-squares", "poisson"])("across gaps, under %s", (objective) => {
    const gappy = cumulative.map((total, day) => (day % 5 < 3 ? null : total));
    const result = fit(outbreakJob({ cumulative: gappy }, { objective }));
    expect(result.parameters).toMatchObject(recovered);
    expect(result.series[0].dates).toHaveLength(objective === "poisson" ? 19 : 20);
  });

  test("from daily counts, of which the first covers a day before the start", () => {
    const values = increments(cumulative).with(0, 999);
    const result = fit(outbreakJob({ cumulative: { kind: "daily", values } }));
    expect(result.parameters).toMatchObject(recovered);
    expect(result.warnings).toMatchObject([{ code: "before-start", dates: ["2020-03-01"] }]);
  });

  test("from weekly counts", () => {
    const values = cumulative.map((total, day) =>
      day > 0 && day % 7 === 0 ? total - cumulative[day - 7] : null,
    );
    const job = outbreakJob({ cumulative: { kind: "weekly", values } }, { objective: "poisson" });
    expect(fit(job).parameters).toMatchObject(recovered);
  });

  test("through a dated change", () => {
    const changes = [{ parameter: "beta", from: "2020-03-15", scale: 0.5, rampDays: 3 }];
    const job = outbreakJob({ I: outbreak(49, { changes }).I }, { changes });
    expect(fit(job).parameters).toMatchObject(recovered);
  });

  test("within a window, whatever lies outside it", () => {
    const values = I.map((value, day) => (day < 5 || day > 40 ? 1e5 : value));
    const window = { first: "2020-03-06", last: "2020-04-10" };
    const result = fit(outbreakJob({ I: values }, { window }));
    expect(result).toMatchObject({ parameters: recovered, window });
  });

  test("from bounds that span many orders of magnitude", () => {
    const free = { beta: [1e-3, 100], gamma: [1e-3, 100], I0: [1e-2, 1e4] };
    const result = fit(outbreakJob({ I }, { free, method: undefined }));
    expect(result.parameters).toMatchObject({ ...recovered, I0: expect.closeTo(20, 2) });
    expect(result.undetermined).toEqual([]);
  });

  test("with five parameters and two series", () => {
    const truth = { b: 0.4, r: 0.3, t_i: 10.5, t_f: 24.5, m: 0.02 };
    const { notified, D } = curvesOf("sird-notified", {
      start: "2020-03-01",
      days: 60,
      parameters: truth,
    });
    const { parameters } = fit({
      model: "sird-notified",
      start: "2020-03-01",
      free: { b: [0.05, 1], r: [0, 1], t_i: [0, 15], t_f: [16, 40], m: [0.001, 0.1] },
      observed: { notified, D },
      objective: "relative-error",
      draws: 0,
    });
    for (const name in truth) expect(parameters[name] / truth[name]).toBeCloseTo(1, 3);
  });

  test("for a model given as a document", () => {
    const { document } = catalogue.find(({ id }) => id === "sir");
    const model = { document: document.replace("rate: gamma * I", "rate: 2 * gamma * I") };
    expect(fit(outbreakJob({ I }, { model })).parameters.gamma).toBeCloseTo(TRUTH.gamma / 2, 4);
  });
});

describe("objectives", () => {
  const observed = { I: { values: noisy, weight: 3 }, R: R.map((value) => 1.1 * value) };

  test("sum-of-squares adds weighted squared residuals", () => {
    const { objective, series, parameters } = fit(outbreakJob(observed));
    const curves = outbreak(49, { parameters });
    const squares = (name, values) => sum(values.map((y, day) => (y - curves[name][day]) ** 2));
    expect(objective / (3 * squares("I", noisy) + squares("R", observed.R))).toBeCloseTo(1, 4);
    expect(series[0].residuals[20]).toBeCloseTo(noisy[20] - curves.I[20], 1);
  });

  test("relative-error adds each series' relative Euclidean error", () => {
    const { objective, series } = fit(outbreakJob(observed, { objective: "relative-error" }));
    const [first, second] = series.map(
      (s) => Math.hypot(...s.residuals) / Math.hypot(...s.observed),
    );
    expect(objective).toBeCloseTo(3 * first + second, 10);
  });

  test("the negative binomial estimates its dispersion, which Poisson warns of", () => {
    const counts = { cumulative: reportedTotals(cumulative, 1, 10) };
    const { series, objective } = fit(outbreakJob(counts, { objective: "negative-binomial" }));
    expect(series[0].dispersion).toBeGreaterThan(6);
    expect(series[0].dispersion).toBeLessThan(17);
    const poisson = fit(outbreakJob(counts, { objective: "poisson" }));
    expect(codesOf(poisson)).toContain("overdispersed");
    expect(poisson.objective).toBeGreaterThan(objective);
  });

  test("a total that falls is reported, and never mended", () => {
    const falling = {
      cumulative: cumulative.map(Math.round).with(45, Math.round(cumulative[44]) - 7),
    };
    const fall = { output: "cumulative", dates: ["2020-04-15"], numbers: { total: 7 } };
    const squares = fit(outbreakJob(falling));
    expect(squares.warnings).toContainEqual(
      expect.objectContaining({ code: "falls-kept", ...fall }),
    );
    expect(squares.series[0].observed).toEqual(falling.cumulative);
    const counts = fit(outbreakJob(falling, { objective: "poisson" }));
    expect(counts.warnings.at(-1)).toMatchObject({ code: "falls-left-out", ...fall });
    expect(counts.series[0].observed).toEqual(
      increments(falling.cumulative).toSpliced(45, 1).slice(1),
    );
  });
});

test("best-of-several keeps the best of a table of all five methods", () => {
  const { methods, objective } = fit(outbreakJob({ I: noisy }, { method: "best-of-several" }));
  expect(methods.map(({ method }) => method).sort()).toEqual(FIT_METHODS.slice(0, 5).sort());
  expect(objective).toBe(Math.min(...methods.map((row) => row.objective)));
  for (const row of methods) expect(row.objectiveBeforePolish / objective).toBeCloseTo(1, 1);
});

test("l-bfgs-b-and-annealing keeps the better of the two, after 15,000 moves or more", () => {
  const { methods, objective } = fit(
    outbreakJob({ I: noisy }, { method: "l-bfgs-b-and-annealing" }),
  );
  const runs = Object.fromEntries(methods.map(({ method, evaluations }) => [method, evaluations]));
  expect(Object.keys(runs).sort()).toEqual(["l-bfgs-b", "simulated-annealing"]);
  expect(runs["simulated-annealing"]).toBeGreaterThanOrEqual(15_000);
  expect(objective).toBe(Math.min(...methods.map((row) => row.objective)));
});

test("a result is plain JSON, decided by the seed and not by the order of keys", () => {
  const job = outbreakJob({ I: noisy, R }, { method: undefined, draws: 10 });
  const result = fit(job);
  const reordered = {
    free: { gamma: job.free.gamma, beta: job.free.beta },
    observed: { R, I: noisy },
  };
  expect(JSON.parse(JSON.stringify(result))).toEqual(fit({ ...job, ...reordered }));
  expect(fit({ ...job, seed: 2 }).draws).not.toEqual(result.draws);
});

describe("hooks", () => {
  const job = outbreakJob({ I: noisy }, { method: undefined, draws: 50 });

  test("progress runs through each phase to the result", () => {
    const reports = [];
    const result = fit(job, { onProgress: (progress) => reports.push(progress) });
    const shares = reports.map(({ share }) => share);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([...new Set(reports.map(({ phase }) => phase))]).toEqual([
      "search",
      "intervals",
      "draws",
      "done",
    ]);
    expect(reports.at(-1)).toMatchObject({ share: 1, evaluations: result.evaluations });
    expect(reports.at(-1).objective / result.objective).toBeCloseTo(1, 5);
    expect(reports.at(-1).parameters.beta).toBeCloseTo(result.parameters.beta, 3);
  });

  test.each(["search", "intervals", "draws"])(
    "a fit stopped in its %s vouches for nothing",
    (last) => {
      let phase;
      const result = fit(job, {
        onProgress: (now) => (phase = now.phase),
        shouldStop: () => phase === last,
      });
      expect(result).toMatchObject({ status: "stopped", undetermined: ["beta", "gamma"] });
      expect(result.draws.rows).toEqual([]);
      expect(codesOf(result)[0]).toBe("stopped");
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    },
  );
});
