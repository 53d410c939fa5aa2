import { setTimeout as sleep } from "node:timers/promises";
import type { Prisma, Row } from "@cenario/db";
import { identify } from "../access/identify.ts";
import { inOwnTeams } from "../access/scopes.ts";
import { canonicalJson } from "../checksum.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { defineLoader, matched } from "../graphql/loader.ts";
import { mapPage, queryPage, slicePage, type Page, type PageArgs } from "../graphql/pages.ts";
import { folded, searchWords } from "../graphql/search.ts";
import { Budget } from "../guards/budget.ts";
import { UNFINISHED } from "./queue.ts";

/** A job without its input and result, which may be large. */
export type Job = Omit<Row.Job, "input" | "result"> & { author: { name: string } | null };

export const JOB_SHAPE = {
  omit: { input: true, result: true },
  include: { author: { select: { name: true } } },
} as const;

export const findJob = defineLoader<string, Job | null>(async ({ db, viewer }, ids) =>
  matched(
    ids,
    await db.job.findMany({ where: { id: { in: ids }, ...inOwnTeams(viewer) }, ...JOB_SHAPE }),
    ({ id }) => id,
  ),
);

export async function getJob(context: Context, id: string): Promise<Job> {
  const job = await findJob(context, id);
  if (!job) throw notFound("job", id);
  return job;
}

export const loadJobData = defineLoader<string, Pick<Row.Job, "input" | "result"> | null>(
  async ({ db, viewer }, ids) =>
    matched(
      ids,
      await db.job.findMany({ where: { id: { in: ids }, ...inOwnTeams(viewer) } }),
      ({ id }) => id,
    ),
);

/** For lists, which shouldn't read every job's result to show what it was asked. */
export const loadJobInput = defineLoader<string, unknown>(async ({ db, viewer }, ids) => {
  const where = { id: { in: ids }, ...inOwnTeams(viewer) };
  const jobs = await db.job.findMany({ where, select: { id: true, input: true } });
  return matched(ids, jobs, ({ id }) => id).map((job) => job?.input ?? null);
});

export function listJobs(
  { db, viewer }: Context,
  args: PageArgs,
  filter: Prisma.JobWhereInput,
): Promise<Page<Job>> {
  const where = { AND: [inOwnTeams(viewer), filter] };
  return queryPage(
    args,
    (window) => db.job.findMany({ ...window, where: { ...window.where, ...where }, ...JOB_SHAPE }),
    () => db.job.count({ where }),
  );
}

/** Those whose name has each word of `search`. The database keeps no unaccented name for a job. */
export async function searchJobs(
  context: Context,
  args: PageArgs,
  filter: Prisma.JobWhereInput,
  search: string,
): Promise<Page<Job>> {
  const words = searchWords(search);
  const jobs = await context.db.job.findMany({
    where: { AND: [inOwnTeams(context.viewer), filter] },
    select: { id: true, name: true, position: true },
  });
  const found = jobs.filter(({ name }) => words.every((word) => folded(name).includes(word)));
  return mapPage(slicePage(args, found), ({ id }) => getJob(context, id));
}

export interface JobProgress {
  share: number;
  /** The latest report of the first part under way. */
  detail: Prisma.JsonValue;
}

/** Summed in the database, since a job may have thousands of parts and is looked at often. */
export const loadProgress = defineLoader<string, JobProgress>(async ({ db, viewer }, ids) => {
  const where = { jobId: { in: ids }, job: inOwnTeams(viewer) };
  const [shares, underWay] = await Promise.all([
    db.jobPart.groupBy({ by: "jobId", where, _avg: { progress: true } }),
    db.jobPart.findMany({
      where: { ...where, turn: { not: null }, seconds: { gt: 0 }, progress: { lt: 1 } },
      select: { jobId: true, detail: true },
      orderBy: { index: "asc" },
    }),
  ]);
  return ids.map((id) => ({
    share: shares.find(({ jobId }) => jobId === id)?._avg.progress ?? 0,
    detail: underWay.find(({ jobId, detail }) => jobId === id && detail)?.detail ?? null,
  }));
});

const LOOK_EVERY_MS = 300;

/**
 * The job now, and each time that it has moved on, until it ends. Reading the database works
 * whichever process computes it, and the viewer is identified anew, so access can be taken away.
 */
export async function* followJob(context: Context, id: string): AsyncGenerator<Job> {
  let seen = "";
  for (;;) {
    const job = await getJob(context, id);
    const now = canonicalJson([job.state, await loadProgress(context, id)]);
    if (now !== seen) yield job;
    if (!UNFINISHED.includes(job.state) || context.caller?.gone.aborted) return;
    seen = now;
    await sleep(LOOK_EVERY_MS);
    if (context.caller) context.viewer = await identify(context.services, context.caller);
    context.loaders.clear();
    context.budget = new Budget();
  }
}
