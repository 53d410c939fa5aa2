import fs from "node:fs";
import path from "node:path";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { clientOf, signUp } from "../support/client.ts";
import { launch, serve, temporaryFolder } from "../support/command.ts";
import { BETA_AND_GAMMA, createOutbreak, startFit } from "../support/fits.ts";
import { upload } from "../support/imports.ts";
import { sql } from "../support/sql.ts";
import { create } from "../support/work.ts";

const folder = temporaryFolder();
const env = { CENARIO_DATA_DIR: folder, CENARIO_SIGN_UP: "open" };
const PATIENCE = { timeout: 150_000, interval: 250 };

const startApi = (port = "0") => serve(["--no-web", "--no-worker"], { ...env, PORT: port });
async function startWorker() {
  const worker = launch(["worker"], env);
  await worker.printed(/waiting for jobs/);
  return worker;
}

let server = await startApi();
let worker = await startWorker();
afterAll(async () => {
  await Promise.all([server.stop(), worker.stop()]);
  fs.rmSync(folder, { recursive: true });
});

const pidFile = path.join(folder, "postgres/data/postmaster.pid");
const [, , , postgresPort] = fs.readFileSync(pidFile, "utf8").split("\n");
const databaseUrl = `postgresql://cenario:${fs.readFileSync(path.join(folder, "postgres/password"))}@127.0.0.1:${postgresPort}/postgres`;
const postgresPid = () => Number(fs.readFileSync(pidFile, "utf8").split("\n")[0]);

const countOf = async (member, list) =>
  (await member.request(`{ list: ${list}(teamId: "${member.teamId}") { totalCount } }`)).list
    .totalCount;
const stateOf = async (member, id) =>
  (await member.send(`{ job(id: "${id}") { state } }`)).data?.job.state;

/** Holds an import and a fit halfway through storing their results, until `release`. */
async function jobsCaughtHalfway() {
  const [importer, fitter] = [await signUp(server, "Importer"), await signUp(server, "Fitter")];
  const { id: datasetId } = await createOutbreak(fitter);
  const rows = ["North", "South", "East"].flatMap((town) =>
    [1, 2, 3].map((day) => `${town},2021-03-0${day},${day}`),
  );
  const uploadId = await upload(
    importer,
    "towns.csv",
    ["region,date,cases_cumulative", ...rows].join("\n"),
  );

  const holder = new pg.Client(databaseUrl).on("error", () => {});
  await holder.connect();
  await holder.query('BEGIN; LOCK "DatasetVersion", "ParameterSet" IN SHARE MODE');
  const { startImport } = await importer.request(
    `mutation { startImport(uploadId: "${uploadId}") { id } }`,
  );
  const fitId = await startFit(fitter, {
    datasetId,
    free: BETA_AND_GAMMA,
    method: "LEAST_SQUARES",
    draws: 20,
  });
  await expect
    .poll(() => sql(databaseUrl, "SELECT FROM pg_locks WHERE NOT granted"), PATIENCE)
    .toHaveLength(2);
  return { importer, fitter, importId: startImport.id, fitId, release: () => holder.end() };
}

/** Writes until one fails, and calls `strike` with some under way. Gives the acknowledged ids. */
async function writeThrough(writer, strike) {
  const acknowledged = [];
  let struck;
  async function keepWriting() {
    for (let count = 0; count < 15; count++) {
      acknowledged.push((await create(writer, "Region", { name: "Written" })).id);
      if (acknowledged.length === 10) struck = strike();
    }
  }
  await Promise.allSettled([keepWriting(), keepWriting(), keepWriting()]);
  await struck;
  return acknowledged;
}

const VICTIMS = {
  async "the server"() {
    await server.stop("SIGKILL");
    server = await startApi(new URL(server.url).port);
  },
  async "a worker"() {
    await worker.stop("SIGKILL");
    worker = await startWorker();
  },
  // Nothing is restarted by hand: the processes that are left bring it back.
  async PostgreSQL() {
    const killed = postgresPid();
    process.kill(killed, "SIGKILL");
    await expect.poll(postgresPid, PATIENCE).not.toBe(killed);
  },
};

test.each(Object.keys(VICTIMS))(
  "kill -9 of %s during writes, an import and a fit loses nothing",
  async (victim) => {
    const writer = await signUp(server, "Writer");
    const { importer, fitter, importId, fitId, release } = await jobsCaughtHalfway();
    expect([await countOf(importer, "items"), await countOf(fitter, "parameterSets")]).toEqual([
      0, 0,
    ]);
    const acknowledged = await writeThrough(writer, VICTIMS[victim]);
    await release();

    await expect
      .poll(() => Promise.all([stateOf(importer, importId), stateOf(fitter, fitId)]), PATIENCE)
      .toEqual(["SUCCEEDED", "SUCCEEDED"]);
    expect([
      await countOf(importer, "regions"),
      await countOf(importer, "datasets"),
      await countOf(fitter, "parameterSets"),
    ]).toEqual([3, 3, 1]);
    const { regions } = await writer.request(
      `{ regions(teamId: "${writer.teamId}", first: 100) { nodes { id history(first: 1) { totalCount } } } }`,
    );
    expect(acknowledged.length).toBeGreaterThanOrEqual(10);
    expect(regions.nodes.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
    expect(regions.nodes.filter(({ history }) => history.totalCount !== 1)).toEqual([]);
  },
);

test("SIGTERM lets a request finish, and the last process out leaves no PostgreSQL behind", async () => {
  const writer = await signUp(server, "Writer");
  const holder = new pg.Client(databaseUrl).on("error", () => {});
  onTestFinished(() => holder.end());
  await holder.connect();
  await holder.query('BEGIN; LOCK "Region" IN SHARE MODE');
  const writing = create(writer, "Region", { name: "Last" });
  await expect
    .poll(() => sql(databaseUrl, "SELECT FROM pg_locks WHERE NOT granted"), PATIENCE)
    .toHaveLength(1);

  const stopping = [server.stop(), worker.stop()];
  const isRefused = () =>
    clientOf(server.url)
      .fetch("/healthz")
      .then(
        () => false,
        () => true,
      );
  await expect.poll(isRefused, PATIENCE).toBe(true);
  await holder.query("COMMIT");
  expect((await writing).name).toBe("Last");
  expect((await Promise.all(stopping)).map(({ code }) => code)).toEqual([0, 0]);
  expect(fs.existsSync(pidFile)).toBe(false);
});
