import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { lockHistory } from "../migrate.ts";
import { withSession } from "../session.ts";
import { SetupError } from "../setup-error.ts";
import {
  copyTarget,
  END_OF_BACKUP,
  END_OF_TABLE,
  FORMAT,
  FORMAT_VERSION,
  PORTABLE_TEXT,
  type Heading,
  type TableHeading,
} from "./format.ts";

interface Table extends TableHeading {
  refersTo: string[];
}

/** Writes the database as it stands at one moment, while it goes on serving. */
export async function backUp(url: string, file: string): Promise<void> {
  if (fs.existsSync(file)) throw new SetupError(`${file} exists already: choose another name.`);
  // Under the wanted name there is a whole backup or none.
  const draft = `${file}.${process.pid}.part`;
  try {
    await withSession(url, async (client) => {
      const migrations = (await lockHistory(client)).map(({ name }) => name);
      if (migrations.length === 0)
        throw new SetupError("This database holds no Cenario installation.");
      await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PORTABLE_TEXT}`);
      const output = await create(draft);
      await pipeline(
        contents(client, { format: FORMAT, formatVersion: FORMAT_VERSION, migrations }),
        createGzip(),
        output,
      );
    });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

async function create(file: string): Promise<fs.WriteStream> {
  try {
    // It holds password hashes and private work.
    return (await fs.promises.open(file, "wx", 0o600)).createWriteStream({ flush: true });
  } catch (cause) {
    throw new SetupError(
      `The backup can't be written there (${(cause as NodeJS.ErrnoException).code}).`,
      { cause },
    );
  }
}

async function* contents(client: pg.Client, heading: Heading): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(heading)}\n`;
  for (const { table, columns } of referredToFirst(await tablesOf(client))) {
    yield `${JSON.stringify({ table, columns })}\n`;
    yield* client.query(
      copyTo(`COPY ${copyTarget(client, { table, columns })} TO STDOUT`),
    ) as AsyncIterable<Buffer>;
    yield `${END_OF_TABLE}\n`;
  }
  yield `${END_OF_BACKUP}\n`;
}

/** Read from the catalogue, so that a new table can't be forgotten. */
async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS table,
      ARRAY(SELECT attname::text FROM pg_attribute
            WHERE attrelid = class.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
      ARRAY(SELECT other.relname::text FROM pg_constraint JOIN pg_class other ON other.oid = confrelid
            WHERE conrelid = class.oid AND other.oid <> class.oid) AS "refersTo"
    FROM pg_class class
    WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace AND relname <> '_prisma_migrations'
    ORDER BY relname`);
  return rows;
}

/** The order in which foreign keys let tables be filled. */
function referredToFirst(tables: Table[]): Table[] {
  if (tables.length === 0) return [];
  const waiting = new Set(tables.map(({ table }) => table));
  const ready = tables.filter(({ refersTo }) => !refersTo.some((other) => waiting.has(other)));
  if (ready.length === 0)
    throw new Error(`These tables refer to each other in a circle: ${[...waiting].join(", ")}`);
  return [...ready, ...referredToFirst(tables.filter((table) => !ready.includes(table)))];
}
