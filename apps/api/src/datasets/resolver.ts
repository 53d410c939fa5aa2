import { derivedSeries, type Derivation, type ObservedSeries } from "@cenario/model/observations";
import { InputError } from "@cenario/model";
import { anyone, inTeam } from "../access/rules.ts";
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
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import type { Page } from "../graphql/pages.ts";
import { IdArg, InputArg, itsEditors, ListArgs, Target } from "../items/arguments.ts";
import { listItems, using } from "../items/list.ts";
import { findItem, getItem } from "../items/load.ts";
import { changeItem } from "../items/save.ts";
import type { ItemListArgs, RevisionArgs } from "../items/types.ts";
import { regionKind, type Region } from "../regions/kind.ts";
import { RegionType } from "../regions/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { changeTeam } from "../transaction.ts";
import { datasetKind, type Dataset } from "./kind.ts";
import {
  DatasetConnection,
  DatasetInput,
  DatasetPatch,
  DatasetType,
  DatasetVersionType,
  DerivationEnum,
  ObservedSeriesType,
} from "./types.ts";
import {
  createDataset,
  editDataset,
  getDatasetVersion,
  loadDatasetVersions,
  loadSeries,
  type DatasetVersion,
} from "./versions.ts";

@Resolver(() => DatasetType)
export class DatasetResolver {
  @Query(() => DatasetType, anyone, "A dataset, or null if you can't see it.", { nullable: true })
  dataset(@IdArg() id: string, @Ctx() context: Context): Promise<Dataset | null> {
    return findItem(context, datasetKind, id);
  }

  @Query(() => DatasetConnection, anyone, "The datasets that you can see.")
  datasets(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("regionId", () => ID, "Only this region's.") regionId: string | null,
    @Ctx() context: Context,
  ): Promise<Page<Dataset>> {
    return listItems(context, datasetKind, args, using(regionId));
  }

  @Resolved(() => RegionType, "The region observed.")
  region(@Root() { regionId }: Dataset, @Ctx() context: Context): Promise<Region> {
    return getItem(context, regionKind, regionId);
  }

  @Resolved(() => DatasetVersionType, "One of its versions.")
  version(
    @Root() dataset: Dataset,
    @OptionalArg("number", () => Int, "Which, if not the current one.") number: number | null,
    @Ctx() context: Context,
  ): Promise<DatasetVersion> {
    return getDatasetVersion(context, dataset.id, number ?? dataset.version);
  }

  @Resolved(() => [DatasetVersionType], "All of its versions, newest first.")
  versions(@Root() { id }: Dataset, @Ctx() context: Context): Promise<DatasetVersion[]> {
    return loadDatasetVersions(context, id);
  }

  @Mutation(
    () => DatasetType,
    inTeam("EDITOR"),
    "Stores series that are tidy already, private to the team.",
  )
  createDataset(
    @TeamIdArg() teamId: string,
    @InputArg(DatasetInput) input: DatasetInput,
    @Ctx() context: Context,
  ): Promise<Dataset> {
    return changeTeam(context, teamId, (transaction) => createDataset(transaction, teamId, input));
  }

  @Mutation(
    () => DatasetType,
    itsEditors,
    "Changes a dataset. Other series or credits make a new version.",
  )
  updateDataset(
    @Target() target: RevisionArgs,
    @InputArg(DatasetPatch) patch: object,
    @Ctx() context: Context,
  ): Promise<Dataset> {
    return changeItem(context, target, async (transaction) =>
      editDataset(transaction, await getItem(transaction, datasetKind, target.id), patch),
    );
  }
}

@Resolver(() => DatasetVersionType)
export class DatasetVersionResolver {
  @Resolved(() => [ObservedSeriesType], "Its series, as they were published.")
  series(@Root() version: DatasetVersion, @Ctx() context: Context): Promise<ObservedSeries[]> {
    return loadSeries(context, version);
  }

  @Resolved(
    () => [ObservedSeriesType],
    "Its series with active cases, if those can be worked out, each in the form asked for. A series that has no such form is left out.",
  )
  async derivedSeries(
    @Root() version: DatasetVersion,
    @OptionalArg("as", () => DerivationEnum, "The form, if not as published.")
    as: Derivation | null,
    @Arg("per100k", () => Boolean, "Per 100,000 of the region's population.", false)
    per100k: boolean,
    @Ctx() context: Context,
  ): Promise<ObservedSeries[]> {
    const population = per100k ? await populationOf(context, version) : undefined;
    return derivedSeries(await loadSeries(context, version), { as: as ?? undefined, population });
  }

  @Resolved(() => String, "The path of its series as tidy CSV, which can be imported again.")
  csvPath(@Root() { datasetId, number }: DatasetVersion): string {
    return `/data/${encodeURIComponent(datasetId)}/v/${number}/tidy.csv`;
  }
}

async function populationOf(context: Context, { datasetId }: DatasetVersion): Promise<number> {
  const { regionId } = await getItem(context, datasetKind, datasetId);
  const { name, population } = await getItem(context, regionKind, regionId);
  if (population === undefined)
    throw new InputError("per100k", `${quoted(name)} has no population.`);
  return population;
}
