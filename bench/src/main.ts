// Usage: npm run bench [-- PART...]. docs/performance.md gives the method.
import os from "node:os";
import { measureGrowth } from "./engine/growth.ts";
import { measureThreads } from "./engine/threads.ts";
import { measureEnsemble } from "./ensemble/measure.ts";
import { measureFit } from "./fit.ts";
import { canPin } from "./programs.ts";
import { formatRow, number, type Row } from "./report.ts";
import { startInstallation, type Installation } from "./installation.ts";
import { measureListing } from "./server/listing.ts";
import { measureLoad } from "./server/load.ts";
import { measureMemory } from "./server/memory.ts";
import { measureScripts } from "./server/scripts.ts";
import { measureUncached } from "./server/uncached.ts";
import { measureNation, measureWorkers } from "./workers/measure.ts";

type Rows = AsyncIterable<Row> | Iterable<Row>;

/** Each part has a newly started server, so none depends on another. */
function onServer(measure: (server: Installation) => Rows): () => Rows {
  return async function* () {
    const server = await startInstallation([]);
    try {
      yield* measure(server);
    } finally {
      await server.stop();
    }
  };
}

const PARTS: Record<string, () => Rows> = {
  ensemble: measureEnsemble,
  fit: measureFit,
  threads: measureThreads,
  uncached: onServer(measureUncached),
  load: onServer(measureLoad),
  growth: measureGrowth,
  listing: onServer(measureListing),
  memory: onServer(measureMemory),
  scripts: onServer(measureScripts),
  workers: measureWorkers,
  nation: measureNation,
};
/** It takes longer than all the others together. */
const ONLY_BY_NAME = "nation";

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

const usual = Object.keys(PARTS).filter((name) => name !== ONLY_BY_NAME);
const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
console.log(`${cores}, Node ${process.versions.node}, load ${number(os.loadavg()[0])}.`);
if (!canPin) console.log("Without taskset, no process is held to one core.");
console.log("\n| work | figure | target | met |\n| --- | --- | --- | --- |");
for (const name of asked.length > 0 ? asked : usual) {
  for await (const row of PARTS[name]()) {
    console.log(formatRow(row));
    if (row.met === false) process.exitCode = 1;
  }
}
