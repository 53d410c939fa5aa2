// Usage: npm run bench [-- PART...]. docs/performance.md gives the method.
import os from "node:os";
import { measureEnsemble } from "./ensemble/measure.ts";
import { canPin } from "./programs.ts";
import { formatRow, number, type Row } from "./report.ts";

const PARTS: Record<string, () => AsyncGenerator<Row>> = {
  ensemble: measureEnsemble,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
console.log(`${cores}, Node ${process.versions.node}, load ${number(os.loadavg()[0])}.`);
if (!canPin) console.log("Without taskset, no process is held to one core.");
console.log("\n| work | figure | target | met |\n| --- | --- | --- | --- |");
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  for await (const row of PARTS[name]()) {
    console.log(formatRow(row));
    if (row.met === false) process.exitCode = 1;
  }
}
