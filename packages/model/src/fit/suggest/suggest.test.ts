import { expect, test } from "vitest";
import { addDays } from "../../calendar/index.ts";
import { catalogue, catalogueModel } from "../../catalogue/index.ts";
import { START } from "../testing/outbreak.ts";
import { firstWaveEnd } from "./first-wave.ts";
import { suggestBounds, suggestFree } from "./free-parameters.ts";
import { initialValuesFor } from "./initial-values.ts";

const month = { start: START, days: 30 };

test.each([
  ["sir", ["I"], [], ["beta", "gamma"]],
  ["sir", ["ward", "icu"], ["I"], ["c", "h"]],
  ["seir-isolation", ["cumulative"], [], ["R0", "tau_c", "tau_i", "u"]],
])("%s against %j frees what moves it", (id, outputs, spared, free) => {
  expect(suggestFree(catalogueModel(id), month, outputs, spared).sort()).toEqual(free);
});

test("a parameter that alone can scale a series comes first", () => {
  expect(suggestFree(catalogueModel("sir"), month, ["I", "icu"])[0]).toBe("c");
});

test("every suggested range holds the default, within the parameter's own", () => {
  for (const parameter of catalogue.flatMap(({ id }) => catalogueModel(id).parameters)) {
    const [lower, upper] = suggestBounds(parameter);
    const inOrder = [parameter.min, lower, parameter.default, upper, parameter.max];
    expect(inOrder, parameter.name).toEqual(inOrder.toSorted((a, b) => a - b));
    expect(lower).toBeLessThan(upper);
  }
});

test.each([
  ["sir", { cumulative: 12 }, [], { I0: 12 }],
  ["sir", { I: 12, cumulative: 15 }, [], { I0: 12 }],
  ["sir", { I: 12 }, ["I0"], {}],
  ["sird-notified", { notified: 221, D: 7 }, [], { notified0: 221, D0: 7 }],
  ["bed-feedback", { icu: 5 }, [], { severe0_share: expect.closeTo(5 / 573_285, 11) }],
  ["seiris", { reported: 4 }, [], {}],
])("%s starts at %j", (id, observed, held, values) => {
  const found = initialValuesFor(
    catalogueModel(id),
    month,
    new Map(Object.entries(observed)),
    held,
  );
  expect(Object.fromEntries(found)).toEqual(values);
});

test("the first wave ends between two, whether counted daily or in total", () => {
  const dates = Array.from({ length: 200 }, (_, day) => addDays(START, day));
  const wave = (peak) => (day) => 1000 * Math.exp(-(((day - peak) / 25) ** 2));
  const daily = dates.map((_, day) => wave(50)(day) + wave(150)(day));
  const totals = daily.map((_, day) => daily.slice(0, day + 1).reduce((sum, x) => sum + x));
  // The low point is on day 100, and a mean over the last 14 days lags it by half of that.
  const ends = [addDays(START, 106), addDays(START, 107)];
  expect(ends).toContain(firstWaveEnd({ kind: "daily", dates, values: daily }));
  expect(ends).toContain(firstWaveEnd({ kind: "cumulative", dates, values: totals }));
  expect(
    firstWaveEnd({ kind: "daily", dates, values: dates.map((_, day) => wave(50)(day)) }),
  ).toBeNull();
});
