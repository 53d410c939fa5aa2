import { InputError } from "@cenario/model";
import type { Context } from "../context.ts";
import { isSame } from "../checksum.ts";
import { createItems, reviseItems } from "../items/bulk.ts";
import { fittedName } from "../items/fitted-name.ts";
import { insertRows } from "../items/insert-rows.ts";
import { insertPacked } from "./insert-packed.ts";
import { datasetKind, type Dataset } from "./kind.ts";
import { attribution, type Attribution } from "./observations.ts";
import type { Packed } from "./packed-series.ts";
import type { DatasetVersion } from "./versions.ts";

/** What an import says of all its datasets. What it leaves out stays as it was in a revised one. */
export interface Edition extends Partial<Attribution> {
  name: string;
  /** The source of new figures, unless `source` is given. */
  fileName?: string;
  /** A dataset to revise whatever import made it. */
  datasetId?: string;
}

export interface IncomingDataset {
  /** For a new one, if it is not to be random. */
  id?: string;
  regionId: string;
  regionName: string;
  importedAs: string;
  figures: Packed;
}

export type Outcome = "created" | "revised" | "unchanged";

export interface StoredItem {
  id: string;
  name: string;
  outcome: Outcome;
}

interface Earlier {
  dataset: Dataset;
  current: Pick<DatasetVersion, keyof Attribution | "checksum">;
  lastNumber: number;
}

interface Step extends StoredItem {
  incoming: IncomingDataset;
  earlier?: Earlier;
  version: Attribution & { number: number };
}

/** Call it inside `changeTeam`. Makes each region's dataset, or its next version if anything differs. */
export async function storeDatasets(
  context: Context,
  teamId: string,
  edition: Edition,
  datasets: IncomingDataset[],
): Promise<StoredItem[]> {
  const steps = await planDatasets(context, teamId, edition, datasets);
  const importName = edition.name;
  const fresh = new Map(steps.filter(({ earlier }) => !earlier).map((step) => [step.id, step]));
  const inputs = [...fresh.values()].map(({ id, name, incoming: { regionId } }) => ({
    id,
    name,
    regionId,
    importName,
    version: 1,
  }));
  await createItems(context, datasetKind, teamId, inputs, (db, rows) =>
    insertRows(
      db,
      "Dataset",
      rows.map((row) => ({ ...row, importedAs: fresh.get(row.id)?.incoming.importedAs })),
    ),
  );
  const changed = steps.filter(({ outcome }) => outcome !== "unchanged");
  await writeVersions(context, changed);
  const revised = changed.flatMap(({ earlier, version }) =>
    earlier ? { ...earlier.dataset, version: version.number } : [],
  );
  await context.db.$executeRaw`
    UPDATE "Dataset" SET version = revised.version
    FROM unnest(${revised.map(({ id }) => id)}::text[], ${revised.map(({ version }) => version)}::int[]) AS revised (id, version)
    WHERE "Dataset".id = revised.id`;
  await reviseItems(context, datasetKind, revised);
  return steps.map(({ id, name, outcome }) => ({ id, name, outcome }));
}

/** What `storeDatasets` would do with each. */
export async function planDatasets(
  context: Context,
  teamId: string,
  edition: Edition,
  datasets: IncomingDataset[],
): Promise<Step[]> {
  const byRegion = await earlierDatasets(context, teamId, edition);
  return datasets.map((incoming) => {
    const earlier = byRegion.get(incoming.regionId);
    const hasSameSeries = earlier?.current.checksum === incoming.figures.checksum;
    const terms = attribution.parse({
      source: edition.source ?? (hasSameSeries ? earlier.current.source : edition.fileName),
      credit: edition.credit ?? earlier?.current.credit,
      licence: edition.licence ?? earlier?.current.licence,
    });
    const isUnchanged = hasSameSeries && isSame(terms, attribution.parse(earlier.current));
    return {
      id: earlier?.dataset.id ?? incoming.id ?? context.newItemId(),
      name: earlier?.dataset.name ?? fittedName(`${incoming.regionName} (${edition.name})`),
      outcome: !earlier ? "created" : isUnchanged ? "unchanged" : "revised",
      incoming,
      earlier,
      version: { ...terms, number: (earlier?.lastNumber ?? 0) + 1 },
    };
  });
}

/** By region. A copy has its source's import name, and the source is the one that is revised. */
async function earlierDatasets(
  { db }: Context,
  teamId: string,
  { name, datasetId }: Edition,
): Promise<Map<string, Earlier>> {
  const rows = await db.$queryRaw<(Dataset & Earlier["current"] & { lastNumber: number })[]>`
    SELECT item.*, dataset."regionId", dataset.version, dataset."importName",
      current.source, current.credit, current.licence, current.checksum,
      (SELECT max(number) FROM "DatasetVersion" WHERE "datasetId" = dataset.id) AS "lastNumber"
    FROM "Dataset" dataset
    JOIN "Item" item USING (id)
    JOIN "DatasetVersion" current ON current."datasetId" = dataset.id AND current.number = dataset.version
    WHERE item."teamId" = ${teamId}
      AND (dataset.id = ${datasetId ?? ""} OR (dataset."importName" = ${name} AND NOT item.archived))
    ORDER BY dataset.id = ${datasetId ?? ""}, item.position DESC`;
  if (datasetId !== undefined && rows.at(-1)?.id !== datasetId)
    throw new InputError("datasetId", "The team has no such dataset.");
  return new Map(
    rows.map((row) => [row.regionId, { dataset: row, current: row, lastNumber: row.lastNumber }]),
  );
}

async function writeVersions({ db }: Context, steps: Step[]): Promise<void> {
  const rows = steps.map(({ id, version, incoming: { figures } }) => ({
    fields: { datasetId: id, ...version, checksum: figures.checksum },
    figures,
  }));
  await insertPacked(db, "DatasetVersion", "series", rows);
}
