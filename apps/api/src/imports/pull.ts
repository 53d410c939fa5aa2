import type { ListedRegion, PublisherId } from "@cenario/tables";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import { changeBuiltIn, putMissingRegions } from "../built-in/regions.ts";
import { seed } from "../built-in/seed.ts";
import type { TaskOptions } from "../compute/pool.ts";
import type { Context } from "../context.ts";
import { storeDatasets, type Edition } from "../datasets/bulk.ts";
import { present } from "../graphql/loader.ts";
import type { JobKind } from "../jobs/kind.ts";
import type { Services } from "../services.ts";
import { KNOWN_PLACES } from "./regions/known-places.ts";
import { storeImport, type ImportResult } from "./store.ts";
import type { PackedPull } from "./tasks.ts";

export function fetchPublisher(
  { pool, settings }: Services,
  id: PublisherId,
  options: TaskOptions,
): Promise<PackedPull> {
  return pool.run("pullPublisher", { id, mirror: settings.publisherMirror }, options);
}

function editionOf({ publisher: { name, credit, licence }, urls }: PackedPull): Edition {
  return { name, source: urls.join(" "), credit, licence };
}

function listed(code: string): ListedRegion {
  const known = KNOWN_PLACES.get(code);
  return { code, name: known?.name ?? null, parent: known?.parent ?? null, population: null };
}

/** Call it inside `changeTeam`. */
export function storePull(
  context: Context,
  teamId: string,
  pulled: PackedPull,
): Promise<ImportResult> {
  const regions = pulled.regions.map(({ code, figures }) => {
    const within: string[] = [];
    for (let area = listed(code).parent; area && area !== "WORLD"; area = listed(area).parent)
      within.unshift(area);
    return { ...listed(code), aliases: [], within, figures };
  });
  const request = { ...editionOf(pulled), matches: [], options: {} };
  return storeImport(
    context,
    { teamId, fileName: pulled.publisher.name, request },
    { content: "observations", regions, warnings: pulled.warnings },
  );
}

/** Stores public, built-in datasets, and brings the built-in studies' pages up to date with them. */
export async function publishPull(services: Services, pulled: PackedPull): Promise<ImportResult> {
  const edition = editionOf(pulled);
  const result = await changeBuiltIn(services, async (transaction) => ({
    newRegions: await putMissingRegions(
      transaction,
      pulled.regions.map(({ code }) => listed(code)),
    ),
    items: await storeDatasets(
      transaction,
      BUILT_IN_TEAM,
      edition,
      pulled.regions.map(({ code, figures }) => ({
        id: `${pulled.publisher.id}.${code}`,
        regionId: code,
        regionName: listed(code).name ?? code,
        importedAs: code,
        figures,
      })),
    ),
  }));
  await seed(services);
  return { ...result, content: "observations", name: edition.name, warnings: pulled.warnings };
}

export interface PullOrder {
  publisher: PublisherId;
  builtIn: boolean;
}

export const pullJob: JobKind<PullOrder, object, PackedPull> = {
  id: "pull",
  perform: ({ services }, { input }, options) => fetchPublisher(services, input.publisher, options),
  finish(context, { teamId, input }, [output]) {
    const pulled = present(output, "The pull");
    return input.builtIn
      ? publishPull(context.services, pulled)
      : storePull(context, teamId, pulled);
  },
};
