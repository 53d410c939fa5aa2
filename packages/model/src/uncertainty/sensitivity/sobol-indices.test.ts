import { expect, test } from "vitest";
import { sobolIndices } from "./sobol-indices.ts";

function ishigami(levels: Float64Array): number {
  const [x, y, z] = levels.map((level) => Math.PI * (2 * level - 1));
  return Math.sin(x) + 7 * Math.sin(y) ** 2 + 0.1 * z ** 4 * Math.sin(x);
}

test.each([1, 2, 3])("the Ishigami function's indices are within 0.02, at seed %d", (seed) => {
  const settings = { factors: 3, count: 1, rows: 4096, seed };
  const [indices] = sobolIndices(
    (points) => points.map((at) => [ishigami(at)]),
    settings,
  ).byQuantity;
  const exact = [0.3139, 0.5576, 0.4424, 0.4424, 0, 0.2437];
  const found = indices!.flatMap(({ first, total }) => [first, total]);
  found.forEach((index, k) => expect(Math.abs(index - exact[k])).toBeLessThan(0.02));
});

test("a constant has no indices, and a row with a failed run is left out whole", () => {
  const settings = { factors: 1, count: 2, rows: 64, seed: 1 };
  const result = sobolIndices(
    (points) => points.map(([level]) => (level < 0.5 ? null : [5, level])),
    settings,
  );
  expect(result.failedRows).toBe(48);
  expect(result.byQuantity[0]).toBeNull();
  expect(result.byQuantity[1]![0].total).toBeCloseTo(1, 0);
});
