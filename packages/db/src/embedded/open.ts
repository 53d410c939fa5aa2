import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { SetupError } from "../setup-error.ts";
import { Cluster } from "./cluster.ts";

// Advisory locks end with their process, kill -9 included, which a lock file doesn't.
const IN_USE_LOCK = 20200226;
const SERVER_LOCK = 20200227;

const RETRY_MS = 250;
const ATTEMPTS = 240;
/** PostgreSQL's code for "starting up, shutting down or recovering". */
const CANNOT_CONNECT_NOW = "57P03";

export interface Embedded {
  url: string;
  /** Stops PostgreSQL unless another process still uses it. */
  close(): Promise<void>;
}

export interface EmbeddedOptions {
  /** Refuses a folder that another server has. Commands may share it with one. */
  asServer?: boolean;
  /** Hears when PostgreSQL goes away, and of each failed try at starting it again. */
  onError?: (error: unknown) => void;
}

/** Starts or joins the private PostgreSQL in `dataDir`, and keeps it running until closed. */
export async function openEmbedded(
  dataDir: string,
  { asServer = false, onError }: EmbeddedOptions = {},
): Promise<Embedded> {
  const folder = writableFolder(dataDir);
  const cluster = await Cluster.at(path.join(folder, "postgres"));
  let closed = false;
  let reviving = Promise.resolve();

  async function hold(port?: string): Promise<{ url: string; client: pg.Client }> {
    const held = await startAndConnect(cluster, port);
    held.client.on("error", (error) => onError?.(error));
    await held.client.query("SELECT pg_advisory_lock_shared($1)", [IN_USE_LOCK]);
    if (asServer && !(await tryLock(held.client, SERVER_LOCK))) {
      await held.client.end();
      throw new SetupError(
        `Another Cenario server is using ${folder}: stop it, or set CENARIO_DATA_DIR to another folder.`,
      );
    }
    held.client.once("end", () => {
      reviving = revive(new URL(held.url).port);
    });
    return held;
  }

  async function revive(port: string): Promise<void> {
    while (!closed) {
      try {
        holder = await hold(port);
        return;
      } catch (error) {
        onError?.(error);
        await sleep(4 * RETRY_MS);
      }
    }
  }

  let holder = await hold();
  return {
    url: holder.url,
    async close() {
      closed = true;
      await reviving;
      // Letting go first means that of two processes closing at once, one finds itself the last.
      const isLast = await holder.client
        .query("SELECT pg_advisory_unlock_all()")
        .then(() => tryLock(holder.client, IN_USE_LOCK))
        .catch(() => true);
      await holder.client.end();
      if (isLast) await cluster.stop();
    },
  };
}

function writableFolder(dataDir: string): string {
  const folder = path.resolve(dataDir);
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (cause) {
    throw new SetupError(
      `Cenario can't write to ${folder}: set CENARIO_DATA_DIR to a folder that it can.`,
      { cause },
    );
  }
  return folder;
}

async function startAndConnect(
  cluster: Cluster,
  port?: string,
): Promise<{ url: string; client: pg.Client }> {
  for (let attempt = 1; ; attempt++) {
    const url = await cluster.start(port);
    const client = new pg.Client(url);
    try {
      await client.connect();
      return { url, client };
    } catch (error) {
      const { code } = error as { code?: string };
      const passing = code === CANNOT_CONNECT_NOW || code === "ECONNREFUSED";
      if (!passing || attempt === ATTEMPTS) throw error;
      await sleep(RETRY_MS);
    }
  }
}

async function tryLock(client: pg.Client, lock: number): Promise<boolean> {
  const { rows } = await client.query<{ taken: boolean }>(
    "SELECT pg_try_advisory_lock($1) AS taken",
    [lock],
  );
  return rows[0]?.taken === true;
}
