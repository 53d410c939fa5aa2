import { setTimeout as sleep } from "node:timers/promises";
import { ENGINE_VERSION } from "@cenario/model";
import { catalogue, catalogueModel } from "@cenario/model/catalogue";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import { checksumOf } from "../checksum.ts";
import type { Context } from "../context.ts";
import type { JobKind } from "../jobs/kind.ts";
import { submitJob, UNFINISHED } from "../jobs/queue.ts";
import type { Services } from "../services.ts";
import { BuiltInClient } from "./client.ts";
import { putDataFolder, type DataFolder } from "./data-folder.ts";
import { changeBuiltIn } from "./regions.ts";
import { putRegions, StudyPublisher } from "./studies.ts";
import { readStudies, type Study } from "./study.ts";

const SEED_LOCK = 20200228;
const LOOK_AGAIN_MS = 2_000;

/** Brings the built-in team's items up to date. It changes nothing that is so already. */
export async function seed(services: Services, data?: DataFolder): Promise<void> {
  const { prisma, pool } = services.database;
  const lock = await pool.connect();
  try {
    await lock.query("SELECT pg_advisory_lock($1)", [SEED_LOCK]);
    await prisma.team.createMany({
      data: { id: BUILT_IN_TEAM, name: "Cenario" },
      skipDuplicates: true,
    });
    const client = new BuiltInClient(services, services.schema);
    const studies = readStudies(services.settings.studiesFolder);
    const files = { studies, catalogue, engine: ENGINE_VERSION };
    await client.unlessDone("files", checksumOf(files), () => putModelsAndRegions(client, studies));
    if (data) await putDataFolder(services, data);
    const fingerprint = checksumOf({ files, stored: await storedInputs(services) });
    await client.unlessDone("pages", fingerprint, () => publishAll(services, client, studies));
  } finally {
    // Closing the connection is what releases the lock.
    lock.release(true);
  }
}

async function putModelsAndRegions(client: BuiltInClient, studies: Study[]): Promise<void> {
  for (const { id, document } of catalogue) {
    const { name, description } = catalogueModel(id);
    await client.put("Model", id, { name, description, document });
  }
  for (const study of studies) await putRegions(client, study);
}

/** All that the pages depend on, beside the files. */
function storedInputs({ database: { prisma } }: Services): Promise<unknown> {
  return Promise.all([
    prisma.item.findMany({
      where: { teamId: BUILT_IN_TEAM, kind: "DATASET" },
      select: { id: true, revision: true },
      orderBy: { position: "asc" },
    }),
    prisma.job.count({
      where: { teamId: BUILT_IN_TEAM, kind: "fit", state: { notIn: UNFINISHED } },
    }),
  ]);
}

async function publishAll(
  services: Services,
  client: BuiltInClient,
  studies: Study[],
): Promise<void> {
  const publishers = studies.map((study) => new StudyPublisher(client, study));
  for (const publisher of publishers) await publisher.publish();
  if (publishers.some(({ isComputing }) => isComputing))
    await changeBuiltIn(services, queueFollowUp);
}

async function queueFollowUp(context: Context): Promise<void> {
  const own = { teamId: BUILT_IN_TEAM, kind: followUpJob.id };
  await context.db.job.deleteMany({ where: { ...own, state: "SUCCEEDED" } });
  if (await context.db.job.count({ where: { ...own, state: "QUEUED" } })) return;
  await submitJob(context, followUpJob, {
    teamId: BUILT_IN_TEAM,
    name: "Publish the studies' fits",
    input: {},
    parts: [{}],
    budgetSeconds: 3_600,
  });
}

/**
 * Publishes the studies again once their fits have ended. While one runs it goes to the back of
 * the queue, since waiting here could hold the only place in which that fit can run.
 */
export const followUpJob: JobKind<object, object, { isDone: boolean }> = {
  id: "built-in-studies",
  async perform({ services, db }, _, { signal }) {
    const where = { teamId: BUILT_IN_TEAM, kind: "fit", state: { in: UNFINISHED } };
    const isDone = (await db.job.count({ where })) === 0;
    if (isDone) await seed(services);
    else await sleep(LOOK_AGAIN_MS, undefined, { signal });
    return { isDone };
  },
  async finish(context, _, [output]) {
    if (!output?.isDone) await queueFollowUp(context);
    return {};
  },
};
