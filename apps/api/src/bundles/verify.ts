import { ENGINE_VERSION, InputError, simulate, type Trajectory } from "@cenario/model";
import { verifyAnalyses } from "../analyses/verify.ts";
import { verifyClaims } from "../claims/verify.ts";
import { quoted } from "../errors.ts";
import { modelOf } from "../models/parse.ts";
import type { SnapshotScenario } from "../reports/snapshot.ts";
import { runInputsOf } from "../scenarios/resolved.ts";
import { verifyDraws } from "../uncertainty/verify.ts";
import { readBundle, type Bundle } from "./bundle.ts";

/** Machines round `exp` and `pow` differently, and a solver's steps carry that this far. */
export const TOLERANCE = 1e-5;
/** Below this share of a curve's peak, a value is rounding error. */
const FLOOR = 1e-9;

export interface Verification {
  bundle: Bundle;
  engineVersion: string;
  valuesChecked: number;
  /** Relative, and within the tolerance unless `differences` has it. */
  largestDifference: number;
  /** A sentence for each. */
  differences: string[];
}

/** Recomputes a bundle's results from its own models and parameters. */
export function verifyBundle(text: string): Verification {
  const bundle = readBundle(text);
  const verification: Verification = {
    bundle,
    engineVersion: ENGINE_VERSION,
    valuesChecked: 0,
    largestDifference: 0,
    differences: [],
  };
  if (!bundle.isIntact)
    verification.differences.push(
      "The bundle was altered after it was made: its checksum no longer matches.",
    );
  for (const scenario of bundle.snapshot.scenarios) {
    const report = (problem: string): number =>
      verification.differences.push(`${quoted(scenario.name)}: ${problem}`);
    try {
      const { document, scenario: inputs } = runInputsOf(scenario);
      compareRun(scenario, simulate(modelOf(document), inputs), verification).forEach(report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(`it can't be recomputed. ${error.message}`);
    }
  }
  verification.differences.push(...verifyDraws(bundle.snapshot, verification));
  verification.differences.push(...verifyAnalyses(bundle.snapshot));
  verification.differences.push(...verifyClaims(bundle.snapshot));
  return verification;
}

function compareRun({ series }: SnapshotScenario, run: Trajectory, totals: Verification): string[] {
  const extra = series.filter(
    ({ output }, index) =>
      !Object.hasOwn(run.series, output) ||
      series.findIndex((each) => each.output === output) < index,
  );
  const problems = extra.map(
    ({ output }) => `${output} is in the bundle once more than in its model.`,
  );
  for (const [output, recomputed] of Object.entries(run.series)) {
    const stored = series.find((each) => each.output === output)?.values ?? [];
    if (stored.length !== recomputed.length) {
      problems.push(
        `${output} has ${stored.length} values in the bundle, and ${recomputed.length} recomputed.`,
      );
      continue;
    }
    const gaps = relativeGaps(stored, recomputed);
    const largest = Math.max(...gaps);
    totals.valuesChecked += gaps.length;
    totals.largestDifference = Math.max(totals.largestDifference, largest);
    if (largest <= TOLERANCE) continue;
    const day = gaps.indexOf(largest);
    const count = gaps.filter((gap) => gap > TOLERANCE).length;
    problems.push(
      `${output} differs on ${count} of ${gaps.length} days, most on ${run.dates[day]}: ${stored[day]} in the bundle, ${recomputed[day]} recomputed.`,
    );
  }
  return problems;
}

function relativeGaps(stored: number[], recomputed: Float64Array): number[] {
  const floor = FLOOR * Math.max(...recomputed.map(Math.abs)) || Number.MIN_VALUE;
  return Array.from(
    recomputed,
    (value, day) => Math.abs((stored[day] ?? 0) - value) / Math.max(Math.abs(value), floor),
  );
}
