import { expect, test } from "vitest";
import { fit } from "../index.ts";
import { outbreak, outbreakJob, reportedTotals, withNoise } from "../testing/outbreak.ts";

const measures = { parameter: "beta", from: "2020-03-13", scale: 0.3 };
const calm = outbreak(99, { changes: [measures] });
const secondWave = outbreak(99, { changes: [{ ...measures, until: "2020-05-10" }] });
const options = { changes: [measures], window: { last: "2020-04-30" }, draws: 50 };

const ways = {
  prevalence: ({ I }, seed) => outbreakJob({ I: withNoise(I, seed, { relative: 0.05 }) }, options),
  "new counts": ({ cumulative }, seed) =>
    outbreakJob(
      { cumulative: reportedTotals(cumulative, seed) },
      { ...options, objective: "poisson" },
    ),
};

test.each(Object.keys(ways))(
  "a new wave in %s is dated within a week, and only a new wave",
  (way) => {
    for (const seed of [1, 2, 3]) {
      const { series, warnings } = fit(ways[way](secondWave, seed));
      const { date, side } = series[0].departure;
      expect([side, date > "2020-05-08", date <= "2020-05-17"]).toEqual(["above", true, true]);
      expect(warnings.at(-1)).toMatchObject({ code: "departs-above", dates: [date] });
      expect(fit(ways[way](calm, seed)).series[0].departure).toBeNull();
    }
  },
);

test("a spell that ends is no departure", () => {
  const spell = calm.I.map((value, day) => (day > 65 && day < 85 ? 3 * value : value));
  expect(fit(ways.prevalence({ I: spell }, 1)).series[0].departure).toBeNull();
});

test("a departure within the fitted days is found too", () => {
  const values = outbreak(79).I.map((value, day) => (day >= 70 ? value + 400 : value));
  const { series } = fit(
    outbreakJob({ I: withNoise(values, 1, { absolute: 0.2, relative: 0.02 }) }),
  );
  expect(series[0].departure).toEqual({ date: "2020-05-10", side: "above" });
});
