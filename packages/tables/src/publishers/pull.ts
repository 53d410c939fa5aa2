import { InputError } from "@cenario/model";
import { readTable } from "../read-table.ts";
import { groupBy } from "../series/columns.ts";
import { bytesSource } from "../source.ts";
import { quote, TableError } from "../table-error.ts";
import type { Table } from "../table.ts";
import type { TableWarning } from "../warnings.ts";
import { download, failure } from "./download.ts";
import {
  PUBLISHER_IDS,
  type PublishedFile,
  type Publisher,
  type PublisherId,
  type PulledRegion,
  type Recipe,
} from "./publisher.ts";
import { RECIPES } from "./recipes.ts";

export interface PullOptions {
  /** The address of a folder with copies of the files. It is the operator's to set, never a user's. */
  mirror?: string;
  /** How long a server may stay silent. */
  timeoutMs?: number;
  /** For each file. */
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface Pulled {
  publisher: Publisher;
  /** Where the publisher keeps the files that were read, even if a mirror served them. */
  urls: string[];
  regions: PulledRegion[];
  warnings: TableWarning[];
}

function publisherOf({ files, ...publisher }: Recipe): Publisher {
  return publisher;
}

export const publishers: readonly Publisher[] = RECIPES.map(publisherOf);

/** Fetches the series that the built-in studies need from one publisher, under our region codes. */
export async function pull(
  id: PublisherId,
  { mirror, timeoutMs = 30_000, maxBytes = 100_000_000, signal }: PullOptions = {},
): Promise<Pulled> {
  const recipe = RECIPES.find((one) => one.id === id);
  if (!recipe)
    throw new InputError("publisher", `${quote(id)} is not one of ${PUBLISHER_IDS.join(", ")}.`);
  const pulled: Pulled = { publisher: publisherOf(recipe), urls: [], regions: [], warnings: [] };
  for (const file of recipe.files) {
    const url = addressOf(file, mirror);
    const warn = (warning: TableWarning): void =>
      void pulled.warnings.push({ ...warning, message: `${file.mirrorName}: ${warning.message}` });
    const skip = (message: string): void =>
      warn({ code: "not-pulled", rows: [], column: null, message });
    const bytes = await download(url, { timeoutMs, maxBytes, signal });
    if (!bytes) {
      if (file === recipe.files[0]) throw failure(url, "the server has no such file.");
      skip("The server has no such file, so its series are missing.");
      continue;
    }
    const table = await readPublished(file, bytes, url, signal);
    const regions = file.regionsOf(table, skip);
    if (regions.length === 0) throw failure(url, "it has none of the regions that it should.");
    table.warnings.forEach(warn);
    pulled.urls.push(file.url);
    pulled.regions.push(...regions);
  }
  const regions = [...groupBy(pulled.regions, ({ code }) => code)].map(([code, parts]) => ({
    code,
    series: parts.flatMap(({ series }) => series),
    warnings: parts.flatMap(({ warnings }) => warnings),
  }));
  return { ...pulled, regions };
}

function addressOf({ url, mirrorName }: PublishedFile, mirror: string | undefined): URL {
  if (mirror === undefined) return new URL(url);
  if (/^https?:\/\//.test(mirror) && URL.canParse(mirror))
    return new URL(mirrorName, mirror.replace(/\/?$/, "/"));
  throw new InputError("mirror", "The mirror must be an http or https address.");
}

async function readPublished(
  file: PublishedFile,
  bytes: Buffer,
  url: URL,
  signal?: AbortSignal,
): Promise<Table> {
  try {
    return await readTable(bytesSource(file.mirrorName, bytes), { ...file.options, signal });
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    throw failure(url, `it is not as its publisher used to write it. ${error.message}`);
  }
}
