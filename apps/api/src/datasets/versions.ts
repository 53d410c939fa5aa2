import type { Prisma, Row } from "@cenario/db";
import type { ObservedSeries } from "@cenario/model/observations";
import { readableItems } from "../access/scopes.ts";
import { checksumOf, isSame } from "../checksum.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { defineLoader, grouped, matched, present } from "../graphql/loader.ts";
import { createItem, editItem, type Provenance } from "../items/save.ts";
import { parseInput } from "../validation.ts";
import { datasetKind, type Dataset } from "./kind.ts";
import { attribution, observations, type Observations } from "./observations.ts";

/** A version without its series, which are large. */
export type DatasetVersion = Omit<Row.DatasetVersion, "series">;
type VersionKey = Pick<DatasetVersion, "datasetId" | "number">;

/** Newest first. */
export const loadDatasetVersions = defineLoader<string, DatasetVersion[]>(
  async ({ db, viewer }, ids) => {
    const versions = await db.datasetVersion.findMany({
      where: { datasetId: { in: ids }, dataset: { item: readableItems(viewer) } },
      omit: { series: true },
      orderBy: { number: "desc" },
    });
    return grouped(ids, versions, ({ datasetId }) => datasetId);
  },
);

export async function getDatasetVersion(
  context: Context,
  datasetId: string,
  number: number,
): Promise<DatasetVersion> {
  const version = (await loadDatasetVersions(context, datasetId)).find(
    (each) => each.number === number,
  );
  if (!version) throw notFound("dataset version", `${datasetId}, ${number}`);
  return version;
}

const identify = ({ datasetId, number }: VersionKey): string => `${number} ${datasetId}`;

export const loadSeries = defineLoader<VersionKey, ObservedSeries[]>(
  async ({ db, viewer }, keys) => {
    const versions = await db.datasetVersion.findMany({
      where: {
        // A clause for each of thousands of keys would take PostgreSQL seconds to plan.
        OR: [...new Set(keys.map(({ number }) => number))].map((number) => ({
          number,
          datasetId: {
            in: keys.filter((key) => key.number === number).map((key) => key.datasetId),
          },
        })),
        dataset: { item: readableItems(viewer) },
      },
    });
    return matched(keys.map(identify), versions, identify).map(
      (version) => present(version, "A dataset version").series as unknown as ObservedSeries[],
    );
  },
  identify,
);

/** Call it inside `changeTeam`. */
export async function createDataset(
  context: Context,
  teamId: string,
  input: object,
  provenance?: Provenance,
): Promise<Dataset> {
  const observed = parseInput(observations, input);
  const dataset = await createItem(
    context,
    datasetKind,
    teamId,
    { ...input, version: 1 },
    provenance,
  );
  await storeVersion(context, { datasetId: dataset.id, number: 1 }, observed);
  return dataset;
}

/** Call it inside `changeTeam`. Observations that differ from the current ones make a new version. */
export async function editDataset(
  context: Context,
  dataset: Dataset,
  patch: object,
): Promise<Dataset> {
  const current = await getDatasetVersion(context, dataset.id, dataset.version);
  const observed = parseInput(observations, {
    ...current,
    series: await loadSeries(context, current),
    ...patch,
  });
  let { version } = dataset;
  const hasSameSeries = checksumOf(observed.series) === current.checksum;
  if (!hasSameSeries || !isSame(attribution.parse(observed), attribution.parse(current))) {
    const [latest = current] = await loadDatasetVersions(context, dataset.id);
    version = latest.number + 1;
    const warnings = hasSameSeries ? (current.warnings as Prisma.JsonArray) : [];
    await storeVersion(context, { datasetId: dataset.id, number: version }, observed, warnings);
  }
  return editItem(context, datasetKind, dataset, { ...patch, version });
}

async function storeVersion(
  { db }: Context,
  key: VersionKey,
  observed: Observations,
  warnings: Prisma.JsonArray = [],
): Promise<void> {
  const series = observed.series as unknown as Prisma.JsonArray;
  await db.datasetVersion.createMany({
    data: { ...key, ...observed, series, warnings, checksum: checksumOf(observed.series) },
  });
}
