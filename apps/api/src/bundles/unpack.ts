import type { Row } from "@cenario/db";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import { checksumOf, isSame } from "../checksum.ts";
import { comparisonKind, type Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { createDataset } from "../datasets/versions.ts";
import { findItem, findItemRow } from "../items/load.ts";
import { createItem, type Provenance } from "../items/save.ts";
import { createModel, loadModelVersions } from "../models/versions.ts";
import { unpackOverlays } from "../overlays/frozen.ts";
import { parameterSetKind } from "../parameter-sets/kind.ts";
import { regionFacts, regionKind } from "../regions/kind.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import { changeTeam } from "../transaction.ts";

/** Makes a team's own items from a snapshot, all or none. `forkNote` says where it came from. */
export function unpack(
  context: Context,
  teamId: string,
  snapshot: Snapshot,
  forkNote: string,
): Promise<Comparison> {
  return changeTeam(context, teamId, async (transaction) => {
    const unpacker = new Unpacker(transaction, teamId, forkNote);
    const scenarioIds: string[] = [];
    for (const scenario of snapshot.scenarios) scenarioIds.push(await unpacker.scenario(scenario));
    const projectionIds = await unpackOverlays(transaction, snapshot, {
      teamId,
      forkNote,
      regionId: (region) => unpacker.region(region),
    });
    // A fit's result can't be checked, so it is not copied. It shows where the team has that fit.
    const fitIds = snapshot.fits.map(({ id }) => id);
    const parts = { scenarioIds, projectionIds, fitIds, pending: [] };
    const input = { ...snapshot, name: snapshot.title, ...parts };
    return createItem(transaction, comparisonKind, teamId, input, { forkNote, forkedFromId: null });
  });
}

class Unpacker {
  /** The id of what was made from each distinct part, so that scenarios go on sharing it. */
  private readonly made = new Map<string, string>();

  constructor(
    private readonly context: Context,
    private readonly teamId: string,
    private readonly forkNote: string,
  ) {}

  async scenario(scenario: SnapshotScenario): Promise<string> {
    const { context, teamId } = this;
    const regionId = await this.region(scenario.region);
    const model = await this.model(scenario.model);
    let parameterSetId: string | undefined;
    for (const set of scenario.parameterSets.toReversed()) {
      const input = { ...set, ...model, parentId: parameterSetId };
      parameterSetId = await this.once(input, (source) =>
        createItem(context, parameterSetKind, teamId, input, source),
      );
    }
    const datasetIds: string[] = [];
    for (const excerpt of scenario.observations) {
      const input = { ...excerpt, regionId };
      datasetIds.push(
        await this.once(input, (source) => createDataset(context, teamId, input, source)),
      );
    }
    // Several datasets can't be named, and are found as the region's newest.
    const input = {
      ...scenario,
      regionId,
      parameterSetId,
      datasetId: datasetIds.length === 1 ? datasetIds[0] : undefined,
    };
    return this.once(input, (source) => createItem(context, scenarioKind, teamId, input, source));
  }

  async region(region: SnapshotScenario["region"]): Promise<string> {
    const builtIn = await findItem(this.context, regionKind, region.id);
    if (
      builtIn?.teamId === BUILT_IN_TEAM &&
      isSame(regionFacts.parse(builtIn), regionFacts.parse(region))
    )
      return builtIn.id;
    return this.once(region, (source) =>
      createItem(this.context, regionKind, this.teamId, region, source),
    );
  }

  private async model(
    model: SnapshotScenario["model"],
  ): Promise<{ modelId: string; modelVersion: number }> {
    const isBuiltIn = (await findItemRow(this.context, model.id))?.teamId === BUILT_IN_TEAM;
    const versions = isBuiltIn ? await loadModelVersions(this.context, model.id) : [];
    const same = versions.find(({ document }) => document === model.document);
    if (same) return { modelId: same.modelId, modelVersion: same.number };
    const modelId = await this.once(model, (source) =>
      createModel(this.context, this.teamId, model, source),
    );
    return { modelId, modelVersion: 1 };
  }

  private async once(
    part: { id: string },
    make: (source: Provenance) => Promise<Row.Item>,
  ): Promise<string> {
    const key = checksumOf(part);
    const known = this.made.get(key);
    if (known) return known;
    const original = await findItemRow(this.context, part.id);
    const { id } = await make({ forkNote: this.forkNote, forkedFromId: original?.id ?? null });
    this.made.set(key, id);
    return id;
  }
}
