import { once } from "node:events";
import http from "node:http";
import { afterAll, expect, test } from "vitest";
import { clientOf, signUp } from "../support/client.ts";
import { launch } from "../support/command.ts";
import { proxyTo } from "../support/database-proxy.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted } from "../support/fits.ts";
import { newDatabase, startServer } from "../support/server.ts";

// Two servers behind a reverse proxy that takes them in turn, and two workers.
const database = await proxyTo(await newDatabase());
const env = {
  DATABASE_URL: database.url,
  CENARIO_SIGN_INS_PER_MINUTE: "4",
  CENARIO_LOG_LEVEL: "info",
  CENARIO_METRICS_TOKEN: "scraper",
};
const servers = await Promise.all([1, 2].map(() => startServer({ args: ["--no-worker"], env })));
const workers = [1, 2].map(() => launch(["worker"], env));
await Promise.all(workers.map((worker) => worker.printed(/waiting for jobs/)));

let turn = 0;
const reverseProxy = http.createServer((request, response) => {
  const options = {
    method: request.method,
    path: request.url,
    headers: { ...request.headers, "x-forwarded-for": "192.0.2.7" },
  };
  const forward = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
  request.pipe(http.request(servers[turn++ % 2].url, options, forward));
});
await once(reverseProxy.listen(0, "127.0.0.1"), "listening");
afterAll(async () => {
  reverseProxy.close().closeAllConnections();
  await Promise.all(workers.map((worker) => worker.stop()));
});

const front = { url: `http://127.0.0.1:${reverseProxy.address().port}` };
const stranger = clientOf(front.url);
const owner = await signUp(front, "Owner");
const fit = {
  datasetId: (await createOutbreak(owner)).id,
  free: BETA_AND_GAMMA,
  method: "LEAST_SQUARES",
  draws: 20,
};
const metrics = async () =>
  (await stranger.fetch("/metrics", { headers: { authorization: "Bearer scraper" } })).text();
const PATIENCE = { timeout: 60_000, interval: 250 };

test("a session, and the progress of a job in parts, reach whichever server answers", async () => {
  const { job } = await fitted(owner, { ...fit, backtest: { every: 7 } }, "job { progress }");
  expect(job.progress).toBe(1);
});

test("a rate limit counts the requests of both", async () => {
  const guess =
    'mutation { signIn(email: "nobody@example.org", password: "a wrong guess") { id } }';
  const codes = [];
  for (let count = 0; count < 6; count++) codes.push((await stranger.refusal(guess)).code);
  expect(codes).toEqual([...Array(4).fill("UNAUTHENTICATED"), "RATE_LIMITED", "RATE_LIMITED"]);
});

test("logs are JSON with the visitor's address, and metrics need their token", async () => {
  const lines = servers[0].output.stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ route: "graphql", status: 200, address: "192.0.2.7" }),
  );
  expect((await stranger.fetch("/metrics")).status).toBe(403);
  await expect.poll(metrics, PATIENCE).toContain("\ncenario_workers 2\n");
  expect(await metrics()).toMatch(
    /cenario_request_seconds_count\{route="graphql",status="200"\} [1-9]/,
  );
});

test("while the database is away errors say so, and afterwards all works with no restart", async () => {
  database.cut();
  for (const client of [owner, owner, stranger, stranger]) {
    expect(await client.refusal("{ regions { totalCount } }")).toEqual({
      code: "UNAVAILABLE",
      message: "The database can't be reached just now. Try again shortly.",
    });
  }
  expect([
    (await stranger.fetch("/healthz")).status,
    (await stranger.fetch("/readyz")).status,
  ]).toEqual([200, 503]);
  expect(await metrics()).toContain("\ncenario_database_up 0\n");

  database.isCut = false;
  expect((await stranger.fetch("/readyz")).status).toBe(200);
  expect((await fitted(owner, fit, "job { state }")).job.state).toBe("SUCCEEDED");
});
