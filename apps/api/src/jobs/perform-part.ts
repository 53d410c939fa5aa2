import { noteChange, type Db, type Prisma, type Row } from "@cenario/db";
import { actingFor, hasRole, viewerOf, type Viewer } from "../access/viewer.ts";
import { CONCEPTS } from "../concepts.ts";
import { createContext, type Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { present } from "../graphql/loader.ts";
import { refusalFor } from "../http/refusal-for.ts";
import type { Services } from "../services.ts";
import { changeTeam, lockTeam } from "../transaction.ts";
import type { JobKind } from "./kind.ts";
import { watchPart } from "./progress.ts";
import { endJob, enqueue, UNFINISHED, type Entry } from "./queue.ts";

/** A part that brings its worker down must not do so for ever. */
const MOST_ATTEMPTS = 8;
const FINISH_TIMEOUT_MS = 30 * 60_000;

/** Throws only when the part should be tried again. */
export async function performPart(
  services: Services,
  entry: Entry,
  attempt: number,
  shutdown: AbortSignal,
): Promise<void> {
  const db = services.database.prisma;
  const { jobId, index } = entry;
  const part = await db.jobPart.findFirst({
    where: { jobId, index, turn: { not: null } },
    include: { job: true },
  });
  if (!part) return;
  const { job } = part;
  const context = createContext(services, await authorOf(db, job));
  await db.job.updateMany({
    where: { id: jobId, state: "QUEUED" },
    data: { state: "RUNNING", startedAt: new Date() },
  });

  const watch = watchPart(context, job, part);
  try {
    if (attempt > MOST_ATTEMPTS)
      throw new Refusal(
        "LIMIT_EXCEEDED",
        `It was interrupted ${MOST_ATTEMPTS} times, and given up.`,
      );
    requireAuthor(context.viewer, job);
    const kind = present(
      CONCEPTS.flatMap(({ jobKinds }) => jobKinds).find(({ id }) => id === job.kind),
      `The job kind ${job.kind}`,
    );
    const options = { signal: AbortSignal.any([shutdown, watch.signal]), onProgress: watch.report };
    // Parts that are too short to be stopped still add up to the budget.
    await watch.check();
    options.signal.throwIfAborted();
    const output = await kind
      .perform(context, { input: job.input, part: part.input }, options)
      .finally(watch.stop);
    const isFinished = await lockTeam(
      context,
      job.teamId,
      (transaction) => deliver(transaction, kind, job, index, output),
      FINISH_TIMEOUT_MS,
    );
    if (isFinished) await noteChange(services.database);
  } catch (error) {
    await watch.stop();
    // A retry would count as a failure, and wait behind every other team's parts.
    if (shutdown.aborted) return enqueue(db, [entry]);
    const { code, message } = refusalFor(error, services.log);
    if (code === "UNAVAILABLE") throw error;
    await changeTeam(context, job.teamId, (transaction) =>
      endJob(transaction, jobId, { state: "FAILED", failure: message }),
    );
  }
}

async function authorOf(db: Db, { authorId, teamId }: Row.Job): Promise<Viewer> {
  return authorId ? viewerOf(db, authorId, false) : actingFor(teamId);
}

/** A job stores things in its author's name, so it ends with their right to do so. */
function requireAuthor(author: Viewer, { teamId }: Row.Job): void {
  if (!hasRole(author, teamId, "EDITOR"))
    throw new Refusal("FORBIDDEN", "Whoever asked for it is no longer an editor of the team.");
}

/** Stores a part's output, or finishes the job if no other part is left, and then gives true. */
async function deliver(
  context: Context,
  kind: JobKind,
  job: Row.Job,
  index: number,
  output: unknown,
): Promise<boolean> {
  const { db } = context;
  const jobId = job.id;
  const { count } = await db.jobPart.updateMany({
    where: { jobId, index, turn: { not: null }, job: { state: { in: UNFINISHED } } },
    data: { turn: null, progress: 1 },
  });
  if (count === 0) return false;
  requireAuthor(await authorOf(db, job), job);
  if (
    await db.jobPart.findFirst({ where: { jobId, turn: { not: null } }, select: { index: true } })
  ) {
    await db.jobPart.updateMany({
      where: { jobId, index },
      data: { output: output as Prisma.InputJsonValue },
    });
    return false;
  }
  const parts = await db.jobPart.findMany({
    where: { jobId },
    orderBy: { index: "asc" },
    select: { output: true },
  });
  const outputs = parts.map((part): unknown => part.output).with(index, output);
  await endJob(context, jobId, {
    state: "SUCCEEDED",
    result: await kind.finish(context, job, outputs),
  });
  return true;
}
