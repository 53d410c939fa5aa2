import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { clientOf, signUp } from "../support/client.ts";
import { cenario, serve, temporaryFolder } from "../support/command.ts";
import { BETA_AND_GAMMA, createOutbreak, ended, startFit } from "../support/fits.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { create, createStudy, publish, update } from "../support/work.ts";

const folder = temporaryFolder();
const file = path.join(folder, "all.backup");
const embedded = { CENARIO_DATA_DIR: path.join(folder, "data") };
const original = await serve(["--no-web", "--no-worker"], { ...embedded, CENARIO_SIGN_UP: "open" });
afterAll(async () => {
  await original.stop();
  fs.rmSync(folder, { recursive: true });
});

const AWKWARD = 'tab\t, "quotes", \\. and \\N,\r\n\\.\n\u2028 São 😷';
const owner = await signUp(original, "Owner");
const study = await createStudy(owner);
await update(owner, "Comparison", study.comparison, { text: AWKWARD });
// A row that refers to one stored after it.
await update(owner, "Region", study.region, {
  parentId: (await create(owner, "Region", { name: "State", population: 0.1 + 0.2 })).id,
});
const { slug } = await publish(owner, study.comparison);
const waitingFit = await startFit(owner, {
  datasetId: (await createOutbreak(owner)).id,
  free: BETA_AND_GAMMA,
  draws: 20,
});
const backup = await cenario(["backup", file], embedded);

const EVERYTHING = `{
  me { email }
  items(first: 100) { nodes { id name revision createdAt history(first: 5) { nodes { authorName changes { field after } } } } }
  runs(first: 100) { nodes { hash series { values } } }
  publication(slug: "${slug}") { versions { checksum publishedAt report { text chart { curves { values } } } } }
}`;

const emptyDatabase = async () => ({ DATABASE_URL: await newDatabase("template0") });

test("a backup of a running embedded installation moves it whole to another PostgreSQL", async () => {
  expect(backup).toMatchObject({ code: 0, stderr: "" });
  expect(fs.statSync(file).mode & 0o077).toBe(0);
  const env = await emptyDatabase();
  expect(await cenario(["restore", file], env)).toMatchObject({ code: 0, stderr: "" });

  // Even the session is still good.
  const moved = {
    ...clientOf((await startServer({ args: ["--no-worker"], env })).url, owner.headers),
    teamId: owner.teamId,
  };
  const restored = await moved.request(EVERYTHING);
  expect(restored).toEqual(await owner.request(EVERYTHING));
  expect(restored.publication.versions[0].report.text).toBe(AWKWARD);

  await create(moved, "Region", { name: "Newest" });
  expect(await moved.request("{ items(first: 1) { nodes { name } } }")).toEqual({
    items: { nodes: [{ name: "Newest" }] },
  });
});

test("a job that was waiting is done after the restore", async () => {
  const env = await emptyDatabase();
  await cenario(["restore", file], env);
  const moved = clientOf((await startServer({ env })).url, owner.headers);
  expect(await ended(moved, waitingFit)).toMatchObject({ state: "SUCCEEDED" });
});

test("neither command overwrites anything", async () => {
  expect(await cenario(["backup", file], embedded)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("exists already"),
  });
  expect(await cenario(["restore", file], embedded)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("holds an installation already"),
  });
});

const bytes = fs.readFileSync(file);
const text = gunzipSync(bytes).toString();

test.each([
  ["cut short", bytes.subarray(0, -300), "is damaged"],
  [
    "with a wrong checksum",
    Buffer.concat([bytes.subarray(0, -8), Buffer.alloc(4), bytes.subarray(-4)]),
    "is damaged",
  ],
  [
    "cut short before it was compressed",
    gzipSync(text.slice(0, text.lastIndexOf('{"table"'))),
    "it ends early",
  ],
  ["of another kind", Buffer.from("region,date"), "not a Cenario backup"],
  [
    "from a newer release",
    gzipSync(text.replace('"migrations":[', '"migrations":["9_future",')),
    "from a newer Cenario",
  ],
])("a file %s restores nothing", async (_, content, cause) => {
  const broken = path.join(folder, "broken.backup");
  fs.writeFileSync(broken, content);
  const env = await emptyDatabase();
  expect(await cenario(["restore", broken], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(await sql(env.DATABASE_URL, `SELECT to_regclass('"Item"') AS items`)).toEqual([
    { items: null },
  ]);
});
