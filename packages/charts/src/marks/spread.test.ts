import fc from "fast-check";
import { expect, test } from "vitest";
import { spread } from "./spread.ts";

test("leaves labels that have room where they are", () => {
  expect(
    spread(
      [
        { center: 80, size: 10 },
        { center: 20, size: 10 },
      ],
      [0, 100],
    ),
  ).toEqual([75, 15]);
});

test("labels keep their order, stay within bounds and never overlap", () => {
  const wish = fc.record({
    center: fc.integer({ min: -50, max: 450 }),
    size: fc.integer({ min: 10, max: 40 }),
  });
  const property = fc.property(fc.array(wish, { maxLength: 10 }), (wishes) => {
    const starts = spread(wishes, [0, 400]);
    const placed = wishes
      .map((each, index) => ({ ...each, start: starts[index] }))
      .sort((a, b) => a.center - b.center);
    let end = 0;
    for (const { start, size } of placed) {
      expect(start).toBeGreaterThanOrEqual(end - 1e-9);
      end = start + size;
    }
    expect(end).toBeLessThanOrEqual(400 + 1e-9);
  });
  fc.assert(property, { seed: 1 });
});
