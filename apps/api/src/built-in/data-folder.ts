import fs from "node:fs";
import path from "node:path";
import { InputError } from "@cenario/model";
import {
  fileSource,
  readRegionList,
  readTable,
  TableError,
  type ListedRegion,
  type Table,
} from "@cenario/tables";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import { storeDatasets } from "../datasets/bulk.ts";
import { packSeries } from "../datasets/packed-series.ts";
import { quoted } from "../errors.ts";
import type { Services } from "../services.ts";
import { attributionIn } from "./attribution.ts";
import { changeBuiltIn, putMissingRegions } from "./regions.ts";

export interface DataFolder {
  regions: Map<string, ListedRegion>;
  files: { name: string; table: Table; credit: string; licence: string }[];
}

const TABLE_FILE = /\.(csv|tsv|xlsx)(\.gz)?$/i;

/** Reads every table before anything is stored, so that one bad file loads none. */
export async function readDataFolder(folder: string): Promise<DataFolder> {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError("--data", `${quoted(folder)} is not a folder.`);
  const names = fs
    .readdirSync(folder)
    .filter((name) => TABLE_FILE.test(name))
    .sort();
  if (names.length === 0)
    throw new InputError("--data", `${quoted(folder)} holds no CSV, TSV or xlsx file.`);
  const readmeFile = path.join(folder, "README.md");
  const readme = fs.existsSync(readmeFile) ? fs.readFileSync(readmeFile, "utf8") : "";

  const data: DataFolder = { regions: new Map(), files: [] };
  for (const name of names) {
    const read = await readTableOrRegions(path.join(folder, name));
    if (Array.isArray(read)) for (const region of read) data.regions.set(region.code, region);
    else data.files.push({ name, table: read, ...attributionIn(readme, name) });
  }
  for (const { code, name, population } of data.files.flatMap(({ table }) => table.regions)) {
    if (!data.regions.has(code)) data.regions.set(code, { code, name, population, parent: null });
  }
  return data;
}

async function readTableOrRegions(file: string): Promise<Table | ListedRegion[]> {
  try {
    return await readTable(fileSource(file)).catch((error: unknown) => {
      if (error instanceof TableError && error.code === "no-dates")
        return readRegionList(fileSource(file));
      throw error;
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(file, error.message) : error;
  }
}

/** Stores the folder as public, built-in datasets. A region that exists already stays as it is. */
export function putDataFolder(services: Services, { regions, files }: DataFolder): Promise<void> {
  return changeBuiltIn(services, async (transaction) => {
    await putMissingRegions(transaction, [...regions.values()]);
    for (const { name: source, table, credit, licence } of files) {
      const datasets = table.regions.map((region) => ({
        id: `${source.replace(TABLE_FILE, "")}.${region.code}`,
        regionId: region.code,
        regionName: regions.get(region.code)?.name ?? region.code,
        importedAs: region.code,
        figures: packSeries(region),
      }));
      await storeDatasets(
        transaction,
        BUILT_IN_TEAM,
        { name: source, source, credit, licence },
        datasets,
      );
    }
  });
}
