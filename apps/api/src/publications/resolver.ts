import type { Row } from "@cenario/db";
import { anyone } from "../access/rules.ts";
import { listedPublications } from "../access/scopes.ts";
import { BUILT_IN_TEAM, hasRole } from "../access/viewer.ts";
import { comparisonKind, type Comparison } from "../comparisons/kind.ts";
import { ComparisonType } from "../comparisons/types.ts";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  ID,
  Int,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import { queryPage, type Page, type PageArgs } from "../graphql/pages.ts";
import { containing, folded } from "../graphql/search.ts";
import { Paging } from "../items/arguments.ts";
import { findItem } from "../items/load.ts";
import { LocaleArg } from "../models/definition.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { loadTeam } from "../teams/loaders.ts";
import { TeamType } from "../teams/types.ts";
import { headingIn, translations, type Heading } from "../translations/translation.ts";
import { HEADING, HeadingType } from "../translations/types.ts";
import { parseStored } from "../validation.ts";
import {
  findPublication,
  findVersion,
  loadVersions,
  publishedReport,
  type PublicationVersion,
} from "./load.ts";
import { PublicationConnection, PublicationType, PublicationVersionType } from "./types.ts";

export const SlugArg = (): ParameterDecorator => Arg("slug", () => String, "The page's slug.");

@Resolver(() => PublicationType)
export class PublicationResolver {
  @Query(() => PublicationType, anyone, "The page at /p/<slug>, listed or not, or null.", {
    nullable: true,
  })
  publication(@SlugArg() slug: string, @Ctx() context: Context): Promise<Row.Publication | null> {
    return findPublication(context, slug);
  }

  @Query(() => PublicationConnection, anyone, "The listed pages, and all of your teams'.")
  publications(
    @Paging() args: PageArgs,
    @OptionalArg("teamId", () => ID, "Only this team's.") teamId: string | null,
    @OptionalArg(
      "search",
      () => String,
      "Only those with this in a title, in any of its languages.",
    )
    search: string | null,
    @OptionalArg("builtIn", () => Boolean, "Only the built-in studies, or only the others.")
    builtIn: boolean | null,
    @Ctx() { db, viewer }: Context,
  ): Promise<Page<Row.Publication>> {
    const titled = (text: string): object[] => [
      { title: containing(text) },
      { searchText: containing(folded(text)) },
    ];
    const where = {
      ...listedPublications(viewer),
      teamId: teamId ?? undefined,
      team: builtIn == null ? undefined : { id: builtIn ? BUILT_IN_TEAM : { not: BUILT_IN_TEAM } },
      versions: search ? { some: { OR: titled(search) } } : undefined,
    };
    return queryPage(
      args,
      (window) => db.publication.findMany({ ...window, where: { ...window.where, ...where } }),
      () => db.publication.count({ where }),
    );
  }

  @Resolved(
    () => PublicationVersionType,
    "One version. Null if there is none such, or the page is withdrawn.",
    { nullable: true },
  )
  version(
    @Root() publication: Row.Publication,
    @OptionalArg("number", () => Int, "Which, if not the latest.") number: number | null,
    @Ctx() context: Context,
  ): Promise<PublicationVersion | null> {
    return findVersion(context, publication, number);
  }

  @Resolved(
    () => [PublicationVersionType],
    "Its versions, newest first. Only its team sees those of a withdrawn page.",
  )
  versions(
    @Root() publication: Row.Publication,
    @Ctx() context: Context,
  ): Promise<PublicationVersion[]> {
    return loadVersions(context, publication);
  }

  @Resolved(() => TeamType, "The team that published it.")
  team(@Root() { teamId }: Row.Publication, @Ctx() context: Context): Promise<Row.Team> {
    return loadTeam(context, teamId);
  }

  @Resolved(() => ComparisonType, "The live comparison, while you can see it.", { nullable: true })
  comparison(
    @Root() { comparisonId }: Row.Publication,
    @Ctx() context: Context,
  ): Promise<Comparison | null> {
    return findItem(context, comparisonKind, comparisonId ?? undefined);
  }

  @Resolved(() => Boolean, "Whether you may publish it again, list it or withdraw it.")
  canEdit(@Root() { teamId }: Row.Publication, @Ctx() { viewer }: Context): boolean {
    return hasRole(viewer, teamId, "EDITOR");
  }
}

@Resolver(() => PublicationVersionType)
export class PublicationVersionResolver {
  @Resolved(() => HeadingType, HEADING)
  heading(@Root() version: PublicationVersion, @LocaleArg() locale: string | null): Heading {
    const stored = parseStored(translations, version.translations);
    return headingIn({ ...version, translations: stored }, locale);
  }

  @Resolved(() => ReportType, "Its frozen page.")
  report(
    @Root() version: PublicationVersion,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<Report> {
    return publishedReport(context, version, locale);
  }
}
