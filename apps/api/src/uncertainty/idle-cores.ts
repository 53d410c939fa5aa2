import { InputError } from "@cenario/model";
import { shareWork, type Comparison } from "@cenario/model/uncertainty";
import type { ComputePool } from "../compute/pool.ts";
import { REQUEST_MEMORY, type DrawRequest } from "./request.ts";

const MOST_HELPERS = 7;
/** About ten milliseconds, in the units of `runCost`. Less is done before a helper could begin. */
const WORTH_SHARING = 15_000_000;
/** With room for the summaries. Only the part that has been used is resident. */
const SHARED_BYTES = 1.2 * REQUEST_MEMORY.memoryBytes;

/** V8 doesn't count shared memory towards a collection, so one buffer serves all requests in turn. */
let spare: SharedArrayBuffer | undefined = new SharedArrayBuffer(SHARED_BYTES);

/** Compares in one thread, helped by another for each core that has nothing else to do. */
export async function drawOnIdleCores(
  pool: ComputePool,
  request: DrawRequest,
  work: number,
  signal: AbortSignal,
): Promise<Comparison> {
  const helpers = work < WORTH_SHARING ? 0 : Math.min(MOST_HELPERS, pool.idleCores - 1);
  const alone = { ...request, ...REQUEST_MEMORY };
  if (helpers < 1 || !spare) return pool.run("compareScenarios", alone, { signal });

  const order = { ...alone, shared: shareWork(spare) };
  spare = undefined;
  // A thread may be waiting for the part of one that has failed. A mistake in the request stops them all
  // before any part is taken.
  const failed = new AbortController();
  const options = { signal: AbortSignal.any([signal, failed.signal]) };
  const leader = pool.run("compareScenarios", order, options);
  const threads = [
    leader,
    ...Array.from({ length: helpers }, () => pool.run("helpCompare", order, options)),
  ];
  for (const thread of threads) {
    thread.catch((error: unknown) => error instanceof InputError || failed.abort(error));
  }
  try {
    const comparison = await leader;
    spare = order.shared.memory;
    return comparison;
  } finally {
    // A thread that was ended may still be writing to the old buffer.
    spare ??= new SharedArrayBuffer(SHARED_BYTES);
  }
}
