import type { TableWarning } from "@cenario/tables";
import { anyone } from "../access/rules.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import type { Dataset } from "../datasets/kind.ts";
import { DataWarningType } from "../datasets/types.ts";
import { loadSeries } from "../datasets/versions.ts";
import {
  Ctx,
  Float,
  ID,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import { present } from "../graphql/loader.ts";
import type { Page } from "../graphql/pages.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Target as TargetArgs } from "../items/arguments.ts";
import { listItems, using } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import { update } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { regionKind, type Region } from "../regions/kind.ts";
import { RegionType } from "../regions/types.ts";
import { datasetsOf } from "../reports/excerpts.ts";
import type { Evaluation } from "./evaluate.ts";
import { projectionKind, type Projection } from "./kind.ts";
import { loadFigures } from "./load.ts";
import { middleOf, type Target } from "./target.ts";
import {
  EvaluationType,
  ProjectionConnection,
  ProjectionPatch,
  ProjectionTargetType,
  ProjectionType,
} from "./types.ts";

type OwnedTarget = Target & { projection: Projection };

@Resolver(() => ProjectionType)
export class ProjectionResolver {
  @Query(() => ProjectionType, anyone, "A projection, or null if you can't see it.", {
    nullable: true,
  })
  projection(@IdArg() id: string, @Ctx() context: Context): Promise<Projection | null> {
    return findItem(context, projectionKind, id);
  }

  @Query(() => ProjectionConnection, anyone, "The projections that you can see.")
  projections(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("regionId", () => ID, "Only this region's.") regionId: string | null,
    @Ctx() context: Context,
  ): Promise<Page<Projection>> {
    return listItems(context, projectionKind, args, using(regionId));
  }

  @Resolved(() => RegionType, "The region projected.")
  region(@Root() { regionId }: Projection, @Ctx() context: Context): Promise<Region> {
    return getItem(context, regionKind, regionId);
  }

  @Resolved(() => [ProjectionTargetType], "What it projects.")
  async targets(@Root() projection: Projection, @Ctx() context: Context): Promise<OwnedTarget[]> {
    const { targets } = await loadFigures(context, projection.id);
    return targets.map((target) => ({ ...target, projection }));
  }

  @Resolved(() => ProjectionTargetType, "One of its targets, or null if none has that name.", {
    nullable: true,
  })
  async target(
    @Root() projection: Projection,
    @OptionalArg("name", () => String, "Which, if not the first.") name: string | null,
    @Ctx() context: Context,
  ): Promise<OwnedTarget | undefined> {
    return (await this.targets(projection, context)).find(
      (target) => name == null || target.name === name,
    );
  }

  @Resolved(() => [DataWarningType], "What the reader noticed in its file.")
  async warnings(@Root() { id }: Projection, @Ctx() context: Context): Promise<TableWarning[]> {
    return (await loadFigures(context, id)).warnings;
  }

  @Mutation(() => ProjectionType, itsEditors, "Changes a projection's name, region or credits.")
  updateProjection(
    @TargetArgs() target: RevisionArgs,
    @InputArg(ProjectionPatch) patch: object,
    @Ctx() context: Context,
  ): Promise<Projection> {
    return update(context, projectionKind, target, patch);
  }
}

@Resolver(() => ProjectionTargetType)
export class ProjectionTargetResolver {
  @Resolved(
    () => [Float],
    "The one line to draw: the median, else the central run, else the mean.",
    { nullable: "items" },
  )
  middle(@Root() target: OwnedTarget): (number | null)[] {
    return middleOf(target);
  }

  @Resolved(
    () => EvaluationType,
    "Its scores against the region's observations of the same measure. Null if you can see none.",
    { nullable: true, complexity: COMPUTATION_COST },
  )
  async evaluation(
    @Root() { projection, ...target }: OwnedTarget,
    @Ctx() context: Context,
  ): Promise<(Evaluation & { dataset: Dataset }) | null> {
    if (!target.measure || !target.kind) return null;
    const found = await datasetsOf(context, projection.teamId, projection.regionId);
    const datasets = await Promise.all(
      found.map(({ id, version }) => loadSeries(context, { datasetId: id, number: version })),
    );
    const evaluation = await compute(
      context,
      "evaluateTarget",
      { target: { ...target, samples: [] }, datasets },
      0,
    );
    return (
      evaluation && { ...evaluation, dataset: present(found[evaluation.source], "The dataset") }
    );
  }
}
