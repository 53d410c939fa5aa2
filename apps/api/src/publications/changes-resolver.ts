import type { Row } from "@cenario/db";
import { inTeam, inTeamOfItem, inTeamOfPublication } from "../access/rules.ts";
import { readBundle } from "../bundles/bundle.ts";
import { unpack } from "../bundles/unpack.ts";
import { comparisonKind, type Comparison } from "../comparisons/kind.ts";
import { ComparisonType } from "../comparisons/types.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import {
  Arg,
  Ctx,
  ID,
  Int,
  Mutation,
  OptionalArg,
  Query,
  Resolver,
} from "../graphql/decorators.ts";
import { getItem } from "../items/load.ts";
import { LocaleArg } from "../models/definition.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import * as valid from "../validation.ts";
import { getVersion, loadSnapshot } from "./load.ts";
import { previewPublication, type Preview } from "./preview.ts";
import { publish } from "./publish.ts";
import { SlugArg } from "./resolver.ts";
import { PublicationPreviewType, PublicationType, PublishInput } from "./types.ts";

const ComparisonIdArg = (): ParameterDecorator => Arg("comparisonId", () => ID, "The comparison.");
const itsEditors = inTeamOfPublication("EDITOR", "slug");

@Resolver()
export class PublicationChangesResolver {
  @Query(
    () => PublicationPreviewType,
    inTeamOfItem("VIEWER", "comparisonId"),
    "What publishing would make public.",
  )
  async publicationPreview(
    @ComparisonIdArg() id: string,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<Preview> {
    return previewPublication(context, await getItem(context, comparisonKind, id), locale);
  }

  @Mutation(
    () => PublicationType,
    inTeamOfItem("EDITOR", "comparisonId"),
    "Freezes a comparison as a page, or as its page's next version. If nothing has changed, no version is added.",
  )
  publish(
    @ComparisonIdArg() id: string,
    @OptionalArg("input", () => PublishInput, "How to publish.") input: PublishInput | null,
    @Ctx() context: Context,
  ): Promise<Row.Publication> {
    return publish(context, id, input ?? {});
  }

  @Mutation(() => PublicationType, itsEditors, "Puts a page in lists, or takes it out of them.")
  setPublicationListed(
    @SlugArg() slug: string,
    @Arg("listed", () => Boolean, "Whether lists show it.") listed: boolean,
    @Ctx() { db }: Context,
  ): Promise<Row.Publication> {
    return db.publication.update({ where: { slug }, data: { listed } });
  }

  @Mutation(
    () => PublicationType,
    itsEditors,
    "Closes every version of a page. Its address then gives the reason.",
  )
  withdrawPublication(
    @SlugArg() slug: string,
    @Arg("reason", () => String, "What readers are told.") reason: string,
    @Ctx() { db }: Context,
  ): Promise<Row.Publication> {
    const withdrawal = valid.parseInput(
      valid.text(2_000).trim().min(1, "Can't be empty."),
      reason,
      "reason",
    );
    return db.publication.update({ where: { slug }, data: { withdrawal } });
  }

  @Mutation(
    () => PublicationType,
    itsEditors,
    "Opens a withdrawn page again, with all of its versions.",
  )
  reinstatePublication(@SlugArg() slug: string, @Ctx() { db }: Context): Promise<Row.Publication> {
    return db.publication.update({ where: { slug }, data: { withdrawal: null } });
  }

  @Mutation(
    () => ComparisonType,
    inTeam("EDITOR"),
    "Copies a published page into a team, as private items to work on.",
  )
  async forkPublication(
    @SlugArg() slug: string,
    @OptionalArg("version", () => Int, "Which version, if not the latest.") number: number | null,
    @TeamIdArg() teamId: string,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    const version = await getVersion(context, slug, number);
    const note = `${quoted(version.title)} by ${version.authors}, at ${version.path}`;
    return unpack(context, teamId, await loadSnapshot(context, version), note);
  }

  @Mutation(
    () => ComparisonType,
    inTeam("EDITOR"),
    "Stores a bundle from any installation as private items. Results are computed anew.",
  )
  importBundle(
    @TeamIdArg() teamId: string,
    @Arg("bundle", () => String, "The text of the bundle's file.") text: string,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    const { snapshot, authors, url, isIntact } = readBundle(text);
    const note = `${quoted(snapshot.title)} by ${authors}, from ${isIntact ? "a" : "an altered"} bundle of ${url}`;
    return unpack(context, teamId, snapshot, note);
  }
}
