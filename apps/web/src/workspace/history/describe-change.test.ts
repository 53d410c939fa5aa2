import { expect, test } from "vitest";
import { describeChange } from "./describe-change.ts";

test("writes records a line each, without their empty fields", () => {
  const beds = [
    { from: null, beds: 0 },
    { from: "2020-04-01", beds: 80 },
  ];
  expect(describeChange(null, beds)).toEqual(["", "beds: 0\nfrom: 2020-04-01, beds: 80"]);
});

test("shows where two long texts differ", () => {
  const padding = "x".repeat(5000);
  const [before, after] = describeChange(`${padding}old${padding}`, `${padding}new${padding}`);
  expect(before).toMatch(/^…x{150}oldx{447}…$/);
  expect(after).toMatch(/^…x{150}newx{447}…$/);
});
