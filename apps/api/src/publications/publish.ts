import { Prisma, type Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { z } from "zod";
import { canonicalJson, sha256 } from "../checksum.ts";
import { comparisonKind, type Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { quoted, Refusal } from "../errors.ts";
import { folded } from "../graphql/search.ts";
import { getItem } from "../items/load.ts";
import { loadTeam } from "../teams/loaders.ts";
import { changeTeam } from "../transaction.ts";
import { translationsOf } from "../translations/translation.ts";
import { freezeComparison } from "../uncertainty/freeze.ts";
import * as valid from "../validation.ts";
import { findPublication, findVersion } from "./load.ts";
import { slug, slugFrom, withRandomEnd } from "./slug.ts";

const publishInput = z.object({
  slug: slug.optional(),
  listed: z.boolean().optional(),
  authors: valid.text(1_000).trim().optional(),
  checksum: z.string().optional(),
});

type Options = z.infer<typeof publishInput>;

export async function publish(
  context: Context,
  comparisonId: string,
  input: object,
): Promise<Row.Publication> {
  const options = valid.parseInput(publishInput, input);
  const comparison = await getItem(context, comparisonKind, comparisonId);
  // Computing may take seconds, so it comes before the team is locked.
  const snapshot = canonicalJson(await freezeComparison(context, comparison));
  const checksum = sha256(snapshot);
  if (options.checksum !== undefined && options.checksum !== checksum) {
    throw new Refusal(
      "CONFLICT",
      "The comparison, or something that it uses, has changed since the preview. Nothing was published.",
    );
  }

  return changeTeam(context, comparison.teamId, async (transaction) => {
    const { db } = transaction;
    const publication = await publicationFor(transaction, comparison, options);
    const latest = await findVersion(transaction, publication);
    const authors =
      options.authors || latest?.authors || (await loadTeam(transaction, comparison.teamId)).name;
    const isUnchanged = latest?.checksum === checksum && latest.authors === authors;
    const number = publication.latestVersion + (isUnchanged ? 0 : 1);
    if (!isUnchanged) {
      await db.publicationVersion.create({
        data: {
          publicationId: publication.id,
          number,
          ...listingOf(comparison),
          authors,
          snapshot,
          checksum,
        },
      });
    }
    return db.publication.update({
      where: { id: publication.id },
      data: { latestVersion: number, listed: options.listed, comparisonId },
    });
  });
}

/** What lists show and search, so that they need not open a snapshot. */
function listingOf({
  name: title,
  description,
  translations,
}: Comparison): Pick<
  Prisma.PublicationVersionCreateInput,
  "title" | "description" | "translations" | "searchText"
> {
  const otherTitles = translationsOf([title], translations).flatMap(({ texts }) => texts);
  return {
    title,
    description,
    translations: translationsOf([title, description], translations),
    searchText: folded([title, ...otherTitles.map(({ translated }) => translated)].join("\n")),
  };
}

/** The page that is being published again, or else a new one with no version yet. */
async function publicationFor(
  context: Context,
  comparison: Comparison,
  options: Options,
): Promise<Row.Publication> {
  const { db } = context;
  const existing = options.slug
    ? await findPublication(context, options.slug)
    : await db.publication.findFirst({
        where: { comparisonId: comparison.id },
        orderBy: { position: "desc" },
      });
  if (existing) return checkedForRepublishing(existing, comparison);

  const { listed = true } = options;
  const natural = slugFrom(comparison.name);
  const isFree = listed && !(await findPublication(context, natural));
  const slug = options.slug ?? (isFree ? natural : withRandomEnd(natural));
  try {
    return await db.publication.create({
      data: { slug, listed, teamId: comparison.teamId, latestVersion: 0 },
    });
  } catch (error) {
    const lostTheRace =
      error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002";
    throw lostTheRace ? taken(slug) : error;
  }
}

function checkedForRepublishing(
  publication: Row.Publication,
  comparison: Comparison,
): Row.Publication {
  // A page whose comparison was deleted may be carried on by another of its team's.
  const isItsPage =
    publication.teamId === comparison.teamId &&
    [null, comparison.id].includes(publication.comparisonId);
  if (!isItsPage) throw taken(publication.slug);
  if (publication.withdrawal !== null) {
    throw new InputError(
      "slug",
      `${quoted(publication.slug)} is withdrawn: reinstate it, or publish under another slug.`,
    );
  }
  return publication;
}

function taken(slug: string): InputError {
  return new InputError("slug", `${quoted(slug)} is another page's address.`);
}
