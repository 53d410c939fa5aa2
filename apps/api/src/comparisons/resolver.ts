import type { Row } from "@cenario/db";
import { anyone, inTeam } from "../access/rules.ts";
import type { Context } from "../context.ts";
import {
  Ctx,
  ID,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import type { Page } from "../graphql/pages.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Target } from "../items/arguments.ts";
import { listItems, using } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { LocaleArg } from "../models/definition.ts";
import { loadPublicationsOf } from "../publications/load.ts";
import { PublicationType } from "../publications/types.ts";
import { liveReport, type Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { ScenarioType } from "../scenarios/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { headingIn, type Heading } from "../translations/translation.ts";
import { HEADING, HeadingType } from "../translations/types.ts";
import { comparisonKind, type Comparison } from "./kind.ts";
import { createComparison, updateComparison } from "./save.ts";
import { ComparisonConnection, ComparisonInput, ComparisonPatch, ComparisonType } from "./types.ts";

@Resolver(() => ComparisonType)
export class ComparisonResolver {
  @Query(() => ComparisonType, anyone, "A comparison, or null if you can't see it.", {
    nullable: true,
  })
  comparison(@IdArg() id: string, @Ctx() context: Context): Promise<Comparison | null> {
    return findItem(context, comparisonKind, id);
  }

  @Query(() => ComparisonConnection, anyone, "The comparisons that you can see.")
  comparisons(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("scenarioId", () => ID, "Only those with this scenario.")
    scenarioId: string | null,
    @OptionalArg("regionId", () => ID, "Only those with a scenario in this region.")
    regionId: string | null,
    @Ctx() context: Context,
  ): Promise<Page<Comparison>> {
    const inRegion = regionId != null && {
      comparison: { scenarios: { some: { scenario: { regionId } } } },
    };
    return listItems(context, comparisonKind, args, { ...using(scenarioId), ...inRegion });
  }

  @Resolved(() => [ScenarioType], "Its scenarios. The first is the baseline.")
  scenarios(
    @Root() { scenarioIds }: Comparison,
    @Ctx() context: Context,
  ): Promise<StoredScenario[]> {
    return Promise.all(scenarioIds.map((id) => getItem(context, scenarioKind, id)));
  }

  @Resolved(
    () => ReportType,
    "Its results as they stand. Null, with an error, if a scenario can't run.",
    { nullable: true },
  )
  report(
    @Root() comparison: Comparison,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<Report> {
    return liveReport(context, comparison, locale);
  }

  @Resolved(() => HeadingType, HEADING)
  heading(@Root() comparison: Comparison, @LocaleArg() locale: string | null): Heading {
    return headingIn({ ...comparison, title: comparison.name }, locale);
  }

  @Resolved(() => [PublicationType], "The pages published from it.")
  publications(@Root() { id }: Comparison, @Ctx() context: Context): Promise<Row.Publication[]> {
    return loadPublicationsOf(context, id);
  }

  @Mutation(() => ComparisonType, inTeam("EDITOR"), "Makes a comparison, private to the team.")
  createComparison(
    @TeamIdArg() teamId: string,
    @InputArg(ComparisonInput) input: ComparisonInput,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    return createComparison(context, teamId, input);
  }

  @Mutation(
    () => ComparisonType,
    itsEditors,
    "Changes a comparison. A scenario that leaves takes its questions and claims with it. Its published pages stay as they are.",
  )
  updateComparison(
    @Target() target: RevisionArgs,
    @InputArg(ComparisonPatch) patch: Partial<ComparisonInput>,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    return updateComparison(context, target, patch);
  }
}
