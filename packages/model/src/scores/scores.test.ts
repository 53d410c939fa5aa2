import { expect, test } from "vitest";
import { datesFrom } from "../calendar/index.ts";
import type { ObservedSeries } from "../observations/index.ts";
import {
  HUB_LEVELS,
  intervalCovers,
  scoreProjection,
  weightedIntervalScore,
  type QuantileProjection,
} from "./index.ts";

const projection: QuantileProjection = {
  kind: "daily",
  levels: [0.1, 0.25, 0.5, 0.75, 0.9],
  dates: datesFrom("2020-04-01", 3),
  quantiles: [
    [-1, 0, 1, 2, 3],
    [-2, 1, 2, 2, 4],
    [-2, 0, 3, 3, 4],
  ],
};

function series(kind: ObservedSeries["kind"], start: string, values: number[]): ObservedSeries {
  return { name: "cases", kind, measure: null, dates: datesFrom(start, values.length), values };
}

test("scores match the published vectors", () => {
  const score = scoreProjection(projection, series("daily", "2020-04-01", [1, -15, 22]));
  expect(score.byDate.map((day) => day.weightedIntervalScore)).toEqual(
    [0.36, 15.34, 19.14].map((value): unknown => expect.closeTo(value, 10)),
  );
  expect(score.weightedIntervalScore).toBeCloseTo(34.84 / 3, 10);
  expect(score.absoluteError).toBe(12);
  expect(score.coverage).toEqual([
    { width: 0.5, share: 1 / 3 },
    { width: 0.8, share: 1 / 3 },
  ]);
});

test("a lone median scores its absolute error", () => {
  expect(weightedIntervalScore([0.5], [10], 7)).toBe(3);
});

test("an interval holds its ends, and needs both", () => {
  expect(HUB_LEVELS).toHaveLength(23);
  expect(intervalCovers(HUB_LEVELS, HUB_LEVELS, 0.975, 0.95)).toBe(true);
  expect(intervalCovers(HUB_LEVELS, HUB_LEVELS, 0.976, 0.95)).toBe(false);
  expect(intervalCovers(HUB_LEVELS, HUB_LEVELS, 0.5, 0.99)).toBeNull();
});

test("observations are recounted as the projection counts, and gaps are skipped", () => {
  const daily = scoreProjection(projection, series("cumulative", "2020-04-01", [10, 12, 17]));
  expect(daily.byDate.map((day) => day.observed)).toEqual([2, 5]);
  const week = series("daily", "2020-03-27", [1, 2, 3, 4, 5, 6, 7]);
  const weekly = scoreProjection({ ...projection, kind: "weekly" }, week);
  expect(weekly.byDate).toMatchObject([{ date: "2020-04-02", observed: 28 }]);
});

test("a projection with no observation yet has no score", () => {
  expect(scoreProjection(projection, series("daily", "2020-03-01", [1]))).toEqual({
    byDate: [],
    weightedIntervalScore: null,
    absoluteError: null,
    coverage: [],
  });
});

test.each<[string, Partial<QuantileProjection>]>([
  ["kind", { kind: "occupancy" }],
  ["levels", { levels: [0.5, 0.25] }],
  ["quantiles", { quantiles: [] }],
  ["dates[0]", { dates: ["2020-02-30"], levels: [0.5], quantiles: [[1]] }],
  ["quantiles[0]", { dates: ["2020-04-01"], levels: [0.1, 0.9], quantiles: [[2, 1]] }],
])("a mistake in %s is named", (field, mistake) => {
  const observed = series("daily", "2020-04-01", [1]);
  expect(() => scoreProjection({ ...projection, ...mistake }, observed)).toThrow(
    expect.objectContaining({ field }),
  );
});
