import { expect, test, vi } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { createRunner, simulate } from "../index.ts";

test("without WebAssembly, many runs are solved one by one", () => {
  vi.stubGlobal("WebAssembly", undefined);
  const model = catalogueModel("sir");
  const scenario = { start: "2020-03-01", days: 30 };
  const into = new Float64Array(31);
  const runner = createRunner(model, scenario, { outputs: ["I"] });
  expect(runner.runMany(new Float64Array(), 1, into).size).toBe(0);
  expect(into).toEqual(simulate(model, scenario, { outputs: ["I"] }).series.I);
  vi.unstubAllGlobals();
});
