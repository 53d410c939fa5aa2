import type { Row } from "@cenario/db";
import type { ModelProblem } from "@cenario/model";
import { anyone, inTeam } from "../access/rules.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  Int,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import type { Page, PageArgs } from "../graphql/pages.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Paging, Target } from "../items/arguments.ts";
import { listDependants, listItems } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import { changeItem } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { parameterSetKind, type ParameterSet } from "../parameter-sets/kind.ts";
import { ParameterSetConnection } from "../parameter-sets/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { changeTeam } from "../transaction.ts";
import { parseInput } from "../validation.ts";
import { ModelDefinitionType } from "./definition-types.ts";
import { definitionOf, LocaleArg, modelIn } from "./definition.ts";
import { modelKind, type StoredModel } from "./kind.ts";
import { modelDocument } from "./parse.ts";
import {
  ModelConnection,
  ModelInput,
  ModelPatch,
  ModelProblemType,
  ModelType,
  ModelVersionType,
} from "./types.ts";
import { createModel, editModel, getModelVersion, loadModelVersions } from "./versions.ts";

@Resolver(() => ModelType)
export class ModelResolver {
  @Query(() => ModelType, anyone, "A model, or null if you can't see it.", { nullable: true })
  model(@IdArg() id: string, @Ctx() context: Context): Promise<StoredModel | null> {
    return findItem(context, modelKind, id);
  }

  @Query(() => ModelConnection, anyone, "The models that you can see, the catalogue's among them.")
  models(@ListArgs() args: ItemListArgs, @Ctx() context: Context): Promise<Page<StoredModel>> {
    return listItems(context, modelKind, args);
  }

  @Query(
    () => [ModelProblemType],
    anyone,
    "The mistakes in a model's document. Nothing is stored.",
    {
      complexity: COMPUTATION_COST,
    },
  )
  checkModel(
    @Arg("document", () => String, "The YAML document.") document: string,
    @Ctx() context: Context,
  ): Promise<ModelProblem[]> {
    return compute(context, "checkModel", parseInput(modelDocument, document, "document"), 0);
  }

  @Resolved(() => ModelVersionType, "One of its versions.")
  version(
    @Root() model: StoredModel,
    @OptionalArg("number", () => Int, "Which, if not the current one.") number: number | null,
    @Ctx() context: Context,
  ): Promise<Row.ModelVersion> {
    return getModelVersion(context, model.id, number ?? model.version);
  }

  @Resolved(() => [ModelVersionType], "All of its versions, newest first.")
  versions(@Root() { id }: StoredModel, @Ctx() context: Context): Promise<Row.ModelVersion[]> {
    return loadModelVersions(context, id);
  }

  @Resolved(() => ParameterSetConnection, "The parameter sets for any of its versions.")
  parameterSets(
    @Root() { id }: StoredModel,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<ParameterSet>> {
    return listDependants(context, parameterSetKind, id, args);
  }

  @Mutation(() => ModelType, inTeam("EDITOR"), "Makes a model, private to the team.")
  createModel(
    @TeamIdArg() teamId: string,
    @InputArg(ModelInput) input: ModelInput,
    @Ctx() context: Context,
  ): Promise<StoredModel> {
    return changeTeam(context, teamId, (transaction) => createModel(transaction, teamId, input));
  }

  @Mutation(
    () => ModelType,
    itsEditors,
    "Changes a model. Another document is a new version; parameter sets keep theirs.",
  )
  updateModel(
    @Target() target: RevisionArgs,
    @InputArg(ModelPatch) patch: object,
    @Ctx() context: Context,
  ): Promise<StoredModel> {
    return changeItem(context, target, async (transaction) =>
      editModel(transaction, await getItem(transaction, modelKind, target.id), patch),
    );
  }
}

@Resolver(() => ModelVersionType)
export class ModelVersionResolver {
  @Resolved(() => ModelDefinitionType, "What its document says.")
  definition(
    @Root() { document }: Row.ModelVersion,
    @LocaleArg() locale: string | null,
  ): ModelDefinitionType {
    return definitionOf(modelIn(document, locale));
  }
}
