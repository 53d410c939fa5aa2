// Fits of many regions on real workers. docs/operations.md works out a night's needs from them.
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { number, skipped, type Row } from "../report.ts";
import { startCluster, type Cluster } from "./cluster.ts";
import { importPlaces, measureFit, type Measured } from "./measure-fit.ts";
import { DATA, reportedIn, townsOf, type Place } from "./places.ts";

const MUNICIPALITIES = 5_570;

/** The default method, parameters and draws. A likelihood also suits a town with no deaths. */
const USUAL_FIT = {
  modelId: "sird-notified",
  series: [{ output: "cumulative" }, { output: "D" }],
  objective: "POISSON",
};

function rowOf(work: string, measured: Measured): Row {
  const { rows, submitSeconds, seconds, cpu, megabytes, bytes } = measured;
  const each = (total: number): string => number(total / rows.length);
  const figures = [
    `${number(seconds)} s, after ${number(submitSeconds)} s to submit`,
    `${rows.filter(({ failure }) => failure).length} not fitted`,
    `a region takes ${each(cpu.workers)} s of workers' CPU, ${each(cpu.postgres)} s of PostgreSQL's and ${each(bytes / 1000)} kB`,
    `peaks of ${number(megabytes.worker)} MB in a worker and ${number(megabytes.server)} MB in the server`,
  ];
  return { work, figure: figures.join("; ") };
}

async function* onCluster(
  measure: (cluster: Cluster, states: Place[]) => AsyncGenerator<Row>,
): AsyncGenerator<Row> {
  if (!fs.existsSync(DATA) || !fs.existsSync("/proc/self/stat")) {
    yield skipped("fits on workers", "needs Linux, and brazil-states.csv in ../shared");
    return;
  }
  const cluster = await startCluster();
  try {
    yield* measure(cluster, reportedIn("brazil-states.csv"));
  } finally {
    await cluster.close();
  }
}

export function measureWorkers(): AsyncGenerator<Row> {
  return onCluster(async function* (cluster, states) {
    const input = { ...USUAL_FIT, regions: await importPlaces(cluster, states) };
    const one = await measureFit(cluster, input, 1);
    yield rowOf("27 states on one worker", one);
    const two = await measureFit(cluster, input, 2);
    const met = isDeepStrictEqual(two.rows, one.rows);
    yield { ...rowOf("27 states on two workers", two), target: "the same results", met };
  });
}

export function measureNation(): AsyncGenerator<Row> {
  return onCluster(async function* (cluster, states) {
    const regions = await importPlaces(cluster, townsOf(states, MUNICIPALITIES));
    const measured = await measureFit(cluster, { ...USUAL_FIT, regions }, 2);
    yield rowOf("5,570 made-up towns on two workers", measured);
  });
}
