import { expect, test } from "vitest";
import { createRunner } from "../../index.ts";
import { tank, twentyDays } from "../../uncertainty/testing/tank.ts";
import { Foresight } from "./foresight.ts";

const runner = createRunner(tank, twentyDays, {
  vary: ["inflow", "crest", "edge"],
  outputs: ["C"],
});
const row = (inflow: number) => [inflow, 10, 1];

test.each([
  ["as foreseen", [1, 2, 3], [1, 2, 3, 4], [3, 1]],
  ["in another order", [1, 2, 3], [2, 1, 3], [1, 1, 1]],
  ["with one that fails", [1, -2, 3], [1, -2, 3], [3]],
  ["when the caller stops short", [1, 2, 3], [1, 5, 2], [3, 1, 1]],
])("runs asked for %s get their own results", (_, foreseen, asked, expectedBatches) => {
  const batches: number[] = [];
  const runMany: typeof runner.runMany = (rows, count, into) => {
    batches.push(count);
    return runner.runMany(rows, count, into);
  };
  const foresight = new Foresight({ ...runner, runMany }, 3, 21);
  for (const inflow of foreseen) foresight.foresee(row(inflow));
  for (const inflow of asked) {
    const into = new Float64Array(21);
    const failure = foresight.run(row(inflow), into);
    if (inflow < 0) expect(failure?.reason).toContain("inflow is -2");
    else expect([failure, into[20]]).toEqual([null, expect.closeTo(20 * inflow, 9)]);
  }
  expect(batches).toEqual(expectedBatches);
});
