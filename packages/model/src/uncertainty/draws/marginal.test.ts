import { expect, test } from "vitest";
import { momentsOf } from "../../statistics/index.ts";
import { marginalOf } from "./marginal.ts";

const LEVELS = Array.from({ length: 20_000 }, (_, k) => (k + 0.5) / 20_000);
const WIDE = { min: -1e9, max: 1e9 };
const HALF_NORMAL = [Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI)];

test.each([
  [{ kind: "within", relative: 0.1 }, WIDE, [10, 1 / Math.sqrt(3)]],
  [{ kind: "within", relative: 0 }, WIDE, [10, 0]],
  [{ kind: "uniform", min: 0, max: 6 }, WIDE, [3, Math.sqrt(3)]],
  [{ kind: "normal", sd: 2 }, WIDE, [10, 2]],
  [{ kind: "log-normal", median: 1, sdLog: 0.5 }, WIDE, [1.13315, 0.6039]],
  [{ kind: "triangular", min: 7, max: 16 }, WIDE, [11, Math.sqrt(3.5)]],
  [{ kind: "within", relative: 0.1 }, { min: 0, max: 10 }, [9.5, 1 / Math.sqrt(12)]],
  [{ kind: "normal", mean: 0, sd: 1 }, { min: 0, max: 1e9 }, HALF_NORMAL],
  [{ kind: "triangular", min: -3, mode: 0, max: 3 }, { min: 0, max: 9 }, [1, Math.sqrt(0.5)]],
] as const)("%j in %j has the mean and SD %j", (shape, range, [mean, sd]) => {
  const marginal = marginalOf({ parameter: "x", ...shape }, 10, range)!;
  const moments = momentsOf(LEVELS.map(marginal));
  expect(moments.mean).toBeCloseTo(mean, 3);
  expect(moments.sd).toBeCloseTo(sd, 3);
});

test("a distribution outside the range is none", () => {
  const range = { min: 0, max: 1 };
  expect(marginalOf({ parameter: "x", kind: "normal", mean: 40, sd: 5 }, 0.4, range)).toBeNull();
  expect(marginalOf({ parameter: "x", kind: "uniform", min: 2, max: 2 }, 0.4, range)).toBeNull();
});
