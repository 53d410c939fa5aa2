import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../scenario/simulate.ts";
import { filling, tank, twentyDays } from "../uncertainty/testing/tank.ts";
import { contourLines } from "./contour.ts";
import { applyLevers, checkSweep, sweep, type SweepRequest } from "./index.ts";

const curve: SweepRequest = {
  model: tank,
  scenario: twentyDays,
  levers: [{ kind: "parameter", parameter: "inflow", min: 0, max: 12, steps: 4 }],
  output: "load",
  limit: 150,
};

test("a heat map of seiris has the study's peaks, and a contour that lies on the limit", () => {
  const request: SweepRequest = {
    model: catalogueModel("seiris"),
    scenario: { start: "2020-03-01", days: 120 },
    levers: [
      { kind: "parameter", parameter: "isolated_share", min: 0.5, max: 0.9, steps: 9 },
      {
        kind: "parameter",
        parameter: "contact_reduction",
        min: 10,
        max: 160,
        steps: 9,
        spacing: "log",
      },
    ],
    output: "infected",
    limit: 150_000,
  };
  const { axes, peak, within, contour } = sweep(request);
  expect([axes[0].values[6], axes[1].values[4]]).toEqual([0.8, 40]);
  expect(peak[4][6]! / 117_037).toBeCloseTo(1, 3);
  expect(peak[0][8]! / 185_926).toBeCloseTo(1, 3);
  expect([within![4][6], within![0][8]]).toEqual([true, false]);
  expect(contour).toHaveLength(1);
  expect(contour[0].length).toBeGreaterThan(9);
  for (const point of contour[0]) {
    const { series } = simulate(
      request.model,
      applyLevers(request.scenario, request.levers, point),
    );
    expect(Math.max(...series.infected)).toBeLessThanOrEqual(150_000);
    expect(Math.max(...series.infected)).toBeGreaterThan(148_500);
  }
});

test("a curve has one row, flags peaks at the horizon, and crosses the limit at a point", () => {
  expect(sweep(curve)).toMatchObject({
    final: [[0, 80, 160, 240].map((total) => expect.closeTo(total, 6))],
    stillRising: [[false, true, true, true]],
    within: [[true, true, false, false]],
    contour: [[[expect.closeTo(7.5, 1)]]],
  });
  expect(sweep({ ...curve, limit: undefined })).toMatchObject({ within: null, contour: [] });
});

test("with a probability, the contour is where that share of draws is within the limit", () => {
  const { probability, contour } = sweep({
    ...curve,
    ...filling({}, { draws: 256 }),
    probability: 0.9,
  });
  expect(probability).toEqual([[1, 1, 0.4375, 0.125]]);
  expect(contour[0][0][0]).toBeCloseTo(7.5 / 1.4, 1);
});

test("ends that are left out stay near the scenario's value, and failed cells are null", () => {
  const levers = [{ kind: "parameter", parameter: "edge", steps: 3 } as const];
  expect(sweep({ ...curve, levers, output: "root" })).toMatchObject({
    axes: [{ values: [-3, 1, 5] }],
    peak: [[null, 1, Math.sqrt(5)]],
    contour: [],
  });
});

test("a contour closes round an island, and parts the corners of a saddle", () => {
  const grid = (...rows: string[]) => rows.map((row) => [...row].map((cell) => cell === "o"));
  const [ring, ...rest] = contourLines(grid("...", ".o.", "..."));
  expect([ring.length, rest.length, ring[0]]).toEqual([5, 0, ring[4]]);
  const corners = contourLines(grid("o.", ".o")).map((line) =>
    line.map(([inside]) => String(inside)),
  );
  expect(corners).toEqual([
    ["0,0", "0,0"],
    ["1,1", "1,1"],
  ]);
});

test.each<[string, object[]]>([
  ["levers", []],
  ["levers[1]", [curve.levers[0], curve.levers[0]]],
  ["levers[0].steps", [{ ...curve.levers[0], steps: 5000 }]],
  ["levers[0].spacing", [{ ...curve.levers[0], spacing: "log" }]],
])("a mistake in %s is named", (field, levers) => {
  expect(() => checkSweep({ ...curve, levers } as SweepRequest)).toThrow(
    expect.objectContaining({ field }),
  );
});
