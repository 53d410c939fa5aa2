import { describe, expect, test } from "vitest";
import { catalogue, catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../index.ts";
import { seededRandom } from "../random.ts";
import { day, errorOfPeak, modelOf, relativeError, start } from "./testing/helpers.ts";

const CASES = 25;

/** Parameters within 50% of their defaults, and one change of any shape. */
function randomScenario(model, seed: number) {
  const random = seededRandom(seed);
  const parameters = Object.fromEntries(
    model.parameters
      .filter(({ name }) => !name.startsWith("phi"))
      .map((each) => [each.name, Math.min(each.max, each.default * (0.5 + random.uniform()))]),
  );
  const changeable = model.parameters.filter((each) => each.changeable);
  const from = 1 + random.below(120);
  const change = {
    parameter: changeable[random.below(changeable.length)].name,
    from: day(from),
    until: day(from + 1 + random.below(60)),
    rampDays: random.below(2) * 20 * random.uniform(),
    scale: 0.2 + 0.8 * random.uniform(),
  };
  return {
    from,
    scenario: { start, days: 150 + random.below(300), parameters, changes: [change] },
  };
}

describe.each(catalogue.map(({ id }) => id))("%s", (id) => {
  const model = catalogueModel(id);
  const cases = Array.from({ length: CASES }, (_, seed) => {
    const { from, scenario } = randomScenario(model, seed);
    return { from, scenario, series: simulate(model, scenario).series };
  });

  test("conserves its population, and nothing goes negative", () => {
    for (const { series } of cases) {
      const totals = series[model.compartments[0].name].map((_, t) =>
        model.compartments.reduce((sum, { name }) => sum + series[name][t], 0),
      );
      expect(
        relativeError(
          totals,
          totals.map(() => totals[0]),
        ),
      ).toBeLessThan(1e-12);
      for (const values of Object.values(series))
        expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
    }
  });

  test("gives the very same early days at any horizon", () => {
    for (const { scenario, series, from } of cases) {
      for (const days of [0, from, from + 7]) {
        const shorter = simulate(model, { ...scenario, days }).series;
        for (const name in series) expect(shorter[name]).toEqual(series[name].slice(0, days + 1));
      }
    }
  });

  test("equals its baseline until the first change", () => {
    for (const { scenario, series, from } of cases) {
      const baseline = simulate(model, { ...scenario, changes: [], days: from - 1 }).series;
      for (const name in series)
        expect(relativeError(series[name], baseline[name]), name).toBeLessThan(1e-5);
    }
  });

  test("gives an output alone as it does among the rest, and as a far stricter run does", () => {
    cases.forEach(({ scenario, series }, index) => {
      const { name } = model.outputs[index % model.outputs.length];
      const alone = simulate(model, scenario, { outputs: [name] }).series;
      const strict = simulate(model, {
        ...scenario,
        solver: { method: "dormand-prince", tolerance: 1e-11 },
      }).series;
      expect(errorOfPeak(alone[name], series[name]), name).toBeLessThan(1e-5);
      for (const each in series)
        expect(errorOfPeak(series[each], strict[each]), each).toBeLessThan(2e-5);
    });
  });
});

test("SIR meets its analytic peak and final size", () => {
  const random = seededRandom(1);
  const N = 1e6;
  for (let draw = 0; draw < CASES; draw++) {
    const R0 = 1.3 + 4 * random.uniform();
    // Slow enough for a daily value to lie at the peak.
    const parameters = { N, I0: 100, beta: 0.003 * R0, gamma: 0.003 };
    const { S, I } = simulate(
      catalogueModel("sir"),
      { start, days: 36_000, parameters },
      { outputs: ["S", "I"] },
    ).series;
    const peak = N - (N / R0) * (1 + Math.log((R0 * S[0]) / N));
    let escaped = 0;
    for (let round = 0; round < 500; round++) escaped = S[0] * Math.exp(-R0 * (1 - escaped / N));
    expect(
      relativeError([I.reduce((a, b) => Math.max(a, b)), S[36_000]], [peak, escaped]),
    ).toBeLessThan(1e-5);
  }
});

test("RK4 is the classical method on its grid", () => {
  const decay = modelOf("compartments: { X: 1 }\nflows: [{ from: X, rate: X }]");
  const { X } = simulate(decay, { start, days: 3, solver: { method: "rk4", stepDays: 1 } }).series;
  expect(relativeError(X, [1, 0.375, 0.375 ** 2, 0.375 ** 3])).toBeLessThan(1e-14);
});

test("a chain of 200 compartments follows the Poisson distribution", () => {
  const stages = Array.from({ length: 200 }, (_, index) => index);
  const chain = modelOf(`
compartments: { ${stages.map((k) => `X${k}: ${k === 0 ? 1e6 : 0}`).join(", ")} }
flows: [${stages
    .slice(1)
    .map((k) => `{ from: X${k - 1}, to: X${k}, rate: 2 * X${k - 1} }`)
    .join(", ")}]`);
  const { series } = simulate(chain, { start, days: 50 });
  const expected = [1e6 * Math.exp(-100)];
  for (const k of stages.slice(1, -1)) expected.push((expected[k - 1] * 100) / k);
  expect(
    errorOfPeak(
      stages.map((k) => series[`X${k}`][50]),
      expected,
    ),
  ).toBeLessThan(1e-6);
});
