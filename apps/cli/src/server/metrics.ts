import type { Database } from "@cenario/db";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export interface Metrics {
  registry: Registry;
  requests: Histogram<"route" | "status">;
}

/** What the database knows for the whole installation, so workers need no port of their own. */
const GAUGES = [
  ["cenario_database_up", "1 when the database answers.", "SELECT 1 AS value"],
  [
    "cenario_job_parts_pending",
    "Parts of jobs that wait or run.",
    'SELECT count(*) AS value FROM "JobPart" WHERE turn IS NOT NULL',
  ],
  [
    "cenario_job_wait_seconds",
    "How long the oldest job that no worker has taken up has waited.",
    `SELECT coalesce(extract(epoch FROM now() - min("createdAt")), 0) AS value FROM "Job" WHERE state = 'QUEUED'`,
  ],
  [
    "cenario_jobs_failed_last_hour",
    "Jobs that failed in the last hour.",
    `SELECT count(*) AS value FROM "Job" WHERE state = 'FAILED' AND "finishedAt" > now() - interval '1 hour'`,
  ],
  [
    "cenario_workers",
    "Processes that take jobs and were heard from in the last 20 seconds.",
    `SELECT count(*) AS value FROM "WorkerHeartbeat" WHERE "seenAt" > now() - interval '20 seconds'`,
  ],
];

export function createMetrics({ pool }: Database): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  for (const [name, help, statement] of GAUGES) {
    new Gauge({
      name,
      help,
      registers,
      async collect() {
        const answer = await pool.query<{ value: string }>(statement).catch(() => null);
        // With the database away the counts are unknown, which is not the same as none.
        this.set(answer ? Number(answer.rows[0].value) : name.endsWith("_up") ? 0 : NaN);
      },
    });
  }
  const requests = new Histogram({
    name: "cenario_request_seconds",
    help: "The time taken to answer HTTP requests.",
    labelNames: ["route", "status"] as const,
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers,
  });
  return { registry, requests };
}
