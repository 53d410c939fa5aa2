import { Router, type Response } from "express";
import { callerOf } from "../accounts/sessions.ts";
import { writeBundle } from "../bundles/bundle.ts";
import { canonicalJson, sha256 } from "../checksum.ts";
import { comparisonKind } from "../comparisons/kind.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { checkArguments } from "../guards/arguments.ts";
import { admit } from "../http/caller.ts";
import { getItem } from "../items/load.ts";
import { getVersion, loadSnapshot, loadSnapshotText } from "../publications/load.ts";
import { slugFrom } from "../publications/slug.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import { takeSnapshot } from "../reports/take-snapshot.ts";
import type { Services } from "../services.ts";
import { loadTeam } from "../teams/loaders.ts";
import { freezeComparison } from "../uncertainty/freeze.ts";
import { DOWNLOAD_FORMATS, FILE_NAMES } from "./formats.ts";
import { resultsOf } from "./results.ts";

interface Downloadable {
  /** Begins the saved file's name. */
  stem: string;
  path: string;
  authors: string;
  publishedAt?: string;
  snapshot: Snapshot;
  snapshotJson(): Promise<string>;
}

export function downloadRoutes(services: Services): Router {
  return Router()
    .get("/p/:slug{/v/:number}/download/:file", async (request, response) => {
      const context = await admit(services, request, response);
      checkArguments(request.params);
      const { slug, number, file } = request.params;
      await send(context, response, file, await published(context, slug, number));
    })
    .get("/comparisons/:id/download/:file", async (request, response) => {
      const context = await admit(services, request, response);
      checkArguments(request.params);
      await send(context, response, request.params.file, await live(context, request.params.id));
    });
}

async function published(
  context: Context,
  slug: string,
  number: string | undefined,
): Promise<Downloadable> {
  const version = await getVersion(context, slug, number === undefined ? null : Number(number));
  return {
    stem: `${slug}-v${version.number}`,
    path: version.path,
    authors: version.authors,
    publishedAt: version.publishedAt.toISOString(),
    snapshot: await loadSnapshot(context, version),
    snapshotJson: () => loadSnapshotText(context, version),
  };
}

async function live(context: Context, id: string): Promise<Downloadable> {
  const comparison = await getItem(context, comparisonKind, id);
  const snapshot = await takeSnapshot(context, comparison);
  return {
    stem: slugFrom(comparison.name),
    path: `/comparisons/${encodeURIComponent(id)}`,
    authors: (await loadTeam(context, comparison.teamId)).name,
    snapshot,
    snapshotJson: async () => canonicalJson(await freezeComparison(context, comparison)),
  };
}

async function send(
  context: Context,
  response: Response,
  file: string,
  source: Downloadable,
): Promise<void> {
  const format = DOWNLOAD_FORMATS.find((each) => FILE_NAMES[each] === file);
  if (!format) throw notFound("download", file);
  const url = callerOf(context).origin + source.path;
  const body =
    format === "bundle"
      ? await bundleOf(source, url)
      : Buffer.from(
          await compute(
            context,
            "writeResults",
            { results: await resultsOf(context, source.snapshot, url, format), format },
            0,
          ),
        );
  // Always asked for again, so that a withdrawal takes effect at once.
  response
    .set("cache-control", "private, no-cache")
    .attachment(`${source.stem}-${file}`)
    .send(body);
}

async function bundleOf(source: Downloadable, url: string): Promise<string> {
  const json = await source.snapshotJson();
  return writeBundle(
    { url, authors: source.authors, publishedAt: source.publishedAt, checksum: sha256(json) },
    json,
  );
}
