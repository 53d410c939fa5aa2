import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import {
  compareScenarios,
  comparisonRuns,
  pairedSamples,
  type ComparedScenario,
  type ComparisonRequest,
} from "./index.ts";
import { brazil } from "./testing/reference.ts";
import { filling, halvedFromDayTen, tank } from "./testing/tank.ts";

const compare = (scenarios: ComparedScenario[], rest: Partial<ComparisonRequest> = {}) =>
  compareScenarios({ scenarios, outputs: ["C"], ...rest });

test("differences, cases averted and the finding come from paired draws", () => {
  const { scenarios, finding, beats } = compare([filling(), filling(halvedFromDayTen)]);
  const { differences, averted } = scenarios[1].versusBaseline!;
  expect(differences[0]!.band!.sd[10]).toBeCloseTo(0, 6);
  expect(differences[0]!.band!.sd[20]).toBeCloseTo(50 / Math.sqrt(12), 1);
  expect(averted.deaths).toBeNull();
  expect(averted.cases!.count.spread!.lower).toBeCloseTo(26.25, 0);
  expect(averted.cases!.share!.spread).toMatchObject({
    lower: expect.closeTo(0.25, 6),
    upper: expect.closeTo(0.25, 6),
  });
  expect(finding).toMatchObject({
    kind: "difference",
    scenario: 1,
    figure: "final",
    direction: "lower",
    date: "2020-03-21",
  });
  expect(beats.map((row) => row.map((chance) => chance?.probability))).toEqual([
    [undefined, 0],
    [1, undefined],
  ]);
});

test("equal scenarios tie, and an interval with both signs is unclear", () => {
  expect(compare([filling(), filling()]).finding).toMatchObject({ direction: "same" });
  const certain = { model: tank, scenario: filling({ parameters: { inflow: 12.5 } }).scenario };
  expect(compare([filling(), certain]).finding).toMatchObject({
    direction: "unclear",
    change: { lower: { central: false, probability: 0.25 } },
  });
});

const others: [string, ComparedScenario][] = [
  ["list", filling({}, { parameters: ["crest", "edge", "inflow"] })],
  ["seed and draws", filling({}, { seed: 9, draws: 64 })],
  [
    "model",
    {
      ...filling({}, { parameters: ["inflow", "crest"] }),
      model: { ...tank, id: "other", parameters: tank.parameters.toReversed() },
    },
  ],
];

test.each(others)(
  "scenarios that differ in %s share draws and keep their own bands",
  (_, other) => {
    const { scenarios } = compare([filling(), other]);
    const { band } = scenarios[1].versusBaseline!.differences[0]!;
    expect(Math.max(...band!.sd)).toBeLessThan(1e-9);
    expect(scenarios[0].series).toEqual(compare([filling()]).scenarios[0].series);
    expect(scenarios[1].series).toEqual(compare([other]).scenarios[0].series);
  },
);

test("draws are shared when the central values differ", () => {
  const samples = pairedSamples([filling(), filling({ parameters: { inflow: 30 } })], 5);
  const finals = samples.map((draws) => draws.map((draw) => draw![0][20]));
  expect(new Set(finals[0]).size).toBe(5);
  finals[0].forEach((final, draw) => expect(finals[1][draw] / final).toBeCloseTo(3, 9));
});

test("a draw that fails in one scenario is left out of the pair, and not of the other's band", () => {
  const edge = (min: number) =>
    filling({}, { distributions: [{ parameter: "edge", kind: "uniform", min, max: min + 4 }] });
  const { scenarios } = compare([edge(0), edge(-1)], { outputs: ["C", "root"] });
  expect(scenarios.map(({ series }) => series[0]!.band!.draws)).toEqual([512, 384]);
  const { band } = scenarios[1].versusBaseline!.differences[0]!;
  expect(band!.draws).toBe(384);
  expect(band!.sd[20]).toBeLessThan(1e-9);
});

test("scenarios are aligned by calendar date", () => {
  const later = filling({ start: "2020-03-04" }, { parameters: ["edge"] });
  const { versusBaseline } = compare([filling({}, { parameters: ["edge"] }), later], {
    outputs: ["wave", "C"],
  }).scenarios[1];
  const { dates, differences, caveats } = versusBaseline!;
  expect([dates[0], dates.at(-1), caveats]).toEqual([
    "2020-03-04",
    "2020-03-21",
    ["different-dates"],
  ]);
  expect(differences[0]!.peakDays).toMatchObject({ central: 3, spread: { lower: 3, upper: 3 } });
  expect(differences[1]!.values[0]).toBeCloseTo(-30, 9);
  const apart = compare([filling(), filling({ start: "2021-01-01" })]);
  expect(apart).toMatchObject({
    scenarios: [{}, { versusBaseline: null }],
    finding: { kind: "level" },
  });
});

test("a peak that lies past the horizon has no shift, and the finding says so", () => {
  const { scenarios, finding } = compare([filling(), filling({ parameters: { crest: 22 } })], {
    outputs: ["wave"],
  });
  expect(scenarios[1].versusBaseline!.differences[0]!.peakDays).toBeNull();
  expect(finding).toMatchObject({ figure: "peak", atHorizon: true });
});

test("other models are matched by measure, and other sizes are shown per 100,000", () => {
  const sir = { model: catalogueModel("sir"), scenario: filling().scenario };
  const { per100k, scenarios } = compare([filling(), sir], { outputs: ["C", "sum"] });
  expect(per100k).toBe(true);
  expect(scenarios[0].series.map((series) => series!.values[1])).toEqual([
    expect.closeTo(1000, 6),
    21,
  ]);
  expect(scenarios[1].series).toMatchObject([{ output: "cumulative" }, null]);
  expect(scenarios[1].versusBaseline!.caveats).toEqual([
    "different-models",
    "different-populations",
  ]);
});

test.each(["sampling", "polynomial-chaos"] as const)(
  "%s gives one result in plain JSON, however many passes its memory needs",
  (method) => {
    const request = brazil({ method, draws: 100 });
    const whole = compareScenarios(request);
    const options = { memoryBytes: 100_000 };
    expect(comparisonRuns(request, options)).toBeGreaterThan(comparisonRuns(request) + 200);
    expect(compareScenarios(request, options)).toStrictEqual(whole);
    expect(JSON.parse(JSON.stringify(whole))).toStrictEqual(whole);
  },
);

test("the cost counts central runs, draws, draws made again for pairing, and indices", () => {
  const runs = (scenarios: ComparedScenario[], sensitivity = false) =>
    comparisonRuns({ scenarios, outputs: ["C"], sensitivity });
  expect(runs([filling(), filling()])).toBe(2 + 2 * 512);
  expect(runs([filling(), others[0][1]])).toBe(2 + 3 * 512);
  expect(runs([filling()], true)).toBe(1 + 512 + 3 * 512);
});
