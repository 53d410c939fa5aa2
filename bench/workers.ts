// Measures many-region fits on real workers, on Linux. docs/operations.md has the figures.
// `--national` fits 5,570 regions in one job instead, which takes most of an hour on two cores.
import assert from "node:assert/strict";
import fs from "node:fs";
import { parseArgs } from "node:util";
import { startInstallation, type Installation } from "./workers/installation.ts";
import { importPlaces, measureFit, type Measured } from "./workers/measure-fit.ts";
import { DATA, reportedIn, townsOf, type Place } from "./workers/places.ts";

const MUNICIPALITIES = 5_570;
const SAMPLED_TOWNS = 18;

/** The default method, parameters and draws. A likelihood also suits a town with no deaths. */
const USUAL_FIT = {
  modelId: "sird-notified",
  series: [{ output: "cumulative" }, { output: "D" }],
  objective: "POISSON",
};

function columnOf({ rows, submitSeconds, seconds, cpu, megabytes, bytes }: Measured): object {
  const rounded = (value: number): number => Number(value.toPrecision(3));
  const each = (total: number): number => rounded(total / rows.length);
  return {
    regions: rows.length,
    "not fitted": rows.filter(({ failure }) => failure).length,
    "to submit, s": rounded(submitSeconds),
    "to compute, s": rounded(seconds),
    "workers' CPU s a region": each(cpu.workers),
    "PostgreSQL's CPU s a region": each(cpu.postgres),
    "stored bytes a region": each(bytes),
    "a worker's peak MB": rounded(megabytes.worker),
    "the server's peak MB": rounded(megabytes.server),
  };
}

function print(runs: Record<string, Measured>): void {
  const table: Record<string, Record<string, unknown>> = {};
  for (const [run, measured] of Object.entries(runs)) {
    for (const [figure, value] of Object.entries(columnOf(measured)))
      (table[figure] ??= {})[run] = value;
  }
  console.table(table);
}

async function compareWorkers(installation: Installation, states: Place[]): Promise<void> {
  const input = { ...USUAL_FIT, regions: await importPlaces(installation, states) };
  const one = await measureFit(installation, input, 1);
  const two = await measureFit(installation, input, 2);
  assert.deepEqual(two.rows, one.rows, "Two workers gave other results than one.");

  const towns = [...reportedIn("minas-gerais-cities.csv"), ...townsOf(states, SAMPLED_TOWNS)];
  const regions = await importPlaces(installation, towns);
  const sample = await measureFit(installation, { ...USUAL_FIT, regions }, 2);

  print({ "states, 1 worker": one, "states, 2 workers": two, "municipalities, 2": sample });
  const ratio = (one.seconds / two.seconds).toFixed(2);
  console.log(`Two workers gave the same results as one, ${ratio} times as fast.`);
  const { cpu, rows } = sample;
  const hours = ((cpu.workers + cpu.postgres) / rows.length) * (MUNICIPALITIES / 3_600);
  console.log(`${MUNICIPALITIES} municipalities would take ${hours.toFixed(1)} CPU hours.`);
}

async function fitNation(installation: Installation, states: Place[]): Promise<void> {
  const regions = await importPlaces(installation, townsOf(states, MUNICIPALITIES));
  print({ "municipalities, 2": await measureFit(installation, { ...USUAL_FIT, regions }, 2) });
}

const { national } = parseArgs({ options: { national: { type: "boolean" } } }).values;
if (fs.existsSync(DATA)) {
  const installation = await startInstallation();
  try {
    await (national ? fitNation : compareWorkers)(installation, reportedIn("brazil-states.csv"));
  } finally {
    await installation.close();
  }
} else {
  console.log(`Skipped the workers' benchmark: it needs brazil-states.csv in ${DATA}.`);
}
