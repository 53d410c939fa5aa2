import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import type { SnapshotScenario } from "../reports/snapshot.ts";

/** The fields that analyses add to a snapshot. */
export const frozenAnalyses = {};

export const freezeAnalyses: (
  context: Context,
  comparison: Comparison,
  scenarios: SnapshotScenario[],
) => Promise<object> = () => Promise.resolve({});
