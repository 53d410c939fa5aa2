import { anyone, inTeam } from "../access/rules.ts";
import { comparisonKind, type Comparison } from "../comparisons/kind.ts";
import { ComparisonConnection } from "../comparisons/types.ts";
import type { Context } from "../context.ts";
import { datasetKind, type Dataset } from "../datasets/kind.ts";
import { DatasetType } from "../datasets/types.ts";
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
import { slicePage, type Page, type PageArgs } from "../graphql/pages.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Paging, Target } from "../items/arguments.ts";
import { listDependants, listItems, using } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import { create, update } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { LocaleArg, modelIn } from "../models/definition.ts";
import { parameterSetKind, type ParameterSet } from "../parameter-sets/kind.ts";
import type { TracedValue } from "../parameter-sets/trace.ts";
import { ParameterSetType, TracedValueType } from "../parameter-sets/types.ts";
import { regionKind, type Region } from "../regions/kind.ts";
import { RegionType } from "../regions/types.ts";
import { currentRun, loadRunsOf, type Run } from "../runs/store.ts";
import { RunConnection, RunType } from "../runs/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { scenarioKind, type StoredScenario } from "./kind.ts";
import { resolveScenario } from "./resolve.ts";
import { tracedValuesOf } from "./resolved.ts";
import { ScenarioConnection, ScenarioInput, ScenarioPatch, ScenarioType } from "./types.ts";

@Resolver(() => ScenarioType)
export class ScenarioResolver {
  @Query(() => ScenarioType, anyone, "A scenario, or null if you can't see it.", { nullable: true })
  scenario(@IdArg() id: string, @Ctx() context: Context): Promise<StoredScenario | null> {
    return findItem(context, scenarioKind, id);
  }

  @Query(() => ScenarioConnection, anyone, "The scenarios that you can see.")
  scenarios(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("regionId", () => ID, "Only those set in this region.") regionId: string | null,
    @OptionalArg("parameterSetId", () => ID, "Only those that run this set.") setId: string | null,
    @OptionalArg("modelId", () => ID, "Only those of this model.") modelId: string | null,
    @Ctx() context: Context,
  ): Promise<Page<StoredScenario>> {
    const ofModel = modelId != null && { scenario: { parameterSet: { modelId } } };
    return listItems(context, scenarioKind, args, { ...using(regionId, setId), ...ofModel });
  }

  @Resolved(() => RegionType, "Where it is set.")
  region(@Root() { regionId }: StoredScenario, @Ctx() context: Context): Promise<Region> {
    return getItem(context, regionKind, regionId);
  }

  @Resolved(() => ParameterSetType, "Its parameter set, which also gives its model.")
  parameterSet(
    @Root() { parameterSetId }: StoredScenario,
    @Ctx() context: Context,
  ): Promise<ParameterSet> {
    return getItem(context, parameterSetKind, parameterSetId);
  }

  @Resolved(
    () => DatasetType,
    "The observations that it names. Without any, the region's newest are drawn.",
    { nullable: true },
  )
  dataset(@Root() { datasetId }: StoredScenario, @Ctx() context: Context): Promise<Dataset | null> {
    return findItem(context, datasetKind, datasetId);
  }

  @Resolved(
    () => [TracedValueType],
    "Every parameter's value before any dated change, and where it comes from.",
  )
  async resolvedValues(
    @Root() scenario: StoredScenario,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<TracedValue[]> {
    const resolved = await resolveScenario(context, scenario);
    return tracedValuesOf(resolved, modelIn(resolved.model.document, locale));
  }

  @Resolved(
    () => RunType,
    "Its result as it stands, computed if no run has these inputs. Null, with an error, if that fails.",
    {
      nullable: true,
    },
  )
  async run(@Root() scenario: StoredScenario, @Ctx() context: Context): Promise<Run> {
    return currentRun(context, scenario, await resolveScenario(context, scenario));
  }

  @Resolved(() => RunConnection, "Its stored runs, those of earlier inputs too.")
  async runs(
    @Root() { id }: StoredScenario,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Run>> {
    return slicePage(args, await loadRunsOf(context, id));
  }

  @Resolved(() => ComparisonConnection, "The comparisons that it is in.")
  comparisons(
    @Root() { id }: StoredScenario,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Comparison>> {
    return listDependants(context, comparisonKind, id, args);
  }

  @Mutation(() => ScenarioType, inTeam("EDITOR"), "Makes a scenario, private to the team.")
  createScenario(
    @TeamIdArg() teamId: string,
    @InputArg(ScenarioInput) input: ScenarioInput,
    @Ctx() context: Context,
  ): Promise<StoredScenario> {
    return create(context, scenarioKind, teamId, input);
  }

  @Mutation(() => ScenarioType, itsEditors, "Changes a scenario.")
  updateScenario(
    @Target() target: RevisionArgs,
    @InputArg(ScenarioPatch) patch: object,
    @Ctx() context: Context,
  ): Promise<StoredScenario> {
    return update(context, scenarioKind, target, patch);
  }
}
