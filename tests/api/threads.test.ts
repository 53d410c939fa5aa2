// The built engine on real threads, as a user of the library would run it.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { compareScenarios, shareWork } from "@cenario/model/uncertainty";
import { expect, test } from "vitest";
import { brazil } from "../../packages/model/src/uncertainty/testing/reference.ts";
import { filling } from "../../packages/model/src/uncertainty/testing/tank.ts";

const HELPER = `
  const { parentPort, workerData: { request, shared, memoryBytes } } = require("node:worker_threads");
  import("@cenario/model/uncertainty").then(({ helpCompare }) => {
    helpCompare(request, { shared, memoryBytes });
  });`;

const startHelper = (request, shared, memoryBytes = undefined) =>
  new Worker(HELPER, { eval: true, execArgv: [], workerData: { request, shared, memoryBytes } });

/** Full of what an earlier comparison might have left. */
function usedMemory(bytes: number) {
  const memory = new SharedArrayBuffer(bytes);
  new Float64Array(memory).fill(7);
  return memory;
}

const failing = {
  scenarios: [
    filling({}, { distributions: [{ parameter: "edge", kind: "uniform", min: -1, max: 3 }] }),
  ],
  outputs: ["root", "C"],
};

test.each([
  ["sampling", brazil({ draws: 20_000 })],
  ["chaos", brazil({ draws: 2000, method: "polynomial-chaos" })],
  ["draws of which some fail", failing],
  ["too little memory for one pass", brazil({ draws: 5000 }), 2e6],
  ["failures in several passes", failing, 40_000],
])(
  "%s gives the same result with two helpers that are already at work",
  async (_, request, memoryBytes = undefined) => {
    const shared = shareWork(usedMemory(64e6));
    const ended = [0, 1].map(() => once(startHelper(request, shared, memoryBytes), "exit"));
    await expect
      .poll(() => shared.counts.some(Boolean), { timeout: 60_000, interval: 1 })
      .toBe(true);
    expect(compareScenarios(request, { shared, memoryBytes })).toStrictEqual(
      compareScenarios(request),
    );
    expect(await Promise.all(ended)).toEqual([[0], [0]]);
  },
);

test("a helper that comes late, or finds the memory too small, leaves it alone", async () => {
  const request = brazil({ draws: 500 });
  const late = shareWork(usedMemory(8e6));
  const whole = compareScenarios(request, { shared: late });
  new Float64Array(late.memory).fill(7);
  const small = shareWork(usedMemory(8000));
  await Promise.all([late, small].map((shared) => once(startHelper(request, shared), "exit")));
  expect(compareScenarios(request, { shared: small })).toStrictEqual(whole);
  for (const { memory } of [late, small]) {
    expect(new Float64Array(memory).every((value) => value === 7)).toBe(true);
  }
});
