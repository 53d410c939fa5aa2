import type { Services } from "../services.ts";

const BEAT_MS = 3_000;
const SILENCE = "20 seconds";

/**
 * graphile-worker keeps a killed worker's entries locked for four hours. So each worker says that
 * it lives, and releases the entries of any that has stopped saying so. Returns how to stop.
 */
export function startHeartbeat(
  { database: { prisma }, log }: Services,
  poolId: string,
): () => void {
  async function beat(): Promise<void> {
    await prisma.$executeRaw`
      INSERT INTO "WorkerHeartbeat" VALUES (${poolId}, now())
      ON CONFLICT ("poolId") DO UPDATE SET "seenAt" = now()`;
    await prisma.$executeRaw`
      SELECT graphile_worker.force_unlock_workers(ARRAY(
        SELECT DISTINCT locked_by FROM graphile_worker.jobs
        WHERE locked_at < now() - ${SILENCE}::interval AND locked_by NOT IN (
          SELECT "poolId" FROM "WorkerHeartbeat" WHERE "seenAt" > now() - ${SILENCE}::interval
        )
      ))`;
    // A retry is dated today, which is after every turn. Once it is due, it goes to the front.
    await prisma.$executeRaw`
      SELECT graphile_worker.reschedule_jobs(ARRAY(
        SELECT id FROM graphile_worker.jobs
        WHERE attempts > 0 AND locked_at IS NULL AND run_at BETWEEN created_at AND now()
      ), run_at => to_timestamp(0))`;
    await prisma.$executeRaw`DELETE FROM "WorkerHeartbeat" WHERE "seenAt" < now() - interval '1 day'`;
  }
  const timer = setInterval(() => {
    beat().catch((error: unknown) =>
      log.warn({ reason: String(error) }, "A worker's heartbeat failed"),
    );
  }, BEAT_MS);
  return () => clearInterval(timer);
}
