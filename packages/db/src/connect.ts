import { setTimeout as sleep } from "node:timers/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient, type Prisma } from "./generated/client.ts";

const ANSWER_WITHIN_MS = 3_000;

/** The client, or a transaction on it. */
export type Db = Prisma.TransactionClient;

export interface Database {
  prisma: PrismaClient;
  /** For the libraries that speak SQL themselves. */
  pool: pg.Pool;
  /** Whether PostgreSQL can be reached now. */
  answers(): Promise<boolean>;
  close(): Promise<void>;
}

/** `onError` hears of broken connections, which the pool replaces by itself. */
export function connect(url: string, onError: (error: Error) => void): Database {
  const pool = new pg.Pool({
    connectionString: url,
    max: 20,
    connectionTimeoutMillis: 15_000,
    // Prisma sends timestamps with no offset, and the server would read them in its own zone.
    options: "-c TimeZone=UTC",
  });
  // The connection's own listener has reported it already.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", onError));
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  return {
    prisma,
    pool,
    answers() {
      const reply = pool.query("SELECT 1").then(
        () => true,
        () => false,
      );
      return Promise.race([reply, sleep(ANSWER_WITHIN_MS, false, { ref: false })]);
    },
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
