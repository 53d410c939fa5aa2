import { expect, test } from "vitest";
import { describeChange } from "./describe-change.ts";

test("writes records a line each, without their empty fields", () => {
  const beds = [
    { from: null, beds: 0 },
    { from: "2020-04-01", beds: 80 },
  ];
  expect(describeChange(null, beds, "en")).toEqual(["", "beds: 0\nfrom: 1 Apr 2020 · beds: 80"]);
});

test("writes words, numbers and dates in the reader's language", () => {
  const change = { from: "2020-04-01", scale: 1.25, parameters: [], fromFit: true };
  expect(describeChange(0.20843846, change, "pt-BR")).toEqual([
    "0,20843846",
    "de: 1 abr 2020 · escala: 1,25 · do ajuste: sim",
  ]);
});

test("shows where two long texts differ", () => {
  const padding = "x".repeat(5000);
  const [before, after] = describeChange(
    `${padding}old${padding}`,
    `${padding}new${padding}`,
    "en",
  );
  expect(before).toMatch(/^…x{150}oldx{447}…$/);
  expect(after).toMatch(/^…x{150}newx{447}…$/);
});

test("words a fixed choice, and leaves a user's text that is spelt like one", () => {
  const chart = { title: "log", scale: "log", period: "epi-week" };
  expect(describeChange(null, chart, "pt-BR")[1]).toBe(
    "título: log · escala: logarítmica · período: semana epidemiológica",
  );
});
