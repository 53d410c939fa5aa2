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
import { quoted } from "../errors.ts";
import { attributionIn } from "./attribution.ts";
import type { BuiltInClient } from "./client.ts";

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
export async function putDataFolder(
  client: BuiltInClient,
  { regions, files }: DataFolder,
): Promise<void> {
  const visited = new Set<string>();
  async function putRegion(code: string): Promise<void> {
    const region = regions.get(code);
    if (visited.has(code) || !region || (await client.find(code))) return;
    visited.add(code);
    const { name, parent, population } = region;
    if (parent) await putRegion(parent);
    const parentId = parent && (await client.find(parent))?.id;
    await client.put("Region", code, { code, name: name ?? code, population, parentId });
  }
  for (const code of regions.keys()) await putRegion(code);

  for (const { name: source, table, credit, licence } of files) {
    for (const { code, series } of table.regions) {
      await client.put("Dataset", `${source.replace(TABLE_FILE, "")}.${code}`, {
        name: `${regions.get(code)?.name ?? code} (${source})`,
        regionId: code,
        source,
        credit,
        licence,
        series: series.map((each) => ({
          ...each,
          kind: each.kind.toUpperCase(),
          measure: each.measure?.toUpperCase(),
        })),
      });
    }
  }
}
