import type { Db, JobState, Prisma, Row } from "@cenario/db";
import type { Context } from "../context.ts";
import { LIMITS, overLimit } from "../guards/limits.ts";
import { insertRows } from "../items/insert-rows.ts";
import type { JobKind } from "./kind.ts";

export const TASK = "part";
export const UNFINISHED: JobState[] = ["QUEUED", "RUNNING"];

/** What graphile-worker holds for a part. */
export interface Entry {
  jobId: string;
  index: number;
  teamId: string;
  turn: number;
}

export interface NewJob<Input, Part> {
  teamId: string;
  name: string;
  input: Input;
  parts: Part[];
  /** The computing time of all its parts together. */
  budgetSeconds: number;
}

/** Call it inside `changeTeam`: the job and its place in the queue are stored together. */
export async function submitJob<Input, Part>(
  { db, viewer }: Context,
  kind: JobKind<Input, Part>,
  { input, parts, ...fields }: NewJob<Input, Part>,
): Promise<Row.Job> {
  const { teamId, budgetSeconds } = fields;
  if (budgetSeconds > LIMITS.jobSeconds)
    throw overLimit("jobSeconds", `The job asks for ${budgetSeconds} s`);
  const waiting = await db.jobPart.aggregate({
    where: { turn: { not: null }, job: { teamId } },
    _max: { turn: true },
    _count: true,
  });
  if (waiting._count + parts.length > LIMITS.queuedPartsPerTeam)
    throw overLimit("queuedPartsPerTeam", "The team's queue would be too long");
  // A team's parts follow its own, and a team with none joins the turn that is being served.
  const serving = await db.jobPart.aggregate({ _min: { turn: true } });
  const firstTurn = waiting._max.turn === null ? (serving._min.turn ?? 0) : waiting._max.turn + 1;

  const job = await db.job.create({
    data: {
      ...fields,
      kind: kind.id,
      authorId: viewer.user?.id,
      input: input as Prisma.InputJsonValue,
    },
  });
  const entries = parts.map((_, index) => ({ jobId: job.id, index, turn: firstTurn + index }));
  await insertRows(
    db,
    "JobPart",
    entries.map((entry) => ({ ...entry, input: parts[entry.index] })),
  );
  await enqueue(
    db,
    entries.map((entry) => ({ ...entry, teamId })),
  );
  return job;
}

/** Workers take the earliest `run_at` first, so a turn is written as a moment long past. */
export async function enqueue(db: Db, entries: Entry[]): Promise<void> {
  await db.$executeRaw`
    SELECT FROM graphile_worker.add_jobs(ARRAY(
      SELECT json_populate_record(NULL::graphile_worker.job_spec, json_build_object(
        'identifier', ${TASK}::text, 'payload', entry, 'run_at', to_timestamp((entry->>'turn')::int),
        'flags', ARRAY[entry->>'teamId'], 'job_key', concat(entry->>'jobId', ' ', entry->>'index')
      )) FROM json_array_elements(${JSON.stringify(entries)}::json) AS entry
    ))`;
}

/** A backup holds the jobs but not the queue, so after a restore their parts have no entries. */
export async function enqueueMissing(db: Db): Promise<void> {
  const missing = await db.$queryRaw<Entry[]>`
    SELECT "jobId", index, "teamId", turn FROM "JobPart" JOIN "Job" ON "Job".id = "jobId"
    WHERE turn IS NOT NULL
      AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = concat("jobId", ' ', index))`;
  await enqueue(db, missing);
}

type Ending =
  | { state: "SUCCEEDED"; result: object }
  | { state: "FAILED"; failure: string }
  | { state: "CANCELLED" };

/** Call it inside `changeTeam`. A job ends once: a later ending changes nothing. */
export async function endJob({ db }: Context, id: string, ending: Ending): Promise<void> {
  await db.job.updateMany({
    where: { id, state: { in: UNFINISHED } },
    data: { ...ending, finishedAt: new Date() },
  });
  // Only a part's progress is read again, and the rest is most of what a large job stores.
  await db.$executeRaw`
    UPDATE "JobPart" SET turn = NULL, input = '{}', detail = NULL, output = NULL
    WHERE "jobId" = ${id}`;
}
