import { expect, test } from "vitest";
import {
  addDays,
  datesFrom,
  daysBetween,
  epiWeekOf,
  epiWeekStart,
  isCalendarDate,
} from "./index.ts";

test("days are counted across a leap day and a change of clocks", () => {
  expect(addDays("2020-02-26", 41)).toBe("2020-04-07");
  expect(daysBetween("2020-04-07", "2020-02-26")).toBe(-41);
  // São Paulo skipped the midnight that began 4 November 2018.
  expect(datesFrom("2018-11-03", 3)).toEqual(["2018-11-03", "2018-11-04", "2018-11-05"]);
});

test.each(["2021-02-29", "2020-13-01", "2020-2-3", "26/02/2020", "2020-02-26T00:00", ""])(
  "%j is no calendar date",
  (text) => expect(isCalendarDate(text)).toBe(false),
);

test("a leap day is a calendar date", () => expect(isCalendarDate("2020-02-29")).toBe(true));

test.each([
  ["2020-02-26", 2020, 9, "2020-02-23"],
  ["2019-12-29", 2020, 1, "2019-12-29"],
  ["2021-01-02", 2020, 53, "2020-12-27"],
  ["2021-01-03", 2021, 1, "2021-01-03"],
  ["1918-10-09", 1918, 41, "1918-10-06"],
])("%s is in epidemiological year %i, week %i", (date, year, week, start) => {
  expect(epiWeekOf(date)).toEqual({ year, week, start, end: addDays(start, 6) });
  expect(epiWeekStart(year, week)).toBe(start);
});
