import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { migrate } from "../migrate.ts";
import { openEmbedded } from "./open.ts";

// A new temporary folder is closed to other accounts, as /root is.
const parent = fs.mkdtempSync(path.join(os.tmpdir(), "cenario db "));
const folder = path.join(parent, "data");
afterAll(() => fs.rmSync(parent, { recursive: true }));

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

function migrationsOf(files) {
  const migrations = fs.mkdtempSync(path.join(parent, "migrations"));
  for (const [name, sql] of Object.entries(files)) {
    fs.mkdirSync(path.join(migrations, name));
    fs.writeFileSync(path.join(migrations, name, "migration.sql"), sql);
  }
  return migrations;
}

test("of two servers started at once on a new folder, one is refused", async () => {
  const starts = await Promise.allSettled(
    [1, 2].map(() => openEmbedded(folder, { asServer: true })),
  );
  expect(starts.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(starts.find(({ reason }) => reason).reason.message).toBe(
    `Another Cenario server is using ${folder}: stop it, or set CENARIO_DATA_DIR to another folder.`,
  );
  await starts.find(({ value }) => value).value.close();
});

test("a command shares the server's database, the last one out stops it, and data stay", async () => {
  const server = await openEmbedded(folder, { asServer: true });
  const command = await openEmbedded(folder);
  await query(command.url, "CREATE TABLE kept AS SELECT upper('são') AS name");
  await server.close();
  expect(await query(command.url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  await command.close();
  await expect(query(command.url, "SELECT 1")).rejects.toThrow("ECONNREFUSED");

  const again = await openEmbedded(folder);
  expect(await query(again.url, "SELECT name FROM kept")).toEqual([{ name: "SÃO" }]);
  await again.close();
});

test("migrations apply once, whole or not at all, and never to a newer database", async () => {
  const { url, close } = await openEmbedded(folder);
  const first = { "1_first": "CREATE TABLE a (id int)" };
  try {
    const applied = await Promise.all([1, 2, 3].map(() => migrate(url, migrationsOf(first))));
    expect(applied.flat()).toEqual(["1_first"]);

    const broken = migrationsOf({ ...first, "2_broken": "CREATE TABLE b (id int); SELECT 1/0" });
    await expect(migrate(url, broken)).rejects.toThrow("division by zero");
    expect(await query(url, "SELECT to_regclass('b') AS b")).toEqual([{ b: null }]);

    await expect(migrate(url, migrationsOf({ "1_first": "SELECT 1" }))).rejects.toThrow(
      "was edited",
    );
    await expect(migrate(url, migrationsOf({}))).rejects.toThrow("comes from a newer Cenario");
  } finally {
    await close();
  }
});
