import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Logger, run, runMigrations, type Task, type WorkerEvents } from "graphile-worker";
import type { Services } from "../services.ts";
import { startHeartbeat } from "./heartbeat.ts";
import { performPart } from "./perform-part.ts";
import { enqueue, enqueueMissing, TASK, type Entry } from "./queue.ts";

/** Room beyond one team's share, so that another's job begins at once and shares the cores. */
const SPARE_SLOTS = 2;
const RETRY_MS = 1_000;

export interface Worker {
  /** Hands the parts under way back to the queue. */
  close(): Promise<void>;
}

function queueOptions({ database, log }: Services): {
  pgPool: Services["database"]["pool"];
  logger: Logger;
} {
  const logger = new Logger(() => (level: string, message: string) => {
    if (level === "error" || level === "warning")
      log.warn({ reason: message }, "The job queue had trouble");
  });
  return { pgPool: database.pool, logger };
}

export function prepareQueue(services: Services): Promise<void> {
  return runMigrations(queueOptions(services));
}

/** `threads` is how many parts of one team it computes at a time. */
export async function startWorker(services: Services, threads: number): Promise<Worker> {
  const shutdown = new AbortController();
  await enqueueMissing(services.database.prisma);

  // A runner gives up when it can't tell the queue how a part ended. Its successor takes over.
  async function keepRunning(): Promise<void> {
    while (!shutdown.signal.aborted) {
      try {
        await runUntil(shutdown.signal, services, threads);
      } catch (error) {
        services.log.warn({ reason: String(error) }, "The job queue stopped, and is started again");
        await sleep(RETRY_MS);
      }
    }
  }

  const stopped = keepRunning();
  return {
    close() {
      shutdown.abort(new Error("The worker is stopping."));
      return stopped;
    },
  };
}

async function runUntil(shutdown: AbortSignal, services: Services, threads: number): Promise<void> {
  const running = new Set<Entry>();
  const isFull = (teamId: string): boolean =>
    [...running].filter((entry) => entry.teamId === teamId).length >= threads;

  const task: Task = async (payload, { job }) => {
    const entry = payload as Entry;
    // Idle slots fetch at the same moment, before the team is known to be full.
    if (isFull(entry.teamId)) return enqueue(services.database.prisma, [entry]);
    running.add(entry);
    try {
      await performPart(services, entry, job.attempts, shutdown);
    } catch (error) {
      // Reporting the failure needs the database too.
      while (!shutdown.aborted && !(await services.database.answers())) await sleep(RETRY_MS);
      throw error;
    } finally {
      running.delete(entry);
    }
  };

  const events = new EventEmitter() as WorkerEvents;
  let stopHeartbeat = (): void => {};
  events.on(
    "pool:create",
    ({ workerPool }) => (stopHeartbeat = startHeartbeat(services, workerPool.id)),
  );
  const runner = await run({
    ...queueOptions(services),
    events,
    taskList: { [TASK]: task },
    parsedCronItems: [],
    concurrency: threads + SPARE_SLOTS,
    forbiddenFlags: () => [...running].map(({ teamId }) => teamId).filter(isFull),
    noHandleSignals: true,
    // Unbatched, a report that fails is an unhandled rejection, which ends the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  });
  // It throws if the runner has stopped by itself.
  const stop = (): void => void runner.stop().catch(() => {});
  shutdown.addEventListener("abort", stop);
  if (shutdown.aborted) stop();
  try {
    await runner.promise;
  } finally {
    shutdown.removeEventListener("abort", stop);
    stopHeartbeat();
  }
}
