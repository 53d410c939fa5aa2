import fs from "node:fs";
import { backUp, restore, SetupError } from "@cenario/db";
import { reachPostgres } from "./database.ts";
import { readEnvironment } from "./environment.ts";
import { PATHS } from "./paths.ts";

/** The database isn't migrated first: a backup is what one takes before an upgrade. */
async function withPostgres(work: (url: string) => Promise<void>): Promise<void> {
  const postgres = await reachPostgres(readEnvironment());
  try {
    await work(postgres.url);
  } finally {
    await postgres.close();
  }
}

export function backUpInstallation(file: string): Promise<void> {
  const { databaseUrl, dataDir } = readEnvironment();
  if (!databaseUrl && !fs.existsSync(dataDir)) {
    throw new SetupError(
      `There is no installation in ${dataDir}: set CENARIO_DATA_DIR or DATABASE_URL.`,
    );
  }
  return withPostgres((url) => backUp(url, file));
}

export function restoreInstallation(file: string): Promise<void> {
  return withPostgres((url) => restore(url, file, PATHS.migrations));
}
