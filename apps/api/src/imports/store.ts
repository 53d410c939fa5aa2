import { InputError } from "@cenario/model";
import type { TableWarning } from "@cenario/tables";
import type { Context } from "../context.ts";
import { storeDatasets, type StoredItem } from "../datasets/bulk.ts";
import type { Packed } from "../datasets/packed-series.ts";
import { quoted } from "../errors.ts";
import { storeProjections } from "../projections/bulk.ts";
import type { IncomingProjection } from "../projections/pack.ts";
import { editionOf, incomingDatasets, type Order } from "./plan.ts";
import { createRegions } from "./regions/create.ts";
import type { FileRegion } from "./regions/evidence.ts";
import { destinationsOf, placeRegions, type Destination, type Placement } from "./regions/place.ts";

export interface ImportResult {
  content: "observations" | "projections";
  name: string;
  items: StoredItem[];
  newRegions: number;
  warnings: (Omit<TableWarning, "code"> & { code: string })[];
}

/** The part of a reading that is stored. */
export type Storable = { warnings: TableWarning[] } & (
  | { content: "observations"; regions: (FileRegion & { figures: Packed })[] }
  | { content: "projections"; regions: (FileRegion & { projections: IncomingProjection[] })[] }
);

/** Every import and pull of a team ends here. Call it inside `changeTeam`: all or nothing is stored. */
export async function storeImport(
  context: Context,
  order: Order,
  reading: Storable,
): Promise<ImportResult> {
  const { teamId } = order;
  const edition = await editionOf(context, order);
  const result: ImportResult = {
    content: reading.content,
    name: edition.name,
    items: [],
    newRegions: 0,
    warnings: [...reading.warnings],
  };

  async function place<Region extends FileRegion>(
    regions: Region[],
  ): Promise<Destination<Region>[]> {
    const placements = await placeRegions(context, teamId, regions, edition);
    const { destinations, newRegions } = destinationsOf(context, placements);
    await createRegions(context, teamId, newRegions);
    result.newRegions = newRegions.length;
    result.warnings.push(...doubtsAbout(placements));
    return destinations;
  }

  result.items =
    reading.content === "observations"
      ? await storeDatasets(
          context,
          teamId,
          edition,
          incomingDatasets(await place(reading.regions)),
        )
      : await storeProjections(context, teamId, edition, await place(reading.regions));
  const { datasetId } = edition;
  if (datasetId !== undefined && !result.items.some(({ id }) => id === datasetId))
    throw new InputError(
      "datasetId",
      "The file has no observations that are matched to that dataset's region.",
    );
  return result;
}

const DOUBTS_NAMED = 10;

function doubtsAbout(placements: Placement[]): ImportResult["warnings"] {
  const doubts = placements.flatMap(({ region, suggestion, isWanted }) =>
    isWanted && suggestion
      ? `${quoted(region.code)} may be ${quoted(suggestion.name)} (id ${suggestion.id})`
      : [],
  );
  if (doubts.length === 0) return [];
  const more = doubts.length > DOUBTS_NAMED ? `; and ${doubts.length - DOUBTS_NAMED} more` : "";
  const message = `A new region was made where a match was in doubt: ${doubts.slice(0, DOUBTS_NAMED).join("; ")}${more}.`;
  return [{ code: "region-doubtful", column: null, rows: [], message }];
}
