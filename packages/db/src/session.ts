import pg from "pg";
import { SetupError } from "./setup-error.ts";

const OLDEST_POSTGRES = 15;

/** One connection for `work`. Its end releases its locks and rolls back what isn't committed. */
export async function withSession<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await openSession(url);
  try {
    await checkServer(client);
    return await work(client);
  } finally {
    await client.end();
  }
}

async function openSession(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
    // The query under way fails with the same error.
    client.on("error", () => {});
    await client.connect();
    return client;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new SetupError(
      `Cenario can't connect to PostgreSQL (${message || code}): check DATABASE_URL.`,
      { cause },
    );
  }
}

async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding",
  );
  const [{ major, encoding }] = rows;
  if (major < OLDEST_POSTGRES)
    throw new SetupError(
      `Cenario needs PostgreSQL ${OLDEST_POSTGRES} or later, and this is ${major}.`,
    );
  if (encoding !== "UTF8")
    throw new SetupError(`Cenario needs a database encoded as UTF8, and this one is ${encoding}.`);
}
