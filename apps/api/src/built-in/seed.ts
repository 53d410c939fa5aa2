import { catalogue, catalogueModel } from "@cenario/model/catalogue";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { Services } from "../services.ts";
import { BuiltInClient } from "./client.ts";
import { putDataFolder, type DataFolder } from "./data-folder.ts";
import { publishStudy, putRegions, readStudies } from "./studies.ts";

const SEED_LOCK = 20200228;

export interface Seed {
  /** The folder with the studies' files. */
  studies: string;
  data?: DataFolder;
}

/** Brings the built-in team's items up to date. It changes nothing that is so already. */
export async function seed(services: Services, { studies: folder, data }: Seed): Promise<void> {
  const { prisma, pool } = services.database;
  const lock = await pool.connect();
  try {
    await lock.query("SELECT pg_advisory_lock($1)", [SEED_LOCK]);
    await prisma.team.createMany({
      data: { id: BUILT_IN_TEAM, name: "Cenario" },
      skipDuplicates: true,
    });
    const client = new BuiltInClient(services, services.schema);
    for (const { id, document } of catalogue) {
      const { name, description } = catalogueModel(id);
      await client.put("Model", id, { name, description, document });
    }
    const studies = readStudies(folder);
    for (const study of studies) await putRegions(client, study);
    if (data) await putDataFolder(services, data);
    for (const study of studies) await publishStudy(client, study);
  } finally {
    // Closing the connection is what releases the lock.
    lock.release(true);
  }
}
