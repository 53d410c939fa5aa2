import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type pg from "pg";
import { withSession } from "./session.ts";
import { SetupError } from "./setup-error.ts";

// Prisma's own lock and history table, so that `prisma migrate` agrees with what is done here.
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

interface Applied {
  name: string;
  checksum: string;
  finished: boolean;
}

/** Applies the pending migrations in `folder`, each in a transaction, and returns their names. */
export function migrate(url: string, folder: string): Promise<string[]> {
  const migrations = readMigrations(folder);
  return withSession(url, async (client) => {
    const history = await lockHistory(client);
    for (const applied of history) checkApplied(applied, migrations);
    const pending = migrations.filter(({ name }) => !history.some((row) => row.name === name));
    for (const migration of pending) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
    return pending.map(({ name }) => name);
  });
}

/** The migrations applied so far. No other session can apply any until this one ends. */
export async function lockHistory(client: pg.Client): Promise<Applied[]> {
  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  await client.query(CREATE_HISTORY);
  const { rows } = await client.query<Applied>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

export function readMigrations(folder: string): Migration[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const file = path.join(folder, name, "migration.sql");
      // A checkout on Windows may have other line ends, and is the same migration.
      const sql = fs.readFileSync(file, "utf8").replaceAll("\r\n", "\n");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

function checkApplied({ name, checksum, finished }: Applied, migrations: Migration[]): void {
  const known = migrations.find((migration) => migration.name === name);
  if (!known) {
    throw new SetupError(
      `This database comes from a newer Cenario (it has migration ${name}), so it was left untouched: upgrade Cenario to open it.`,
    );
  }
  if (!finished)
    throw new SetupError(`Migration ${name} was begun by another tool and never finished.`);
  if (known.checksum !== checksum)
    throw new SetupError(`Migration ${name} was edited after this database applied it.`);
}

export async function applyMigration(
  client: pg.Client,
  { name, sql, checksum }: Migration,
): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
}
