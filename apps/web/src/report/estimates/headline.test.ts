import { formatFor } from "@cenario/charts";
import { expect, test } from "vitest";
import { headlineOf } from "./headline.ts";

const scenario = { position: 1, name: "Masks" };
const dates = ["2020-03-01", "2020-03-02", "2020-03-03"];

function headline(direction, [central, lower, upper], { locale = "en", peakDay = 1 } = {}) {
  const summary = { peakDate: dates[peakDay], stillRising: peakDay === 2 };
  const change = { absolute: { central, spread: { lower, upper } } };
  const chart = {
    output: { label: "ICU beds needed" },
    curves: [{ scenario, dates, summary }],
    estimates: {
      finding: { scenario, figure: "PEAK", date: dates[2], direction, change },
      curves: [{ scenario, figures: { peakAtHorizon: { probability: 0.5 } } }],
    },
  };
  const reading = { locale, format: formatFor(locale), report: { scenarios: [{ name: "Base" }] } };
  return headlineOf({ chart, view: { period: "DAY", quantity: "LEVEL" } }, reading);
}

test("a fall is put as a positive amount, with its interval the right way round", () => {
  expect(headline("LOWER", [-1200, -2000, -300])).toBe(
    "Compared with “Base”, “Masks” lowers the peak of ICU beds needed by 1,200 (95% interval: 300 to 2,000).",
  );
  expect(headline("LOWER", [-1200, -2000, -300], { locale: "pt-BR" })).toBe(
    "Em relação a “Base”, “Masks” reduz o pico de ICU beds needed em 1.200 (intervalo de 95%: 300 a 2.000).",
  );
});

test("an interval that holds both signs claims no effect", () => {
  expect(headline("UNCLEAR", [-10, -30, 5])).toContain(
    "no clear effect on the peak of ICU beds needed: −10 (95% interval: −30 to +5).",
  );
});

test("a curve that is still rising has no peak", () => {
  expect(headline("HIGHER", [10, 5, 30], { peakDay: 2 })).toContain(
    "raises the highest value of ICU beds needed up to 3 Mar 2020 by 10",
  );
});
