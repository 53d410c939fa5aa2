import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";

/** The fields that overlaid projections add to a snapshot. */
export const frozenOverlays = {};

export const freezeOverlays: (
  context: Context,
  comparison: Comparison,
  scenarios: SnapshotScenario[],
) => Promise<object> = () => Promise.resolve({});

/** Stores a snapshot's projections as a team's own, and returns their ids. */
export const unpackOverlays: (
  context: Context,
  snapshot: Snapshot,
  into: {
    teamId: string;
    forkNote: string;
    regionId: (region: SnapshotScenario["region"]) => Promise<string>;
  },
) => Promise<string[]> = () => Promise.resolve([]);
