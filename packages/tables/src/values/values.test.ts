import { expect, test } from "vitest";
import { read, warningsOf } from "../testing/read.ts";

async function datesOf(cells, options = {}, heading = "date") {
  const table = await read([`${heading};new cases`, ...cells.map((cell) => `${cell};1`)], options);
  return table.regions[0].series[0].dates;
}

async function valuesOf(cells, options = {}, heading = "casos") {
  const table = await read(
    [`data;${heading}`, ...cells.map((cell, at) => `2020-03-0${at + 1};${cell}`)],
    options,
  );
  return table.regions[0].series[0].values;
}

test.each([
  "2020-03-28",
  "2020/3/28",
  "20200328",
  "28/03/2020",
  "3/28/20",
  "28.03.2020",
  "2020-03-28T23:30:00-03:00",
  "2020/03/28 00:00:00+00",
  "3/28/2020 11:59:00 PM",
  "28 de março de 2020",
  "28-Mar-20",
  "March 28th, 2020",
  "Sat, 28 Mar 2020",
  "28. März 2020",
  "28 marzo 2020",
  "28MAR2020",
  "43918",
  "43918,75",
])("%s is 28 March 2020", async (cell) => {
  expect(await datesOf([cell])).toEqual(["2020-03-28"]);
});

test("the order of day and month comes from the whole column, or from the option", async () => {
  expect(await datesOf(["01/04/2020", "31/03/2020"])).toEqual(["2020-03-31", "2020-04-01"]);
  expect(await datesOf(["01/04/2020", "01/13/2020"])).toEqual(["2020-01-04", "2020-01-13"]);
  expect(await datesOf(["01/04/2020"], { dateOrder: "month-first" })).toEqual(["2020-01-04"]);
  await expect(datesOf(["01/04/2020", "02/04/2020"])).rejects.toMatchObject({
    code: "ambiguous-dates",
    option: "dateOrder",
    row: 2,
    column: "date",
  });
  await expect(datesOf(["13/04/2020", "04/14/2020"])).rejects.toThrow(
    "Write all dates in one order",
  );
  await expect(datesOf(["20-03-27", "20-03-28"])).rejects.toThrow('"year-first"');
  expect(await datesOf(["20-03-27"], { dateOrder: "year-first" })).toEqual(["2020-03-27"]);
});

test("dates with no year run on into the next, in either direction", async () => {
  const dates = ["2020-12-31", "2021-01-01"];
  expect(await datesOf(["31 dez", "01/jan"], { year: 2020 })).toEqual(dates);
  expect(await datesOf(["01/jan", "31 dez"], { year: 2020 })).toEqual(dates);
  await expect(datesOf(["29 fev"], { year: 2021 })).rejects.toThrow("is not a day of the calendar");
});

test("weeks are dated on their last day", async () => {
  expect(await datesOf(["2020-W53", "2021-W01"])).toEqual(["2021-01-03", "2021-01-10"]);
  expect(await datesOf(["2026-W01"])).toEqual(["2026-01-04"]);
  expect(await datesOf(["202013"], {}, "semana epidemiológica")).toEqual(["2020-03-28"]);
  expect(await datesOf(["13"], { year: 2020 }, "SE")).toEqual(["2020-03-28"]);
  expect(await datesOf(["2020;13"], {}, "Meldejahr;Meldewoche")).toEqual(["2020-03-29"]);
  await expect(datesOf(["2021-W53"])).rejects.toThrow("is not a week of the calendar");
  expect(await datesOf(["2020-03-22", "2020-03-29"], {}, "week_start")).toEqual([
    "2020-03-28",
    "2020-04-04",
  ]);
});

test("a date may be in three columns", async () => {
  expect(await datesOf(["2;3;2020"], {}, "day;month;year")).toEqual(["2020-03-02"]);
});

test("a bad date is refused with its row", async () => {
  await expect(datesOf(["2020-02-28", "2020-02-30"])).rejects.toThrow(
    'Row 3, column "date": "2020-02-30" is not a day of the calendar.',
  );
});

test.each([
  [
    ["987", "1.012"],
    [987, 1012],
  ],
  [
    ["987", "1,012"],
    [987, 1012],
  ],
  [
    ["1.012", "1.234.567"],
    [1012, 1234567],
  ],
  [
    ["1 012", "1\u00a0013", "1'014", "1,23,456"],
    [1012, 1013, 1014, 123456],
  ],
  [
    ["1.012,5", "1,012"],
    [1012.5, 1.012],
  ],
  [
    ["1.2e3", "−4", "5.0"],
    [1200, -4, 5],
  ],
  [
    ["1", "", "NA", "-", "<5", "2"],
    [1, 2],
  ],
])("the counts %j are %j", async (cells, values) => {
  expect(await valuesOf(cells)).toEqual(values);
});

test("the mark before an exponent is a decimal one", async () => {
  expect(await valuesOf(["987", "1.026E+03"])).toEqual([987, 1026]);
  expect(await valuesOf(["987", "1,026E+03"])).toEqual([987, 1026]);
});

test("a mark that nothing settles is asked for", async () => {
  await expect(valuesOf(["1.012"], {}, "taxa")).rejects.toMatchObject({
    code: "ambiguous-numbers",
    option: "decimalMark",
    row: 2,
  });
  expect(await valuesOf(["1.012"], { decimalMark: "." }, "taxa")).toEqual([1.012]);
  await expect(valuesOf(["987", "1.01", "1.012"])).rejects.toThrow("may be 1.012 or 1012");
  await expect(valuesOf(["1.012;0.5"], {}, "casos;taxa")).rejects.toThrow("may be 1.012 or 1012");
});

test("a column of mixed figures and text never drops out unreported", async () => {
  const table = await read(["date,new cases,hash", "2020-03-01,1,dc4b", "2020-03-02,7,9972"]);
  expect(warningsOf(table, "column-skipped")).toMatchObject([{ column: "hash" }]);
  await expect(valuesOf(["(1)", "(2)"])).rejects.toThrow('"(1)" is not a number');
});

test("text among counts is refused, and a withheld value reported", async () => {
  await expect(valuesOf(["1", "2", "three"])).rejects.toThrow(
    'Row 4, column "casos": "three" is not a number.',
  );
  const table = await read(["date,cases", "2020-03-01,<5", "2020-03-02,7"]);
  expect(warningsOf(table, "withheld-values")).toMatchObject([{ rows: [2], column: "cases" }]);
});
