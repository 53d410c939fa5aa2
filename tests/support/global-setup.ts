import fs from "node:fs";
import { openEmbedded } from "@cenario/db";
import { serve, temporaryFolder } from "./command.ts";
import { openOtherPostgres } from "./other-postgres.ts";
import { databaseAt, sql } from "./sql.ts";

/** One PostgreSQL for the whole run, with a seeded database for each test file to copy. */
export default async function setup(project) {
  const folder = temporaryFolder();
  const bin = process.env.CENARIO_TEST_POSTGRES_BIN;
  const postgres = await (bin ? openOtherPostgres(bin, folder) : openEmbedded(folder));
  async function teardown() {
    await postgres.close();
    fs.rmSync(folder, { recursive: true });
  }
  try {
    await sql(postgres.url, "CREATE DATABASE seeded");
    const server = await serve(["--no-web"], { DATABASE_URL: databaseAt(postgres.url, "seeded") });
    await server.stop();
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide("postgresUrl", postgres.url);
  return teardown;
}
