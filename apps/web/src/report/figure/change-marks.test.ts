import { formatFor } from "@cenario/charts";
import { expect, test } from "vitest";
import { changeMarks } from "./change-marks.ts";

const reading = { locale: "en", format: formatFor("en") };
const change = {
  parameter: "r",
  from: "2020-03-01",
  until: null,
  set: 0,
  scale: null,
  rampDays: null,
  trigger: null,
};
const scenario = (position, changes, switches = []) => ({
  position,
  name: `S${position}`,
  changes,
  switches,
});

test("a change that all scenarios make is marked once, in no scenario's colour", () => {
  const own = { ...change, set: null, scale: 2, until: "2020-04-01" };
  const marks = changeMarks([scenario(0, [change]), scenario(1, [change, own])], reading);
  expect(marks.map(({ label, pen }) => [label, pen])).toEqual([
    ["r = 0 from 1 Mar 2020", undefined],
    ["S1: r × 2 from 1 Mar 2020, lifted on 1 Apr 2020", 1],
  ]);
});

test("a triggered change is marked while it was on", () => {
  const triggered = { ...change, trigger: { output: "icu", above: 80, releaseBelow: 50 } };
  const switches = ["2020-03-10", "2020-03-20", "2020-05-01"].map((date, turn) => ({
    change: 0,
    on: turn !== 1,
    date,
  }));
  expect(changeMarks([scenario(0, [triggered], switches)], reading)).toMatchObject([
    { from: "2020-03-10", until: "2020-03-20" },
    { from: "2020-05-01", until: null },
  ]);
});
