import fs from "node:fs";
import path from "node:path";
import { resolveParameters } from "@cenario/model";
import { ROOT } from "../programs.ts";
import type { Solver } from "./engines.ts";
import { DAYS, MODEL, OUTPUTS, PARAMETERS, RUN_SIZE, runnerAt } from "./seiris.ts";

/** As a share of each output's peak. */
export const ALLOWED_ERROR = 1e-4;
const TOLERANCES = [3, 4, 5, 6, 7].flatMap((power) =>
  [10, 7, 5, 3, 2, 1.5].map((digits) => Number(`${digits}e-${power + 1}`)),
);
const DRAWS_CHECKED = 200;

interface Reference {
  model: string;
  parameters: Record<string, number>;
  at: number[];
  values: Record<string, number[]>;
}

/** Rows of parameters, and their right results with NaN on the days that are not known. */
export interface Known {
  rows: Float64Array;
  results: Float64Array;
}

function references(): Known {
  const file = path.join(ROOT, "packages/model/src/catalogue/fixtures/trajectories.json");
  const all = JSON.parse(fs.readFileSync(file, "utf8")) as Reference[];
  const cases = all.filter(({ model }) => model === "seiris");
  const rows = cases.flatMap(({ parameters }) =>
    Object.values(resolveParameters(MODEL, parameters)),
  );
  const results = cases.flatMap(({ at, values }) =>
    OUTPUTS.flatMap((output) =>
      Array.from({ length: DAYS + 1 }, (_, day) => values[output][at.indexOf(day)] ?? NaN),
    ),
  );
  return { rows: Float64Array.from(rows), results: Float64Array.from(results) };
}

/** The independent reference runs, and the first of the timed draws solved very tightly. */
export function knownResults(draws: Float64Array): Known {
  const rows = draws.subarray(0, DRAWS_CHECKED * PARAMETERS.length);
  const results = new Float64Array(DRAWS_CHECKED * RUN_SIZE);
  runnerAt(1e-11).runMany(rows, DRAWS_CHECKED, results);
  const reference = references();
  return {
    rows: Float64Array.of(...reference.rows, ...rows),
    results: Float64Array.of(...reference.results, ...results),
  };
}

function worstError(results: Float64Array, known: Float64Array): number {
  let worst = 0;
  for (let first = 0; first < known.length; first += DAYS + 1) {
    const days = [...known.subarray(first, first + DAYS + 1).entries()].filter(
      ([, value]) => !Number.isNaN(value),
    );
    const peak = Math.max(...days.map(([, value]) => value));
    for (const [day, value] of days) {
      worst = Math.max(worst, Math.abs(results[first + day] - value) / peak);
    }
  }
  return worst;
}

export async function loosestTolerance(solver: Solver, known: Known): Promise<number> {
  for (const tolerance of TOLERANCES) {
    const results = await solver.results(known.rows, tolerance);
    if (worstError(results, known.results) <= ALLOWED_ERROR) return tolerance;
  }
  throw new Error(`An engine is not within ${ALLOWED_ERROR} of the peak at any tolerance.`);
}
