import os from "node:os";
import { isDeepStrictEqual } from "node:util";
import { Worker } from "node:worker_threads";
import { compareScenarios, shareWork, type Comparison } from "@cenario/model/uncertainty";
import { DAYS, MODEL, OUTPUTS } from "../ensemble/seiris.ts";
import { mediansInTurn, milliseconds, number, secondsOf, skipped, type Row } from "../report.ts";
import { bandsOf } from "./requests.ts";

const WORK = "10,000 draws of seiris with their bands, on two threads";
const TARGET = 1.7;
const ROUNDS = 41;

export async function* measureThreads(): AsyncGenerator<Row> {
  if (os.availableParallelism() < 2) {
    yield skipped(WORK, "needs two cores");
    return;
  }
  const solver = { method: "dormand-prince", tolerance: 1e-4 } as const;
  const request = bandsOf(MODEL, { days: DAYS, solver }, 10_000, OUTPUTS);
  const helper = new Worker(new URL("helper.js", import.meta.url), { workerData: request });
  const memory = new SharedArrayBuffer(32e6);
  const results: Comparison[] = [];
  const compare = (isHelped: boolean): Promise<number> =>
    secondsOf(() => {
      const shared = shareWork(memory);
      if (isHelped) helper.postMessage(shared);
      results.push(compareScenarios(request, { shared }));
    });
  const [one, two] = await mediansInTurn(ROUNDS, [() => compare(false), () => compare(true)]);
  await helper.terminate();
  const isSame = results.every((result) => isDeepStrictEqual(result, results[0]));
  yield {
    work: WORK,
    figure: `${milliseconds(two)}, ${number(one / two)} times as fast as one, ${isSame ? "identical" : "DIFFERENT"} results`,
    target: `${TARGET} times, identical`,
    met: one / two >= TARGET && isSame,
  };
}
