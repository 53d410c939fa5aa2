import { expect, test } from "vitest";
import { derivedSeries } from "./derived-series.ts";
import { addDays } from "../calendar/index.ts";
import {
  alignToDays,
  cumulativeFromDaily,
  dailyFromCumulative,
  per100k,
  seriesFor,
  sevenDayMean,
  weeklySums,
} from "./index.ts";

const SUNDAY = "2020-03-01";

function observed(measure, kind, days) {
  const dates = days.flatMap((value, day) => (value === null ? [] : [addDays(SUNDAY, day)]));
  return { name: measure, measure, kind, dates, values: days.filter((value) => value !== null) };
}
const byDay = (series, count) => alignToDays(series, SUNDAY, count - 1);

test("a daily change is unknown on the first day and beside a gap, and a fall stays", () => {
  const daily = dailyFromCumulative(observed("cases", "cumulative", [5, 8, null, 20, 19]));
  expect(byDay(daily, 5)).toEqual([null, 3, null, null, -1]);
});

test("a running total ends at the first gap", () => {
  const total = cumulativeFromDaily(observed("cases", "daily", [1, 2, null, 4]));
  expect(byDay(total, 4)).toEqual([1, 3, null, null]);
  expect(total.description).toContain("gap after 2020-03-02");
});

test("means and weekly sums need all seven days", () => {
  const daily = observed("cases", "daily", [1, 2, 3, 4, 5, 6, 7, 8, null, 1, 1, 1, 1, 1]);
  expect(sevenDayMean(daily)).toMatchObject({
    dates: ["2020-03-07", "2020-03-08"],
    values: [4, 5],
  });
  expect(weeklySums(daily)).toMatchObject({ dates: ["2020-03-07"], values: [28] });
});

test("a weekly sum of a cumulative series needs only its two Saturdays", () => {
  const week = (total) => [...Array(6).fill(null), total];
  const totals = observed("cases", "cumulative", [...week(10), ...week(25)]);
  expect(weeklySums(totals)).toMatchObject({ dates: ["2020-03-14"], values: [15] });
});

test("a rate is no count, and needs a population", () => {
  const cases = observed("cases", "daily", [5]);
  expect(per100k(cases, 250_000)).toMatchObject({ kind: "index", measure: null, values: [2] });
  expect(() => per100k(cases, 0)).toThrow("population must be above 0");
  expect(() => dailyFromCumulative(cases)).toThrow('"cases" is daily');
});

test("active cases count unreported recoveries as 0 only before the first report", () => {
  const series = [
    observed("cases", "cumulative", [10, 20, 30, 40]),
    observed("deaths", "daily", [0, 1, 1, 1]),
    observed("recovered", "cumulative", [null, 2, null, 7]),
  ];
  const wanted = { measure: "active", kind: "occupancy" };
  expect(byDay(seriesFor(series, wanted), 4)).toEqual([10, 17, null, 30]);
  expect(seriesFor(series.slice(0, 2), wanted)).toBeNull();
  const published = observed("active", "occupancy", [9]);
  expect(seriesFor([...series, published], wanted)).toBe(published);
});

test("derived series leave out what has no such form", () => {
  const dates = ["2020-03-01", "2020-03-02"];
  const all = [
    { name: "cases", kind: "cumulative", measure: "cases", dates, values: [10, 30] },
    { name: "icu", kind: "occupancy", measure: "icu", dates, values: [1, 2] },
    { name: "isolation", kind: "index", measure: null, dates, values: [0.4, 0.5] },
  ];
  const valuesOf = (options) => derivedSeries(all, options).map(({ values }) => values);
  expect(valuesOf({ as: "daily" })).toEqual([[20]]);
  expect(valuesOf({ as: "seven-day-mean" })).toEqual([]);
  expect(valuesOf({ population: 50_000 })).toEqual([
    [20, 60],
    [2, 4],
  ]);
});
