import { describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { createStudy, update } from "../support/work.ts";

const server = await startServer();
const { stranger } = server;

const DECISION = `verdict seek monotone ranges { from to }
  answer { value date central { peak stillRising shortfall } odds { probability } }
  closest { value central { shortfall firstDayOver } }
  beyondHorizon { pushedPast lastingValue central { peak } }
  curve { axes { values } peak limit { least most from } }`;
const DECIDE = `query ($input: SimulationInput!, $question: DecisionInput!) { decide(input: $input, question: $question) { ${DECISION} } }`;
const SWEEP = `query ($input: SimulationInput!, $question: SweepInput!) { sweep(input: $input, question: $question) { axes { values spacing } peak within probability contour } }`;

const decide = async (input, question) =>
  (await stranger.request(DECIDE, { input, question })).decide;

const values = (given) => Object.entries(given).map(([name, value]) => ({ name, value }));
const isolation = (R0, days = 730) => ({
  model: "seir-isolation",
  start: "2020-03-01",
  days,
  parameters: values({ R0 }),
});
const ENOUGH = { lever: { parameter: "u" }, output: "icu", limit: 2331 };

async function icuOf(input) {
  const { simulate } = await stranger.request(
    `query ($input: SimulationInput!) { simulate(input: $input) { series(outputs: ["icu"]) { values } } }`,
    { input },
  );
  return simulate.series[0].values;
}

describe("a decision without an account", () => {
  test.each([
    [3.6, 0.6926],
    [1.86, 0.405],
  ])("at R0 = %d, ICU beds need u = %d", async (R0, u) => {
    const decision = await decide(isolation(R0), ENOUGH);
    expect(decision).toMatchObject({
      verdict: "FOUND",
      seek: "LEAST",
      monotone: true,
      answer: { value: expect.closeTo(u, 4), central: { peak: expect.closeTo(2331, 0) } },
      beyondHorizon: { pushedPast: false },
    });
    const { axes, peak } = decision.curve;
    const isOver = peak[0].map((each) => each > 2331);
    expect(isOver).toEqual(axes[0].values.map((value) => value < u));
  });

  test("says when no value works", async () => {
    const question = { ...ENOUGH, lever: { parameter: "u", max: 0.5 } };
    const worst = Math.max(
      ...(await icuOf({ ...isolation(3.6), parameters: values({ R0: 3.6, u: 0.5 }) })),
    );
    expect(await decide(isolation(3.6), question)).toMatchObject({
      verdict: "NO_VALUE_WORKS",
      answer: null,
      closest: { value: 0.5, central: { shortfall: expect.closeTo(worst - 2331, 0) } },
    });
  });

  test("says when the peak is only pushed past the horizon", async () => {
    expect(await decide(isolation(3.6, 180), ENOUGH)).toMatchObject({
      answer: { value: expect.closeTo(0.6702, 4), central: { stillRising: true } },
      beyondHorizon: { pushedPast: true, lastingValue: expect.closeTo(0.6926, 4) },
    });
  });

  test("says when a stricter lockdown does worse, since its wave returns", async () => {
    const lockdown = { parameter: "beta", from: "2020-05-01", until: "2020-09-01", scale: 0.5 };
    const input = { model: "sir", start: "2020-03-01", days: 500, changes: [lockdown] };
    const lever = { kind: "CHANGE_SIZE", change: 0, max: 1 };
    const { monotone, ranges } = await decide(input, { lever, output: "icu", limit: 150_000 });
    expect(monotone).toBe(false);
    const [{ from, to }] = ranges;
    const peakAt = async (scale) =>
      Math.max(...(await icuOf({ ...input, changes: [{ ...lockdown, scale }] })));
    expect(await peakAt(from - 0.01)).toBeGreaterThan(150_000);
    expect(await peakAt((from + to) / 2)).toBeLessThan(150_000);
    expect(await peakAt(to + 0.01)).toBeGreaterThan(150_000);
  });

  test("with a probability, it is the central answer at that quantile of R0", async () => {
    const uncertainty = { parameters: ["R0"], relative: 0.1, draws: 128 };
    const { answer } = await decide(
      { ...isolation(3.6), uncertainty },
      { ...ENOUGH, probability: 0.9 },
    );
    // Only (1 - u) R0 matters, and nine draws in ten have R0 under 1.08 times its value.
    expect(answer.value).toBeCloseTo(1 - (1 - 0.6926) / 1.08, 2);
    expect(answer.odds.probability).toBeGreaterThanOrEqual(0.9);
  });

  test.each([
    [{ lever: { parameter: "x" } }, "lever.parameter"],
    [{ lever: { parameter: "u", max: 2 } }, "lever.max"],
    [{ lever: { parameter: "u", change: 0 } }, "lever"],
    [{ lever: { parameter: "u", steps: 5 } }, "lever"],
    [{ lever: { kind: "CHANGE_START", change: 0 } }, "lever.change"],
    [{ output: "constructor", limit: null }, "output"],
    [{ limit: null }, "limit"],
    [{ beds: [{ beds: 1 }] }, "beds"],
    [{ probability: 0.9 }, "uncertainty"],
  ])("refuses %j by its field", async (mistake, field) => {
    const variables = { input: isolation(3.6), question: { ...ENOUGH, ...mistake } };
    expect(await stranger.refusal(DECIDE, variables)).toMatchObject({
      code: "BAD_USER_INPUT",
      field,
    });
  });
});

describe("a sweep", () => {
  const input = { model: "seiris", start: "2020-03-01", days: 120 };

  test("maps seiris by isolated share and contact reduction", async () => {
    const levers = [
      { parameter: "isolated_share", min: 0.8, max: 0.9, steps: 2 },
      { parameter: "contact_reduction", min: 10, max: 40, steps: 2 },
    ];
    const question = { levers, output: "infected", limit: 150_000 };
    const { sweep } = await stranger.request(SWEEP, { input, question });
    expect(sweep.peak.map((row) => row.map((peak) => Math.round(peak / 100)))).toEqual([
      [2118, 1859],
      [1170, 756],
    ]);
    expect(sweep.within).toEqual([
      [false, false],
      [true, true],
    ]);
    expect(
      sweep.contour
        .flat()
        .map(([share]) => share)
        .sort(),
    ).toEqual([0.8, 0.9]);
  });

  test("spaces a vast range by its logarithm", async () => {
    const levers = [{ parameter: "contact_reduction", min: 1, max: 100, steps: 3 }];
    const { sweep } = await stranger.request(SWEEP, {
      input,
      question: { levers, output: "infected" },
    });
    expect(sweep).toMatchObject({ axes: [{ values: [1, 10, 100], spacing: "LOG" }], within: null });
  });

  test.each([
    ["queryCost", { uncertainty: { parameters: ["Z"], relative: 0.1 } }, 0.9],
    ["workPerRequest", { days: 7000, solver: { method: "RK4", stepDays: 0.1 } }, null],
  ])("its runs count against %s", async (limit, more, probability) => {
    const levers = ["B_q", "B_c"].map((parameter) => ({ parameter, steps: 101 }));
    const question = { levers, output: "infected", limit: 1, probability };
    expect(await stranger.refusal(SWEEP, { input: { ...input, ...more }, question })).toMatchObject(
      {
        code: "LIMIT_EXCEEDED",
        limit,
      },
    );
  });
});

test("a stored scenario is held to its region's beds, date by date", async () => {
  const owner = await signUp(server, "Owner");
  const { region, base } = await createStudy(owner);
  const icuBeds = [
    { from: "2021-03-05", beds: 2 },
    { from: "2021-04-10", beds: 100 },
  ];
  await update(owner, "Region", region, { icuBeds });
  const { scenario } = await owner.request(
    `{ scenario(id: "${base.id}") { decide(question: { lever: { parameter: "beta" }, output: "icu" }) { ${DECISION} } } }`,
  );
  const { seek, answer, curve } = scenario.decide;
  expect(seek).toBe("GREATEST");
  expect(curve.limit).toEqual({ least: 2, most: 100, from: "2021-03-05" });
  const parameters = values({ N: 10_000, beta: answer.value });
  const icu = await icuOf({ model: "sir", start: "2021-03-01", days: 120, parameters });
  expect(icu[39]).toBeCloseTo(2, 3);
  expect(Math.max(...icu)).toBeLessThan(100);
});
