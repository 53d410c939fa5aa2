import { InputError } from "@cenario/model";
import { compareScenarios } from "@cenario/model/uncertainty";
import { quoted } from "../errors.ts";
import { chartOf } from "../reports/chart.ts";
import { reportOf, type Report } from "../reports/report.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import { estimatesRequest, sensitiveCurve, sensitivityRequest } from "./chart-requests.ts";
import type { FrozenChart } from "./frozen-chart.ts";
import { engineRequest } from "./request.ts";

/** Ten times that of a run: these are differences of runs, and are rounded to six digits. */
const TOLERANCE = 1e-4;
/** Below this share of a list's largest, a number is rounding error. */
const FLOOR = 1e-6;

export interface Tally {
  valuesChecked: number;
  largestDifference: number;
}

interface Leaf {
  path: string;
  stored: unknown;
  recomputed: unknown;
  floor: number;
}

const isComposite = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function* leavesOf(leaf: Leaf): Generator<Leaf> {
  const { path, stored, recomputed } = leaf;
  if (!isComposite(stored) || !isComposite(recomputed)) {
    yield leaf;
    return;
  }
  const sizes = Array.isArray(recomputed) ? recomputed.map((each) => Math.abs(Number(each))) : [];
  const floor = FLOOR * Math.max(0, ...sizes.filter(Number.isFinite));
  for (const key of new Set([...Object.keys(recomputed), ...Object.keys(stored)])) {
    const inner = Array.isArray(recomputed) ? `${path}[${key}]` : `${path}.${key}`;
    yield* leavesOf({ path: inner, stored: stored[key], recomputed: recomputed[key], floor });
  }
}

function agrees({ stored, recomputed, floor }: Leaf, tally: Tally): boolean {
  if (typeof stored !== "number" || typeof recomputed !== "number")
    return (stored ?? null) === (recomputed ?? null);
  const gap = Math.abs(stored - recomputed) / (Math.max(Math.abs(recomputed), floor) || 1);
  tally.valuesChecked++;
  tally.largestDifference = Math.max(tally.largestDifference, gap);
  return gap <= TOLERANCE;
}

function redrawn(report: Report, frozen: FrozenChart): object {
  const { output, period, quantity } = frozen;
  const chart = chartOf(report, output, { period, quantity });
  const curve = frozen.sensitivity && sensitiveCurve(chart, frozen.sensitivity.position);
  const sensitivity = curve && {
    position: curve.scenario.position,
    indices: compareScenarios(engineRequest(sensitivityRequest(chart, curve))).scenarios[0]
      ?.sensitivity,
  };
  const comparison = compareScenarios(engineRequest(estimatesRequest(chart)));
  return { output, period, quantity, comparison, sensitivity };
}

function problemOf(report: Report, stored: FrozenChart, tally: Tally): string | null {
  try {
    const leaves = leavesOf({ path: "", stored, recomputed: redrawn(report, stored), floor: 0 });
    const wrong = [...leaves].filter((leaf) => !agrees(leaf, tally));
    if (!wrong[0]) return null;
    const [was, is] = [wrong[0].stored, wrong[0].recomputed].map((value) =>
      JSON.stringify(value ?? null).slice(0, 60),
    );
    return `${wrong.length} of its estimates differ, first ${wrong[0].path.slice(1)}: ${was} in the bundle, ${is} recomputed.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `it can't be recomputed. ${error.message}`;
  }
}

/** A sentence for each frozen chart whose draws come out differently. */
export function verifyDraws(snapshot: Snapshot, tally: Tally): string[] {
  const report = reportOf(snapshot, { path: "", publisherId: null });
  return snapshot.frozenCharts.flatMap((frozen) => {
    const problem = problemOf(report, frozen, tally);
    return problem ? `The chart of ${quoted(frozen.output)}: ${problem}` : [];
  });
}
