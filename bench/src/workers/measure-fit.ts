import { setTimeout as sleep } from "node:timers/promises";
import type { Cluster } from "./cluster.ts";
import { csvOf, type Place } from "./places.ts";
import { sum } from "../report.ts";
import { cpuSeconds, peakMegabytes } from "../usage.ts";

const LOOK_EVERY_MS = 1_000;

export interface Measured {
  rows: { failure: string | null }[];
  submitSeconds: number;
  /** From the first part's start to the stored result. */
  seconds: number;
  cpu: { workers: number; postgres: number };
  megabytes: { worker: number; server: number };
  bytes: number;
}

interface DatasetPage {
  nodes: { id: string; region: { code: string } }[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

/** Imports the places, and gives them as a fit's `regions`. */
export async function importPlaces(cluster: Cluster, places: Place[]): Promise<object[]> {
  const { teamId } = cluster;
  await cluster.importCsv(csvOf(places));
  const ids = new Map<string, string>();
  let page: DatasetPage | undefined;
  do {
    ({ page } = await cluster.request<{ page: DatasetPage }>(
      `query ($teamId: ID!, $after: String) { page: datasets(teamId: $teamId, first: 100, after: $after) {
        nodes { id region { code } } pageInfo { hasNextPage endCursor } } }`,
      { teamId, after: page?.pageInfo.endCursor },
    ));
    for (const { id, region } of page.nodes) ids.set(region.code, id);
  } while (page.pageInfo.hasNextPage);
  return places.map(({ code, population }) => ({
    datasetId: ids.get(code),
    parameters: [{ name: "N", value: population }],
  }));
}

async function secondsToEnd(cluster: Cluster, id: string): Promise<number> {
  for (;;) {
    const { job } = await cluster.request<{
      job: { startedAt: string; finishedAt: string | null; failure: string | null };
    }>(`{ job(id: "${id}") { progress startedAt finishedAt failure } }`);
    if (job.failure) throw new Error(job.failure);
    if (job.finishedAt) return (Date.parse(job.finishedAt) - Date.parse(job.startedAt)) / 1000;
    await sleep(LOOK_EVERY_MS);
  }
}

async function rowsOf(cluster: Cluster, id: string): Promise<Measured["rows"]> {
  const { fit } = await cluster.request<{ fit: { result: Pick<Measured, "rows"> } }>(
    `{ fit(id: "${id}") { result { ... on RegionFits { rows {
      name failure objectiveValue estimates { name value interval } peaks { value date interval }
    } } } } }`,
  );
  return fit.result.rows;
}

/** Fits on new workers, whose starting is not counted. */
export async function measureFit(
  cluster: Cluster,
  input: object,
  workerCount: number,
): Promise<Measured> {
  const { teamId, postgresPid, serverPid } = cluster;
  const workers = await Promise.all(
    Array.from({ length: workerCount }, () => cluster.startWorker()),
  );
  const cpuNow = (): Measured["cpu"] => ({
    workers: sum(workers.map(({ pid }) => cpuSeconds(pid))),
    postgres: cpuSeconds(postgresPid),
  });
  try {
    const [before, began] = [cpuNow(), performance.now()];
    const { fit } = await cluster.request<{ fit: { id: string } }>(
      "mutation ($teamId: ID!, $input: FitInput!) { fit: startFit(teamId: $teamId, input: $input) { id } }",
      { teamId, input },
    );
    const submitSeconds = (performance.now() - began) / 1000;
    const seconds = await secondsToEnd(cluster, fit.id);
    const after = cpuNow();
    return {
      ...{ submitSeconds, seconds },
      rows: await rowsOf(cluster, fit.id),
      cpu: { workers: after.workers - before.workers, postgres: after.postgres - before.postgres },
      megabytes: {
        worker: Math.max(...workers.map(({ pid }) => peakMegabytes(pid))),
        server: peakMegabytes(serverPid),
      },
      bytes: await cluster.bytesOf(fit.id),
    };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}
