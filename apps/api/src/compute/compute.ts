import { LRUCache } from "lru-cache";
import pLimit, { type LimitFunction } from "p-limit";
import type { Context } from "../context.ts";
import { LIMITS, overLimit } from "../guards/limits.ts";
import type { TaskInput, TaskName, TaskResult } from "./tasks.ts";

// Neither a request nor a caller can fill the pool, and a caller's next request finds room.
const THREADS_PER_REQUEST = 2;
const THREADS_PER_CALLER = 5;

const callerQueues = new LRUCache<string, LimitFunction>({
  max: 10_000,
  memoMethod: () => pLimit(THREADS_PER_CALLER),
});
const requestQueues = new WeakMap<object, { queue: LimitFunction; deadline: number }>();

/** Runs a task in a worker thread while a request waits. `work` is in the units of `runCost`. */
export function compute<Name extends TaskName>(
  context: Context,
  name: Name,
  input: TaskInput<Name>,
  work: number,
): Promise<TaskResult<Name>> {
  return withinLimits(context, work, (signal) =>
    context.services.pool.run(name, input, { signal }),
  );
}

/** Spends the request's budget, waits for its turn, and signals when its time is up. */
export async function withinLimits<Result>(
  { viewer, caller, budget }: Context,
  work: number,
  run: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  budget.spend("workPerRequest", work);
  const request = requestQueues.get(budget) ?? {
    queue: pLimit(THREADS_PER_REQUEST),
    deadline: performance.now() + LIMITS.computeSeconds * 1000,
  };
  requestQueues.set(budget, request);

  const stop = new AbortController();
  const giveUp = (): void =>
    stop.abort(overLimit("computeSeconds", "The request computes for too long"));
  const timer = caller ? setTimeout(giveUp, request.deadline - performance.now()) : undefined;
  const callerQueue = callerQueues.memo(viewer.user?.id ?? caller?.address ?? "");
  try {
    return await request.queue(() => callerQueue(() => run(stop.signal)));
  } finally {
    clearTimeout(timer);
  }
}
