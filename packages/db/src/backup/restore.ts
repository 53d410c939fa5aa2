import fs from "node:fs";
import { pipeline as connect } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import split from "split2";
import {
  applyMigration,
  lockHistory,
  migrate,
  readMigrations,
  type Migration,
} from "../migrate.ts";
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

/**
 * Fills an empty database from a backup, whole or not at all. The tables are first made as they
 * were when the backup was taken, so an old one comes up to date by the ordinary migrations.
 */
export async function restore(url: string, file: string, migrationsFolder: string): Promise<void> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new SetupError(`There is no file ${file}.`);
  const lines = new Lines(file);
  const migrations = migrationsOf(await lines.next(), readMigrations(migrationsFolder), file);
  await withSession(url, async (client) => {
    if ((await lockHistory(client)).length > 0) {
      throw new SetupError(
        "This database holds an installation already: restore into a new CENARIO_DATA_DIR or an empty database.",
      );
    }
    await client.query(`BEGIN; ${PORTABLE_TEXT}`);
    for (const migration of migrations) await applyMigration(client, migration);
    try {
      await fillTables(client, lines);
    } catch (cause) {
      if (cause instanceof SetupError) throw cause;
      throw new SetupError(
        `${file} could not be restored (${(cause as Error).message}), and nothing was changed.`,
        { cause },
      );
    }
    await client.query("COMMIT");
  });
  await migrate(url, migrationsFolder);
}

function migrationsOf(firstLine: string, known: Migration[], file: string): Migration[] {
  if (!firstLine.startsWith(`{"format":"${FORMAT}"`))
    throw new SetupError(`${file} is not a Cenario backup.`);
  const { formatVersion, migrations } = JSON.parse(firstLine) as Heading;
  const needed = known.filter(({ name }) => migrations.includes(name));
  if (formatVersion > FORMAT_VERSION || needed.length < migrations.length) {
    throw new SetupError(`${file} comes from a newer Cenario: upgrade to restore it.`);
  }
  return needed;
}

async function fillTables(client: pg.Client, lines: Lines): Promise<void> {
  for await (const heading of lines.until(END_OF_BACKUP)) {
    const target = copyTarget(client, JSON.parse(heading) as TableHeading);
    await pipeline(lines.until(END_OF_TABLE), client.query(copyFrom(`COPY ${target} FROM STDIN`)));
  }
  await lines.finish();
  await advanceSequences(client);
}

async function advanceSequences(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(`
    SELECT format('SELECT setval(%L, max(%I)) FROM %I', sequence, column_name, table_name) AS statement
    FROM information_schema.columns, pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) AS sequence
    WHERE table_schema = current_schema() AND sequence IS NOT NULL`);
  for (const { statement } of rows) await client.query(statement);
}

/** A backup's lines, read once from first to last. */
class Lines {
  readonly #file: string;
  readonly #source: AsyncIterator<string, undefined>;

  constructor(file: string) {
    this.#file = file;
    // An error reaches the reader through the last stream.
    const stream = connect(fs.createReadStream(file), createGunzip(), split(), () => {});
    this.#source = (stream as AsyncIterable<string, undefined>)[Symbol.asyncIterator]();
  }

  async next(): Promise<string> {
    const line = await this.#read();
    if (line === undefined) throw this.#damaged("it ends early");
    return line;
  }

  async *until(end: string): AsyncGenerator<string> {
    for (let line = await this.next(); line !== end; line = await this.next()) yield `${line}\n`;
  }

  /** gzip checks its sum only at the very end. */
  async finish(): Promise<void> {
    if ((await this.#read()) !== undefined) throw this.#damaged("it goes on after its end");
  }

  async #read(): Promise<string | undefined> {
    try {
      return (await this.#source.next()).value;
    } catch (error) {
      throw this.#damaged((error as Error).message);
    }
  }

  #damaged(reason: string): SetupError {
    return new SetupError(
      `${this.#file} is damaged or is not a Cenario backup (${reason}), and nothing was changed.`,
    );
  }
}
