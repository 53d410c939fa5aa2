import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { cenario, serve, temporaryFolder } from "../support/command.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";

const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function sentenceFor(env) {
  const { code, stderr } = await cenario(["serve", "--no-web"], {
    PORT: "0",
    CENARIO_DATA_DIR: folder,
    ...env,
  });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^[^\n]+\.\n$/);
  return stderr;
}

test("a taken port, a second server and another PostgreSQL's files each get one sentence", async () => {
  const first = await serve(["--no-web"], { CENARIO_DATA_DIR: folder });
  onTestFinished(() => first.stop());
  expect(await sentenceFor({ PORT: new URL(first.url).port })).toContain("is taken");
  expect(await sentenceFor({})).toContain("Another Cenario server is using");
  expect((await fetch(`${first.url}/readyz`)).status).toBe(200);
  await first.stop();

  fs.writeFileSync(path.join(folder, "postgres/data/PG_VERSION"), "12\n");
  expect(await sentenceFor({})).toContain("is of PostgreSQL 12");
});

test("so do a folder that can't be made, a bad setting and a wrong database", async () => {
  fs.writeFileSync(path.join(folder, "a file"), "");
  expect(await sentenceFor({ CENARIO_DATA_DIR: path.join(folder, "a file/data") })).toContain(
    "can't write to",
  );
  expect(await sentenceFor({ PORT: "http" })).toContain("PORT must be");
  const sentence = await sentenceFor({ DATABASE_URL: `${await newDatabase("template0")}_absent` });
  expect(sentence).toContain("can't connect to PostgreSQL");
  expect(sentence).not.toContain("postgresql://");
});

test("so does an old Node", async () => {
  const pretend = path.join(folder, "old-node.cjs");
  fs.writeFileSync(
    pretend,
    'Object.defineProperty(process.versions, "node", { value: "18.20.4" });',
  );
  expect(await sentenceFor({ NODE_OPTIONS: `--require ${JSON.stringify(pretend)}` })).toBe(
    "Cenario needs Node 20.19 or later, and this is 18.20.4.\n",
  );
});

test("a database from a newer release is refused untouched", async () => {
  const url = await newDatabase();
  await sql(
    url,
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '9_future', now())",
  );
  const writes = () =>
    sql(
      url,
      `SELECT (SELECT count(*) FROM "Invitation") AS links, (SELECT count(*) FROM "Revision") AS revisions, (SELECT count(*) FROM _prisma_migrations) AS migrations`,
    );
  const before = await writes();
  expect(await sentenceFor({ DATABASE_URL: url })).toContain("comes from a newer Cenario");
  expect(await writes()).toEqual(before);
});

test("servers started at once on an empty database migrate and seed it once", async () => {
  const env = { DATABASE_URL: await newDatabase("template0") };
  const servers = await Promise.all([1, 2, 3].map(() => startServer({ env })));
  expect(servers.map(({ output }) => output.stderr)).toEqual(["", "", ""]);
  const repeats = "SELECT migration_name FROM _prisma_migrations GROUP BY 1 HAVING count(*) > 1";
  expect(await sql(env.DATABASE_URL, repeats)).toEqual([]);
  expect(await sql(env.DATABASE_URL, 'SELECT max(number) FROM "PublicationVersion"')).toEqual([
    { max: 1 },
  ]);
});

test("every command has --help", async () => {
  const { stdout } = await cenario(["--help"]);
  const names = [...stdout.split("Commands:")[1].matchAll(/^ {2}([a-z-]+) /gm)]
    .map(([, name]) => name)
    .filter((name) => name !== "help");
  expect(names).toEqual(expect.arrayContaining(["serve", "worker", "fit", "tidy", "backup"]));
  for (const name of names) {
    expect(await cenario([name, "--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(new RegExp(`^Usage: cenario ${name} .*\n\n[a-z]`)),
    });
  }
});
