import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../index.ts";
import expectations from "./fixtures/hard-cases.json";
import { day, modelOf, relativeError, start } from "./testing/helpers.ts";

const seir = catalogueModel("seir-isolation");
const sird = catalogueModel("sird-notified");
const treated = modelOf(`
compartments: { S: 1e6 - 10, I: 10 }
flows:
  - { from: S, to: I, rate: 0.4 * S * I / 1e6 }
  - { from: I, rate: "0.1 * I + min(0.2 * I, 2000)" }`);

const cases = {
  "a latent period of nine seconds, over ten years": [
    seir,
    { parameters: { u: 0, R0: 1.1, tau_c: 1e-4, tau_i: 10 } },
  ],
  "every rate a thousand a day, over ten years": [
    seir,
    { parameters: { u: 0, R0: 1.00001, tau_c: 1e-3, tau_i: 1e-3, I0: 1e-6 } },
  ],
  "an epidemic that regrows from 1e-56 people": [
    seir,
    { parameters: { u: 0 }, changes: [{ parameter: "u", from: day(30), until: day(230), set: 1 }] },
  ],
  "a measure of one day in the ninth year": [
    seir,
    {
      parameters: { u: 0, R0: 1.01 },
      changes: [{ parameter: "R0", from: day(3000), until: day(3001), scale: 5 }],
    },
  ],
  "closing at 80% of the ICU beds and reopening at 50%": [
    seir,
    {
      parameters: { u: 0 },
      changes: [
        {
          parameter: "u",
          from: start,
          set: 0.6,
          trigger: { output: "icu", above: 1864.8, releaseBelow: 1165.5 },
        },
      ],
    },
  ],
  "a ramp between two days": [sird, { parameters: { t_i: 7.3, t_f: 7.9, r: 0.1 } }],
  "a ramp that ends before it begins": [sird, { parameters: { t_i: 12.5, t_f: 3, r: 0.1 } }],
  "a spiky input series with gaps": [
    sird,
    {
      parameters: { e: 1e-3 },
      inputs: { world_infected: [null, null, 1e4, 9e5, 0, null, null, null, 4e4, 2e4, null] },
    },
  ],
  "a change to a parameter of a delay's source and lag": [
    sird,
    { changes: [{ parameter: "theta", from: day(10), until: day(20), set: 0.4 }] },
  ],
  "a ramped change that a delayed output triggers": [
    sird,
    {
      changes: [
        {
          parameter: "b",
          from: start,
          scale: 0.1,
          rampDays: 5,
          trigger: { output: "icu", above: 100 },
        },
      ],
    },
  ],
  "treatment up to a daily limit": [treated, {}],
};

test.each(Object.keys(expectations))("%s agrees with SciPy to 1e-4 of every value", (name) => {
  const [model, scenario] = cases[name];
  const { at, values } = expectations[name];
  const { series } = simulate(model, { start, days: at.at(-1), ...scenario });
  for (const [output, expected] of Object.entries(values)) {
    const actual = at.map((index) => series[output][index]);
    expect(relativeError(actual, expected), output).toBeLessThan(1e-4);
  }
});

test("the stiff method also follows an epidemic that regrows from almost nothing", () => {
  const lockdown = { from: day(20), until: day(220), scale: 0.01 };
  const instantLatency = simulate(seir, {
    start,
    days: 600,
    parameters: { u: 0, R0: 2, tau_i: 2, tau_c: 1e-9 },
    changes: [{ parameter: "R0", ...lockdown }],
  });
  const noLatency = simulate(catalogueModel("sir"), {
    start,
    days: 600,
    parameters: { N: 20_870_000, beta: 1, gamma: 0.5 },
    changes: [{ parameter: "beta", ...lockdown }],
  });
  expect(noLatency.series.I[220]).toBeLessThan(1e-35);
  expect(relativeError(instantLatency.series.I, noLatency.series.I)).toBeLessThan(1e-4);
});
