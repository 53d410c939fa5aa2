import { afterAll, expect, test } from "vitest";
import { addMember, signUp } from "../support/client.ts";
import { launch } from "../support/command.ts";
import {
  BETA_AND_GAMMA,
  createOutbreak,
  ended,
  fitted,
  FOLLOW,
  startFit,
} from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { subscribe } from "../support/subscribe.ts";
import { create } from "../support/work.ts";

const server = await startServer({ args: ["--no-worker"] });
const owner = await signUp(server, "Owner");
const { id: datasetId } = await createOutbreak(owner);
const quick = { datasetId, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 20 };
/** Minutes of work, which no test lets finish. */
const endless = {
  datasetId,
  modelId: "seiris",
  method: "BEST_OF_SEVERAL",
  draws: 1000,
  backtest: { every: 1 },
};

const workers = new Set();
async function startWorker() {
  const worker = launch(["worker"], { DATABASE_URL: server.databaseUrl, CENARIO_THREADS: "1" });
  workers.add(worker);
  await worker.printed(/waiting for jobs/);
  return worker;
}
async function stopWorkers() {
  await Promise.all([...workers].map((worker) => worker.stop()));
  workers.clear();
}
const haveWorker = async () => workers.size > 0 || startWorker();
afterAll(stopWorkers);

const cancel = (id) =>
  owner.request("mutation ($id: ID!) { cancelJob(id: $id) { state } }", { id });
async function underWay(id) {
  for await (const { data } of subscribe(owner, FOLLOW, { id }))
    if (data.jobProgress.progress > 0) return;
  throw new Error("The job ended with no progress.");
}

test("a subscription streams for a client that accepts several types, as urql does", async () => {
  const id = await startFit(owner, quick);
  await cancel(id);
  const response = await owner.fetch("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json", accept: "text/event-stream, multipart/mixed" },
    body: JSON.stringify({ query: FOLLOW, variables: { id } }),
  });
  expect(await response.text()).toContain('"state":"CANCELLED"');
});

test("a job waits for a separate worker, whose progress reaches the server's subscribers", async () => {
  const id = await startFit(owner, endless);
  const query = `subscription ($id: ID!) { jobProgress(id: $id) {
    state progress fit { convergence { steps { objectiveValue } parameters { name } } } } }`;
  const seen = [];
  for await (const { data } of subscribe(owner, query, { id })) {
    seen.push(data.jobProgress);
    if (seen.length === 1) await startWorker();
    if (seen.filter(({ fit }) => fit.convergence?.steps.length).length === 2) await cancel(id);
  }
  expect([...new Set(seen.map(({ state }) => state))]).toEqual(["QUEUED", "RUNNING", "CANCELLED"]);
  const shares = seen.map(({ progress }) => progress);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  const { steps, parameters } = seen.findLast(({ fit }) => fit.convergence?.steps.length).fit
    .convergence;
  expect(steps).toEqual(steps.toSorted((a, b) => b.objectiveValue - a.objectiveValue));
  expect(parameters).toContainEqual({ name: "B_q" });

  // The worker has one thread for this team, so the next job shows that the cancelled one let go.
  expect((await fitted(owner, quick, "job { progress }")).job.progress).toBe(1);
  const { fit } = await owner.request(
    "query ($id: ID!) { fit(id: $id) { result { __typename } } }",
    { id },
  );
  expect(fit.result).toBeNull();
});

test("a job that uses up its time fails, and says so", async () => {
  await haveWorker();
  expect(await ended(owner, await startFit(owner, { ...endless, budgetSeconds: 1 }))).toMatchObject(
    {
      state: "FAILED",
      failure: "It used up its time budget of 1 s.",
    },
  );
});

test("a job that can't be done fails with the reason, and stores nothing", async () => {
  await haveWorker();
  const document = `format: 1\nid: broken\nname: Broken\ncompartments:\n  X: { initial: 1, meaning: Level }\nparameters:\n  k: { default: 1, min: 0, max: 9, unit: factor, meaning: Gain }\nflows:\n  - { to: X, rate: sqrt(2 - k) }\n`;
  const { id: modelId } = await create(owner, "Model", { document });
  const free = [{ name: "k", lower: 3, upper: 4 }];
  const id = await startFit(owner, {
    datasetId,
    modelId,
    free,
    series: [{ output: "X", series: "ill" }],
  });
  expect(await ended(owner, id)).toMatchObject({
    state: "FAILED",
    failure: expect.stringContaining("The model failed at every value tried"),
  });
  const { parameterSets } = await owner.request(
    "query ($modelId: ID) { parameterSets(modelId: $modelId) { totalCount } }",
    { modelId },
  );
  expect(parameterSets.totalCount).toBe(0);
});

test("whoever leaves the team loses the stream, and their job stops", async () => {
  await haveWorker();
  const editor = await addMember(owner, "Editor", "EDITOR");
  const id = await startFit(editor, {
    ...quick,
    backtest: { every: 1, days: 1 },
    method: "BEST_OF_SEVERAL",
  });
  const results = [];
  for await (const result of subscribe(editor, FOLLOW, { id })) {
    if (results.push(result) > 1) continue;
    await owner.request(
      "mutation ($teamId: ID!, $userId: ID!) { removeMember(teamId: $teamId, userId: $userId) { id } }",
      { teamId: owner.teamId, userId: editor.userId },
    );
  }
  expect(results[0].data.jobProgress).toBeDefined();
  expect(results.at(-1)).toMatchObject({ errors: [{ extensions: { code: "NOT_FOUND" } }] });
  expect((await ended(owner, id)).failure).toMatch(/no longer an editor/);
});

test("a worker that is stopped hands its part back, in its turn", async () => {
  await haveWorker();
  const id = await startFit(owner, { ...endless, backtest: { cutOffs: ["2021-04-15"] } });
  await underWay(id);
  await stopWorkers();
  const entries = await sql(
    server.databaseUrl,
    `SELECT attempts, locked_at, run_at < '2000-01-01' AS early
    FROM graphile_worker._private_jobs WHERE payload->>'jobId' = $1`,
    [id],
  );
  expect(entries).toEqual([{ attempts: 0, locked_at: null, early: true }]);
  await cancel(id);
});

test("teams take turns, so long queues don't starve a job that comes after them", async () => {
  await stopWorkers();
  // More teams than the worker has slots, so that only the order of the queue can let the last in.
  const busy = [];
  for (const name of ["First", "Second", "Third", "Fourth"]) {
    const member = await signUp(server, name);
    const { id } = await createOutbreak(member);
    busy.push([
      member,
      await startFit(member, { ...quick, datasetId: id, draws: 0, backtest: { every: 3 } }),
    ]);
  }
  const late = await startFit(owner, quick);
  await startWorker();
  await Promise.all([[owner, late], ...busy].map(([member, id]) => ended(member, id)));
  const order = await sql(
    server.databaseUrl,
    `SELECT state, "finishedAt" > (SELECT "startedAt" FROM "Job" WHERE id = $1) AS "endedAfterItBegan"
    FROM "Job" WHERE id = ANY($2)`,
    [late, [late, ...busy.map(([, id]) => id)]],
  );
  expect(order).toEqual(Array(5).fill({ state: "SUCCEEDED", endedAfterItBegan: true }));
});

test("two workers give what one gives", async () => {
  await haveWorker();
  const input = { ...quick, method: "DIFFERENTIAL_EVOLUTION", backtest: { days: 5 } };
  const fields = `result { ... on Backtest { byDaysAhead { absoluteError weightedIntervalScore }
    cutOffs { date parameters { name value } predictions { quantiles } } } }`;
  const alone = await fitted(owner, input, fields);
  await startWorker();
  expect(alone.result.cutOffs).toHaveLength(5);
  expect((await fitted(owner, input, fields)).result).toEqual(alone.result);
});
