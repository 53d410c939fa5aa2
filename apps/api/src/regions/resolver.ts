import { anyone, inTeam } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { datasetKind, type Dataset } from "../datasets/kind.ts";
import { DatasetConnection } from "../datasets/types.ts";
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
import { IdArg, InputArg, itsEditors, ListArgs, Paging, Target } from "../items/arguments.ts";
import { listDependants, listItems, using } from "../items/list.ts";
import { findItem } from "../items/load.ts";
import { create, update } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { ScenarioConnection } from "../scenarios/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { regionKind, type Region } from "./kind.ts";
import { RegionConnection, RegionInput, RegionPatch, RegionType } from "./types.ts";

@Resolver(() => RegionType)
export class RegionResolver {
  @Query(() => RegionType, anyone, "A region, or null if you can't see it.", { nullable: true })
  region(@IdArg() id: string, @Ctx() context: Context): Promise<Region | null> {
    return findItem(context, regionKind, id);
  }

  @Query(() => RegionConnection, anyone, "The regions that you can see.")
  regions(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("code", () => String, "Only those with this code.") code: string | null,
    @OptionalArg("parentId", () => ID, "Only those directly in this region.")
    parentId: string | null,
    @Ctx() context: Context,
  ): Promise<Page<Region>> {
    return listItems(context, regionKind, args, {
      ...using(parentId),
      ...(code != null && { region: { code } }),
    });
  }

  @Resolved(() => RegionType, "The region that it lies in.", { nullable: true })
  parent(@Root() { parentId }: Region, @Ctx() context: Context): Promise<Region | null> {
    return findItem(context, regionKind, parentId);
  }

  @Resolved(() => RegionConnection, "The regions directly in it.")
  children(
    @Root() { id }: Region,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Region>> {
    return listDependants(context, regionKind, id, args);
  }

  @Resolved(() => DatasetConnection, "Its observations.")
  datasets(
    @Root() { id }: Region,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Dataset>> {
    return listDependants(context, datasetKind, id, args);
  }

  @Resolved(() => ScenarioConnection, "The scenarios set in it.")
  scenarios(
    @Root() { id }: Region,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<StoredScenario>> {
    return listDependants(context, scenarioKind, id, args);
  }

  @Mutation(() => RegionType, inTeam("EDITOR"), "Makes a region, private to the team.")
  createRegion(
    @TeamIdArg() teamId: string,
    @InputArg(RegionInput) input: RegionInput,
    @Ctx() context: Context,
  ): Promise<Region> {
    return create(context, regionKind, teamId, input);
  }

  @Mutation(() => RegionType, itsEditors, "Changes a region.")
  updateRegion(
    @Target() target: RevisionArgs,
    @InputArg(RegionPatch) patch: object,
    @Ctx() context: Context,
  ): Promise<Region> {
    return update(context, regionKind, target, patch);
  }
}
