import { expect, test } from "vitest";
import { captionsOf } from "./captions.ts";
import { roundInward } from "./round-inward.ts";
import { Wording } from "./wording.ts";

const found = {
  verdict: "FOUND",
  seek: "LEAST",
  monotone: true,
  failedValues: 0,
  ranges: [{ from: 0.670211, to: 1 }],
  answer: { value: 0.670211 },
  beyondHorizon: { until: "2022-08-28", pushedPast: false },
  curve: { limit: { least: 2331, most: 2331, from: "2020-03-01" } },
};

function captions(decision, { locale = "en", ...more } = {}) {
  const definition = {
    parameters: [{ name: "u", meaning: "Isolation" }],
    outputs: [{ name: "icu", label: "ICU" }],
  };
  const question = {
    output: "icu",
    probability: null,
    levers: [{ kind: "PARAMETER", parameter: "u" }],
    scenario: { name: "Base", start: "2020-03-01", days: 180, changes: [], definition },
    decision: { ...found, ...decision },
    ...more,
  };
  return captionsOf(new Wording(question, locale));
}

test.each([
  [0.405031, 1, 0.40504],
  [0.405039, 0, 0.40503],
  [-12345.61, 0, -12345],
  [0.25, 1, 0.25],
  [0, 1, 0],
  [5.499991, 5.499995, 5.499991],
])("%d is rounded toward %d as %d", (end, inside, rounded) => {
  expect(roundInward(end, inside)).toBe(rounded);
});

test("a decision is one sentence in each language", () => {
  expect(captions({})).toMatchObject({
    title: "The least value of u that keeps “ICU” within 2,331 until 28 Aug 2020 is 0.67022.",
    subtitle: "In the scenario “Base”. u: Isolation.",
    caveats: [],
  });
  expect(captions({}, { locale: "pt-BR", probability: 0.9 }).title).toBe(
    "O menor valor de u que mantém “ICU” dentro de 2.331 até 28 ago 2020 com probabilidade de 90% é 0,67022.",
  );
});

test.each([
  [
    { beyondHorizon: { until: "2022-08-28", pushedPast: true, lastingValue: 0.692601 } },
    "This only puts the overflow off: the limit is passed after that date. To hold until 28 Aug 2022 takes 0.69261.",
  ],
  [
    { monotone: false, ranges: [{ from: 0.670211, to: 0.800009 }] },
    "Going further is not always safer. What works: 0.67022 to 0.8.",
  ],
  [
    { answer: null, beyondHorizon: null, closest: { value: 0.5, central: { shortfall: 1200 } } },
    "The nearest is 0.5, which passes the limit by 1,200.",
  ],
  [
    { beyondHorizon: null },
    "The model could not be run further, so the overflow may only be put off.",
  ],
])("its caveat is stated (%#)", (decision, caveat) => {
  expect(captions(decision).caveats).toEqual([caveat]);
});
