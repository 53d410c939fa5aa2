import { expect, test } from "vitest";
import { startServer } from "../support/server.ts";

const { stranger } = await startServer();

const BEDS = 2331;
const [CLOSE, REOPEN] = [0.8 * BEDS, 0.5 * BEDS];
const trigger = { output: "icu", above: CLOSE, releaseBelow: REOPEN };
const open = { model: "sir", start: "2020-03-01", days: 200 };
const guarded = {
  ...open,
  changes: [{ parameter: "beta", from: open.start, scale: 0.2, trigger }],
};

async function simulate(input, fields = "values") {
  const { simulate } = await stranger.request(
    `query ($input: SimulationInput!) { simulate(input: $input) { dates switches { on date } series(outputs: ["icu"]) { ${fields} } } }`,
    { input },
  );
  return { ...simulate, ...simulate.series[0] };
}

test("closing at 80% of ICU beds and reopening at 50% holds demand between the two", async () => {
  const { dates, switches, values } = await simulate(guarded);
  expect(switches.length).toBeGreaterThan(6);
  expect(switches.map(({ on }) => on)).toEqual(switches.map((_, k) => k % 2 === 0));

  const unguarded = (await simulate(open)).values;
  const first = unguarded.findIndex((demand) => demand > CLOSE);
  expect(switches[0].date).toBe(dates[first - 1]);
  expect(Math.max(...values)).toBeLessThanOrEqual(CLOSE);
  expect(Math.min(...values.slice(first))).toBeGreaterThanOrEqual(REOPEN);

  // While closed, demand falls by gamma - 0.2 beta S / N a day, and S / N is still near 1.
  const closedDays = dates.indexOf(switches[1].date) - dates.indexOf(switches[0].date);
  expect(Math.abs(closedDays - Math.log(CLOSE / REOPEN) / 0.04)).toBeLessThan(1);
});

test.each(["SAMPLING", "POLYNOMIAL_CHAOS"])(
  "by %s, each draw closes on its own day",
  async (method) => {
    const uncertainty = { parameters: ["beta"], relative: 0.1, method, draws: 256 };
    const { low, high } = await simulate(
      { ...guarded, uncertainty },
      "low: quantile(level: 0.01) high: quantile(level: 0.99)",
    );
    // Draws that closed on the central run's days would leave these bounds by far.
    expect(Math.max(...high)).toBeLessThanOrEqual(CLOSE);
    expect(Math.min(...low.slice(80))).toBeGreaterThanOrEqual(REOPEN);
    expect(high[150] - low[150]).toBeGreaterThan(0.8 * (CLOSE - REOPEN));
  },
);

test.each([
  [null, 1 / 3],
  [0.9, 1 / 3 / 1.08],
])("a closure must bring R0 to about 1 (probability %s)", async (probability, scale) => {
  const { decide } = await stranger.request(
    `query ($input: SimulationInput!, $probability: Float) { decide(input: $input, question: {
      lever: { kind: CHANGE_SIZE, change: 0, max: 1 }, output: "icu", limit: ${CLOSE + 1}, probability: $probability
    }) { answer { value } } }`,
    {
      input: { ...guarded, uncertainty: { parameters: ["beta"], relative: 0.1, draws: 64 } },
      probability,
    },
  );
  expect(decide.answer.value).toBeCloseTo(scale, 2);
});
