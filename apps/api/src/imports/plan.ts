import { InputError } from "@cenario/model";
import type { Context } from "../context.ts";
import type { Edition, IncomingDataset } from "../datasets/bulk.ts";
import { datasetKind } from "../datasets/kind.ts";
import type { Packed } from "../datasets/packed-series.ts";
import { quoted } from "../errors.ts";
import { fittedName } from "../items/fitted-name.ts";
import { findItem } from "../items/load.ts";
import type { FileRegion } from "./regions/evidence.ts";
import { pathOf, type Destination } from "./regions/place.ts";
import type { ImportRequest } from "./request.ts";

/** A file's import for a team. */
export interface Order {
  teamId: string;
  fileName: string;
  request: ImportRequest;
}

const EXTENSION = /(?<=.)(\.(csv|tsv|txt|xlsx|json))?(\.gz)?$/i;

/** The request with its name: the one given, else the revised dataset's, else the file's. */
export async function editionOf(
  context: Context,
  { teamId, fileName, request }: Order,
): Promise<ImportRequest & Edition> {
  const dataset = await findItem(context, datasetKind, request.datasetId);
  if (request.datasetId !== undefined && dataset?.teamId !== teamId)
    throw new InputError("datasetId", `The team has no dataset ${quoted(request.datasetId)}.`);
  const name = request.name ?? dataset?.importName ?? fittedName(fileName.replace(EXTENSION, ""));
  return { ...request, name, fileName };
}

export function incomingDatasets(
  destinations: Destination<FileRegion & { figures: Packed }>[],
): IncomingDataset[] {
  return destinations.map(({ region, ...place }) => ({
    ...place,
    importedAs: pathOf(region),
    figures: region.figures,
  }));
}
