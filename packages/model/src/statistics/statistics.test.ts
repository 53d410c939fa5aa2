import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { momentsOf, normalCdf, normalQuantile, sampleQuantiles } from "./index.ts";

test.each([
  [1, 0.8413447460685429],
  [-1.959963984540054, 0.025],
  [-3, 0.0013498980316300933],
  [-8, 6.22096057427174e-16],
])("the normal distribution has at %d the mass %d, and back", (z, mass) => {
  expect(normalCdf(z) / mass).toBeCloseTo(1, 12);
  expect(normalQuantile(mass)).toBeCloseTo(z, 12);
});

test("the normal distribution ends at the infinities", () => {
  expect([-Infinity, 0, Infinity].map(normalCdf)).toEqual([0, 0.5, 1]);
  expect([0, 0.5, 1].map(normalQuantile)).toEqual([-Infinity, 0, Infinity]);
});

test("quantiles interpolate, in the order asked, and leave the sample as it was", () => {
  const sample = [40, 10, 30, 20];
  expect(sampleQuantiles(sample, [1, 0.5, 0, 0.25])).toEqual([40, 25, 10, 17.5]);
  expect(sample).toEqual([40, 10, 30, 20]);
  expect(() => sampleQuantiles([], [0.5])).toThrow("empty");
});

test.each([1, 3, 1e6])("selection agrees with sorting among %d distinct values", (distinct) => {
  const random = seededRandom(distinct);
  const sample = Array.from({ length: 1025 }, () => random.below(distinct));
  const ranks = [0, 1, 26, 511, 512, 998, 1024];
  const levels = ranks.map((rank) => rank / 1024);
  const sorted = [...sample].sort((a, b) => a - b);
  expect(sampleQuantiles(sample, levels)).toEqual(ranks.map((rank) => sorted[rank]));
});

test("selection copes with a sample that is nearly all far below its largest value", () => {
  const sample = [1e300, 4, 1, 3, 2];
  expect(sampleQuantiles(sample, [0, 0.25, 0.375, 0.75, 1])).toEqual([1, 2, 2.5, 4, 1e300]);
});

test("moments are exact for equal values", () => {
  expect(momentsOf([0.1, 0.1, 0.1])).toEqual({ mean: 0.1, sd: 0 });
  expect(momentsOf([2, 4, 4, 4, 5, 5, 7, 9])).toEqual({ mean: 5, sd: 2 });
});
