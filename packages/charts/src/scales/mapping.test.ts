import { scaleLinear, scaleLog } from "d3";
import { expect, test } from "vitest";
import { formatFor } from "../format.ts";
import { linearMapping, logMapping } from "./mapping.ts";
import { valueScale } from "./value-scale.ts";

const range: [number, number] = [371.5, 12];

test.each<[number, number]>([
  [0.003, 0.7],
  [1, 2e8],
  [5, 5],
])("values from %d to %d fall where d3's scales put them", (low, high) => {
  const values = [low / 2, low, (low + high) / 3, high, 2 * high];
  const domain = [low, high] as const;
  expect(values.map(linearMapping(domain, range))).toEqual(values.map(scaleLinear(domain, range)));
  expect(values.map(logMapping(domain, range))).toEqual(values.map(scaleLog(domain, range)));
});

test("a linear axis has the ends and the ticks of d3's scale", () => {
  const format = formatFor("en");
  for (const count of [2, 3, 5, 8]) {
    for (let most = 1e-5; most < 1e9; most *= 1.37) {
      for (const values of [0, -0.3, 0.9].map((share) => [share * most, most])) {
        const wanted = scaleLinear(values, [0, 64 * count]).nice(count);
        const { domain, ticks } = valueScale({
          values,
          range: [0, 64 * count],
          format,
          zero: false,
        });
        expect([domain, ticks.length]).toEqual([wanted.domain(), wanted.ticks(count).length]);
      }
    }
  }
});
