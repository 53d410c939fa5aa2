import { randomUUID } from "node:crypto";
import { afterAll, inject } from "vitest";
import { clientOf } from "./client.ts";
import { serve } from "./command.ts";
import { databaseAt, sql } from "./sql.ts";

const running = [];
afterAll(() => Promise.all(running.map((server) => server.stop())));

/** The URL of a new database, as a first start leaves it. */
export async function newDatabase(template = "seeded") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await sql(inject("postgresUrl"), `CREATE DATABASE ${name} TEMPLATE ${template}`);
  return databaseAt(inject("postgresUrl"), name);
}

/** `cenario serve` with open sign-up, on a database of its own, until the test file ends. */
export async function startServer({ web = false, args = [], env = {} } = {}) {
  const databaseUrl = env.DATABASE_URL ?? (await newDatabase());
  const server = await serve([...(web ? [] : ["--no-web"]), ...args], {
    CENARIO_SIGN_UP: "open",
    DATABASE_URL: databaseUrl,
    ...env,
  });
  running.push(server);
  return { ...server, databaseUrl, stranger: clientOf(server.url) };
}
