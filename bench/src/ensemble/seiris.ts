// The work that every engine is given, in the layout that peers/README.md describes.
import fs from "node:fs";
import { createInterface } from "node:readline";
import { createRunner, type Runner } from "@cenario/model";
import { catalogueModel } from "@cenario/model/catalogue";

export const MODEL = catalogueModel("seiris");
export const PARAMETERS = MODEL.parameters.map(({ name }) => name);
export const OUTPUTS = ["infected", "reported"];
export const DAYS = 120;
export const RUN_SIZE = OUTPUTS.length * (DAYS + 1);

export function runnerAt(tolerance: number): Runner {
  const solver = { method: "dormand-prince", tolerance } as const;
  const scenario = { start: "2020-03-01", days: DAYS, solver };
  return createRunner(MODEL, scenario, { vary: PARAMETERS, outputs: OUTPUTS });
}

export function readDoubles(file: string): Float64Array {
  return new Float64Array(new Uint8Array(fs.readFileSync(file)).buffer);
}

/** Takes orders as the peers in other languages do. */
export async function serve(
  solveAll: (rows: Float64Array, tolerance: number, results: Float64Array) => void,
): Promise<void> {
  for await (const order of createInterface(process.stdin)) {
    const [tolerance, rowsFile, resultsFile] = order.split(" ");
    const rows = readDoubles(rowsFile);
    const results = new Float64Array((rows.length / PARAMETERS.length) * RUN_SIZE).fill(NaN);
    const began = performance.now();
    solveAll(rows, Number(tolerance), results);
    const seconds = (performance.now() - began) / 1000;
    fs.writeFileSync(resultsFile, results);
    console.log(seconds);
  }
}
