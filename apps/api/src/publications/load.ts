import type { Row } from "@cenario/db";
import { LRUCache } from "lru-cache";
import { canReadVersions, listedPublications } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { notFound, quoted, Refusal } from "../errors.ts";
import { defineLoader, grouped, matched, present } from "../graphql/loader.ts";
import { reportOf, type Report } from "../reports/report.ts";
import { snapshot, type Snapshot } from "../reports/snapshot.ts";
import { parseStored } from "../validation.ts";

/** A version without its snapshot, which is large. */
export interface PublicationVersion extends Omit<Row.PublicationVersion, "snapshot"> {
  publication: Row.Publication;
  path: string;
}

export const findPublication = defineLoader<string, Row.Publication | null>(async ({ db }, slugs) =>
  matched(
    slugs,
    await db.publication.findMany({ where: { slug: { in: slugs } } }),
    ({ slug }) => slug,
  ),
);

export const loadPublicationsOf = defineLoader<string, Row.Publication[]>(
  async ({ db, viewer }, ids) => {
    const publications = await db.publication.findMany({
      where: { comparisonId: { in: ids }, ...listedPublications(viewer) },
      orderBy: { position: "desc" },
    });
    return grouped(ids, publications, ({ comparisonId }) => comparisonId);
  },
);

/** Newest first. Those of a withdrawn page are its team's alone. */
export const loadVersions = defineLoader<Row.Publication, PublicationVersion[]>(
  async ({ db, viewer }, publications) => {
    const readable = publications.filter((publication) => canReadVersions(viewer, publication));
    const rows = await db.publicationVersion.findMany({
      where: { publicationId: { in: readable.map(({ id }) => id) } },
      omit: { snapshot: true },
      orderBy: { number: "desc" },
    });
    return publications.map((publication) =>
      rows
        .filter(({ publicationId }) => publicationId === publication.id)
        .map((row) => ({ ...row, publication, path: `/p/${publication.slug}/v/${row.number}` })),
    );
  },
  ({ id }) => id,
);

export async function findVersion(
  context: Context,
  publication: Row.Publication,
  number?: number | null,
): Promise<PublicationVersion | null> {
  const wanted = number ?? publication.latestVersion;
  return (
    (await loadVersions(context, publication)).find((version) => version.number === wanted) ?? null
  );
}

export async function getVersion(
  context: Context,
  slug: string,
  number?: number | null,
): Promise<PublicationVersion> {
  const publication = await findPublication(context, slug);
  if (!publication) throw notFound("publication", slug);
  if (!canReadVersions(context.viewer, publication))
    throw new Refusal("WITHDRAWN", `${quoted(slug)} was withdrawn.`);
  const version = await findVersion(context, publication, number);
  if (!version) throw notFound("version", String(number));
  return version;
}

/** The snapshot's JSON exactly as it was published. */
export const loadSnapshotText = defineLoader<PublicationVersion, string>(
  async ({ db }, versions) => {
    const rows = await db.publicationVersion.findMany({
      where: { OR: versions.map(({ publicationId, number }) => ({ publicationId, number })) },
    });
    const checksums = versions.map(({ checksum }) => checksum);
    return matched(checksums, rows, ({ checksum }) => checksum).map(
      (row) => present(row, "A version").snapshot,
    );
  },
  ({ checksum }) => checksum,
);

/** Keyed by content, so an entry is never stale. */
const snapshots = new LRUCache<string, Snapshot>({ maxSize: 100_000_000 });

export async function loadSnapshot(
  context: Context,
  version: PublicationVersion,
): Promise<Snapshot> {
  const cached = snapshots.get(version.checksum);
  if (cached) return cached;
  const text = await loadSnapshotText(context, version);
  const parsed = parseStored(snapshot, JSON.parse(text));
  snapshots.set(version.checksum, parsed, { size: text.length });
  return parsed;
}

export async function publishedReport(
  context: Context,
  version: PublicationVersion,
  locale?: string | null,
): Promise<Report> {
  const place = { path: version.path, publisherId: version.publication.teamId };
  return reportOf(await loadSnapshot(context, version), place, locale);
}
