import { connect, migrate, openEmbedded, type Database, type Embedded } from "@cenario/db";
import { readEnvironment, type Environment } from "./environment.ts";
import { log } from "./log.ts";
import { PATHS } from "./paths.ts";

const onError = (error: unknown): void =>
  log.warn({ reason: String(error) }, "A database connection was lost");

/** The server at DATABASE_URL, or else the embedded one. */
export async function reachPostgres(
  { databaseUrl, dataDir }: Environment,
  { asServer = false } = {},
): Promise<Embedded> {
  return databaseUrl
    ? { url: databaseUrl, close: () => Promise.resolve() }
    : openEmbedded(dataDir, { asServer, onError });
}

/** Connects, and brings the tables up to date. */
export async function openDatabase(
  environment: Environment,
  options?: { asServer: boolean },
): Promise<Database> {
  const server = await reachPostgres(environment, options);
  try {
    await migrate(server.url, PATHS.migrations);
  } catch (error) {
    await server.close();
    throw error;
  }
  const database = connect(server.url, onError);
  return {
    ...database,
    async close() {
      await database.close();
      await server.close();
    },
  };
}

/** For a command, which works whether or not a server is running. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  const database = await openDatabase(readEnvironment());
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}
