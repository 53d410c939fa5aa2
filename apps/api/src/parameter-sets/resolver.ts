import type { Origin, Row } from "@cenario/db";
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
import type { Page, PageArgs } from "../graphql/pages.ts";
import { ancestry } from "../items/ancestry.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Paging, Target } from "../items/arguments.ts";
import { listDependants, listItems, using } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import { changeItem, create } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { LocaleArg, modelIn } from "../models/definition.ts";
import { modelKind, type StoredModel } from "../models/kind.ts";
import { ModelType, ModelVersionType } from "../models/types.ts";
import { getModelVersion } from "../models/versions.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { ScenarioConnection } from "../scenarios/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { editParameterSet } from "./edit.ts";
import { parameterSetKind, type ParameterSet } from "./kind.ts";
import { traceValues, type TracedValue } from "./trace.ts";
import {
  OriginEnum,
  ParameterSetConnection,
  ParameterSetInput,
  ParameterSetPatch,
  ParameterSetType,
  TracedValueType,
} from "./types.ts";

@Resolver(() => ParameterSetType)
export class ParameterSetResolver {
  @Query(() => ParameterSetType, anyone, "A parameter set, or null if you can't see it.", {
    nullable: true,
  })
  parameterSet(@IdArg() id: string, @Ctx() context: Context): Promise<ParameterSet | null> {
    return findItem(context, parameterSetKind, id);
  }

  @Query(() => ParameterSetConnection, anyone, "The parameter sets that you can see.")
  parameterSets(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("modelId", () => ID, "Only those for this model.") modelId: string | null,
    @OptionalArg("origin", () => OriginEnum, "Only those of this origin.") origin: Origin | null,
    @Ctx() context: Context,
  ): Promise<Page<ParameterSet>> {
    return listItems(context, parameterSetKind, args, {
      ...using(modelId),
      ...(origin && { parameterSet: { origin } }),
    });
  }

  @Resolved(() => ModelType, "Its model.")
  model(@Root() { modelId }: ParameterSet, @Ctx() context: Context): Promise<StoredModel> {
    return getItem(context, modelKind, modelId);
  }

  @Resolved(() => ModelVersionType, "The version of the model that it is for.")
  modelVersion(@Root() set: ParameterSet, @Ctx() context: Context): Promise<Row.ModelVersion> {
    return getModelVersion(context, set.modelId, set.modelVersion);
  }

  @Resolved(() => ParameterSetType, "The set that it inherits from.", { nullable: true })
  parent(
    @Root() { parentId }: ParameterSet,
    @Ctx() context: Context,
  ): Promise<ParameterSet | null> {
    return findItem(context, parameterSetKind, parentId);
  }

  @Resolved(
    () => [TracedValueType],
    "Every parameter's value, whether its own, inherited or the default.",
  )
  async resolvedValues(
    @Root() set: ParameterSet,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<TracedValue[]> {
    const { document } = await getModelVersion(context, set.modelId, set.modelVersion);
    return traceValues(
      modelIn(document, locale),
      await ancestry(context, parameterSetKind, set.id),
    );
  }

  @Resolved(() => ScenarioConnection, "The scenarios that run it.")
  scenarios(
    @Root() { id }: ParameterSet,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<StoredScenario>> {
    return listDependants(context, scenarioKind, id, args);
  }

  @Mutation(() => ParameterSetType, inTeam("EDITOR"), "Makes a parameter set, private to the team.")
  async createParameterSet(
    @TeamIdArg() teamId: string,
    @InputArg(ParameterSetInput) input: ParameterSetInput,
    @Ctx() context: Context,
  ): Promise<ParameterSet> {
    // A model that isn't there is reported with the other references.
    const modelVersion =
      input.modelVersion ?? (await findItem(context, modelKind, input.modelId))?.version ?? 1;
    return create(context, parameterSetKind, teamId, { ...input, modelVersion });
  }

  @Mutation(
    () => ParameterSetType,
    itsEditors,
    "Changes a parameter set, and so the sets and scenarios that use it. A fitted set whose values change is a fit no longer.",
  )
  updateParameterSet(
    @Target() target: RevisionArgs,
    @InputArg(ParameterSetPatch) patch: Partial<ParameterSetInput>,
    @Ctx() context: Context,
  ): Promise<ParameterSet> {
    return changeItem(context, target, async (transaction) =>
      editParameterSet(transaction, await getItem(transaction, parameterSetKind, target.id), patch),
    );
  }
}
