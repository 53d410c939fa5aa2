import { EventEmitter } from "node:events";
import { Logger, run, runMigrations, type Task, type WorkerEvents } from "graphile-worker";
import type { Services } from "../services.ts";
import { startHeartbeat } from "./heartbeat.ts";
import { performPart } from "./perform-part.ts";
import { enqueue, TASK, type Entry } from "./queue.ts";

/** Room beyond one team's share, so that another's job begins at once and shares the cores. */
const SPARE_SLOTS = 2;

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
  const running = new Set<Entry>();
  const isFull = (teamId: string): boolean =>
    [...running].filter((entry) => entry.teamId === teamId).length >= threads;

  const task: Task = async (payload, { job }) => {
    const entry = payload as Entry;
    // Idle slots fetch at the same moment, before the team is known to be full.
    if (isFull(entry.teamId)) return enqueue(services.database.prisma, [entry]);
    running.add(entry);
    try {
      await performPart(services, entry, job.attempts, shutdown.signal);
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
  });
  return {
    async close() {
      const stopped = runner.stop();
      shutdown.abort(new Error("The worker is stopping."));
      await stopped;
      stopHeartbeat();
    },
  };
}
