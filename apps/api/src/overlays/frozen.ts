import { MEASURES, SERIES_KINDS } from "@cenario/model/observations";
import { z } from "zod";
import { checksumOf } from "../checksum.ts";
import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { attribution } from "../datasets/observations.ts";
import { LIMITS } from "../guards/limits.ts";
import { findItemRow, getItem } from "../items/load.ts";
import { createItem } from "../items/save.ts";
import { projectionKind } from "../projections/kind.ts";
import { loadFigures } from "../projections/load.ts";
import { regionFacts, regionKind } from "../regions/kind.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";
import { identity } from "../scenarios/resolved.ts";
import * as valid from "../validation.ts";

const values = z.array(z.number().nullable());
const summary = values.nullable().default(null);

/** Without its samples, which no page draws. */
const frozenTarget = z
  .object({
    name: valid.text(10_000),
    kind: z.enum(SERIES_KINDS).nullable().default(null),
    measure: z.enum(MEASURES).nullable().default(null),
    dates: z.array(valid.calendarDate),
    central: summary,
    mean: summary,
    median: summary,
    sd: summary,
    quantiles: z.array(z.object({ level: z.number().min(0).max(1), values })),
  })
  .refine(
    ({ dates }) => dates.every((date, at) => date > (dates[at - 1] ?? "")),
    "The dates must rise, with no repeats.",
  )
  .refine(
    ({ dates, central, mean, median, sd, quantiles }) =>
      [central, mean, median, sd, ...quantiles.map((each) => each.values)].every(
        (list) => list === null || list.length === dates.length,
      ),
    "Needs one value for each date.",
  );

const frozenProjection = attribution.extend({
  ...identity,
  region: regionFacts.extend(identity),
  model: valid.text(10_000),
  scenario: valid.text(10_000).optional(),
  referenceDate: valid.calendarDate.optional(),
  targets: z.array(frozenTarget),
});

export type FrozenTarget = z.infer<typeof frozenTarget>;
export type FrozenProjection = z.infer<typeof frozenProjection>;

/** The fields that overlaid projections add to a snapshot. */
export const frozenOverlays = {
  projections: z.array(frozenProjection).max(LIMITS.scenariosPerComparison).default([]),
};

export async function freezeOverlays(
  context: Context,
  { projectionIds }: Comparison,
  scenarios: SnapshotScenario[],
): Promise<{ projections: FrozenProjection[] }> {
  return {
    projections: await Promise.all(projectionIds.map((id) => freeze(context, id, scenarios))),
  };
}

async function freeze(
  context: Context,
  id: string,
  scenarios: SnapshotScenario[],
): Promise<FrozenProjection> {
  const projection = await getItem(context, projectionKind, id);
  const [region, { targets }] = await Promise.all([
    scenarios.find(({ region }) => region.id === projection.regionId)?.region ??
      getItem(context, regionKind, projection.regionId),
    loadFigures(context, id),
  ]);
  return frozenProjection.parse({ ...projection, region, targets });
}

interface Destination {
  teamId: string;
  forkNote: string;
  regionId: (region: FrozenProjection["region"]) => Promise<string>;
}

/** Stores a snapshot's projections as a team's own, and returns their ids. */
export async function unpackOverlays(
  context: Context,
  { projections }: Snapshot,
  { teamId, forkNote, regionId }: Destination,
): Promise<string[]> {
  const ids: string[] = [];
  for (const projection of projections) {
    const input = { ...projection, regionId: await regionId(projection.region) };
    const forkedFromId = (await findItemRow(context, projection.id))?.id ?? null;
    const source = { forkNote, forkedFromId };
    const { id } = await createItem(context, projectionKind, teamId, input, source);
    const targets = projection.targets.map((target) => ({ ...target, samples: [] }));
    await context.db.projectionFigures.createMany({
      data: { projectionId: id, targets, warnings: [], checksum: checksumOf(projection) },
    });
    ids.push(id);
  }
  return ids;
}
