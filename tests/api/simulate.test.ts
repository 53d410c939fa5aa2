import { describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create } from "../support/work.ts";

const server = await startServer({ env: { TZ: "Pacific/Kiritimati" } });
const { stranger } = server;

const brazil = { model: "sird-notified", start: "2020-02-26", days: 41 };
const query = (args = "") =>
  `query ($input: SimulationInput!) { simulate(input: $input) { dates series${args && `(${args})`} { output dates values } } }`;
const simulate = async (input, args) => (await stranger.request(query(args), { input })).simulate;

test("a stranger runs the design's example, and gets the independent solution's values", async () => {
  const { simulate } = await stranger.request(`{
    simulate(input: {
      model: "sird-notified", start: "2020-02-26", days: 41,
      parameters: [{name: "r", value: 0.586}],
      changes: [{parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5}],
    }) { dates series { output values } }
  }`);
  expect(simulate.dates).toHaveLength(42);
  expect([simulate.dates[0], simulate.dates[41]]).toEqual(["2020-02-26", "2020-04-07"]);
  const last = Object.fromEntries(
    simulate.series.map(({ output, values }) => [output, values[41]]),
  );
  expect(Object.keys(last).sort()).toEqual([
    "D",
    "I",
    "R",
    "S",
    "cumulative",
    "icu",
    "notified",
    "ward",
  ]);
  expect(last.notified / 40016.29698).toBeCloseTo(1, 4);
  expect(last.D / 794.1718783).toBeCloseTo(1, 4);
});

test("null means the same as leaving a field out", async () => {
  const change = { parameter: "r", from: "2020-03-28", scale: 1.5 };
  const spelledOut = {
    ...brazil,
    parameters: null,
    solver: null,
    changes: [{ ...change, set: null, until: null }],
  };
  expect(await simulate(spelledOut)).toEqual(await simulate({ ...brazil, changes: [change] }));
});

test("input series and the fixed-step solver reach the engine", async () => {
  const final = async (more) =>
    (await simulate({ ...brazil, ...more }, 'outputs: ["D"]')).series[0].values[41];
  const plain = await final({});
  const imported = {
    parameters: [{ name: "e", value: 1e-5 }],
    inputs: [{ name: "world_infected", values: [8e4, null, 9e4] }],
  };
  expect(await final(imported)).toBeGreaterThan(1.1 * plain);
  const coarse = await final({ solver: { method: "RK4", stepDays: 1 } });
  expect(coarse).not.toBe(plain);
  expect(coarse / plain).toBeCloseTo(1, 2);
});

describe("views", () => {
  test("by output and date range", async () => {
    const whole = await simulate(brazil, 'outputs: ["icu"]');
    const part = await simulate(brazil, 'outputs: ["icu"], from: "2020-03-01", to: "2020-03-03"');
    expect(part.series).toEqual([
      {
        output: "icu",
        dates: ["2020-03-01", "2020-03-02", "2020-03-03"],
        values: whole.series[0].values.slice(4, 7),
      },
    ]);
  });

  test("new deaths by epidemiological week are the rise from Saturday to Saturday", async () => {
    const [{ values: total }] = (await simulate(brazil, 'outputs: ["D"]')).series;
    const [weekly] = (await simulate(brazil, 'outputs: ["D"], period: EPI_WEEK, quantity: NEW'))
      .series;
    expect(weekly.dates).toEqual([
      "2020-03-07",
      "2020-03-14",
      "2020-03-21",
      "2020-03-28",
      "2020-04-04",
    ]);
    expect(weekly.values).toEqual([10, 17, 24, 31, 38].map((day) => total[day] - total[day - 7]));
  });

  test("only running totals have a NEW", async () => {
    expect(
      (await simulate(brazil, "quantity: NEW")).series.map(({ output }) => output).sort(),
    ).toEqual(["D", "R", "cumulative"]);
    const refusal = await stranger.refusal(query('outputs: ["icu"], quantity: NEW'), {
      input: brazil,
    });
    expect(refusal).toMatchObject({
      code: "BAD_USER_INPUT",
      message: expect.stringContaining("icu is no running total"),
    });
  });
});

const change = (fields) => ({
  changes: [{ parameter: "r", from: "2020-03-28", scale: 1.5, ...fields }],
});

test.each([
  [{ model: "sird" }, "model", "sird-notified"],
  [{ start: "2020-02-30" }, "start", "2020-02-30"],
  [{ start: "26/02/2020" }, "start", "YYYY-MM-DD"],
  [{ days: 0 }, "days", "at least 1"],
  [{ days: 1_000_000 }, "days", "horizonDays"],
  [{ parameters: [{ name: "thet", value: 1 }] }, "parameters.thet", "theta"],
  [{ parameters: [{ name: "__proto__", value: 1 }] }, "parameters.__proto__", "no parameter"],
  [{ parameters: [{ name: "theta", value: -1 }] }, "parameters.theta", "outside its range"],
  [
    { parameters: [1, 2].map((value) => ({ name: "b", value })) },
    "parameters[1]",
    "b is listed twice",
  ],
  [change({ parameter: "rr" }), "changes[0].parameter", "rr"],
  [change({ from: "soon" }), "changes[0].from", "soon"],
  [change({ until: "2020-03-01" }), "changes[0].until", "later than from"],
  [{ solver: { method: "RK4", tolerance: 1e-3 } }, "solver", "tolerance"],
  [{ model: "a\0b" }, "input.model", "not text"],
])("%j is a mistake in %s", async (mistake, field, cause) => {
  const refusal = await stranger.refusal(query(), { input: { ...brazil, ...mistake } });
  expect(refusal).toEqual({
    code: "BAD_USER_INPUT",
    field,
    message: expect.stringContaining(cause),
  });
  expect(refusal.message).toContain(field);
});

test("a team's own model runs for its members alone, and says when it blows up", async () => {
  const owner = await signUp(server, "Owner");
  const document =
    "format: 1\nid: burst\nname: Burst\ncompartments:\n  X: 1\nflows:\n  - { to: X, rate: X^2 / 10 }\n";
  const { id } = await create(owner, "Model", { document });
  const input = { model: id, start: "2020-01-01", days: 5 };
  expect((await owner.request(query(), { input })).simulate.series[0].values[5]).toBeCloseTo(2, 4);
  expect((await owner.refusal(query(), { input: { ...input, days: 20 } })).message).toMatch(
    /The run failed on 2020-01-1[01]/,
  );
  expect(await stranger.refusal(query(), { input })).toMatchObject({ field: "model" });
});

test("checkModel places a mistake and suggests the name", async () => {
  const document =
    "format: 1\nid: a\nname: A\ncompartments:\n  Sick: 1\nflows:\n  - { from: Sick, rate: Sik / 2 }\n";
  const { checkModel } = await stranger.request(
    "query ($document: String!) { checkModel(document: $document) { line column suggestion } }",
    { document },
  );
  expect(checkModel).toEqual([
    { line: 7, column: 25, suggestion: expect.stringContaining("Sick") },
  ]);
});
