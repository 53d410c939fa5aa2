// Loads all that a request for a fit refers to.
import { InputError } from "@cenario/model";
import type { Inheritance } from "@cenario/model/fit";
import type { ObservedSeries } from "@cenario/model/observations";
import { canBuildOn } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { datasetKind } from "../datasets/kind.ts";
import { loadDatasetVersions, loadSeries } from "../datasets/versions.ts";
import { quoted } from "../errors.ts";
import { ancestry } from "../items/ancestry.ts";
import { nounOf, type Kind, type Stored } from "../items/kind.ts";
import { findItem, getItem } from "../items/load.ts";
import { modelKind } from "../models/kind.ts";
import { findModelVersion } from "../models/versions.ts";
import { parameterSetKind, type ParameterSet } from "../parameter-sets/kind.ts";
import { regionKind } from "../regions/kind.ts";
import { inheritanceOf } from "./inheritance.ts";
import type { FitRequest } from "./request.ts";

export interface DataSource {
  id: string;
  name: string;
  version: number;
  region: { id: string; name: string; population?: number };
  series: ObservedSeries[];
}

export interface Sources {
  model: { id: string; name: string; version: number; document: string };
  /** One, or one for each region. */
  observed: [DataSource, ...DataSource[]];
  /** For each input. Null stands for the dataset that is being fitted. */
  inputs: (DataSource | null)[];
  against: DataSource | null;
  /** `start` is that of the fit behind the values, if they come from one. */
  parent: { id: string; name: string; start?: string; inheritance: Inheritance } | null;
}

type DatasetChoice = Pick<FitRequest, "datasetId" | "datasetVersion">;

export async function loadSources(
  context: Context,
  teamId: string,
  request: FitRequest,
): Promise<Sources> {
  const loader = new SourceLoader(context, teamId);
  const { regions, inputs, weekly, inheritFromId } = request;
  const line = inheritFromId ? await loader.lineOf(inheritFromId, request.modelId) : [];
  const observed = regions?.map((each, index) => loader.data(each, `regions[${index}].`));
  return {
    observed: (await Promise.all(observed ?? [loader.data(request, "")])) as Sources["observed"],
    model: await loader.model(request.modelId, request.modelVersion ?? line[0]?.modelVersion),
    inputs: await Promise.all(
      inputs.map((input, index) => loader.otherData(input, `inputs[${index}].`)),
    ),
    against: await loader.otherData(weekly?.against ?? {}, "weekly.against."),
    parent: line[0] ? { id: line[0].id, name: line[0].name, ...inheritanceOf(line) } : null,
  };
}

class SourceLoader {
  constructor(
    private readonly context: Context,
    private readonly teamId: string,
  ) {}

  async model(id: string, wanted: number | undefined): Promise<Sources["model"]> {
    const model = await this.item(modelKind, id, "modelId");
    const version = wanted ?? model.version;
    const found = await findModelVersion(this.context, id, version);
    if (!found) throw new InputError("modelVersion", `The model has no version ${version}.`);
    return { id, name: model.name, version, document: found.document };
  }

  async lineOf(id: string, modelId: string): Promise<ParameterSet[]> {
    const set = await this.item(parameterSetKind, id, "inheritFromId");
    if (set.modelId !== modelId)
      throw new InputError("inheritFromId", `${quoted(set.name)} is for another model.`);
    return ancestry(this.context, parameterSetKind, id);
  }

  async data({ datasetId: id, datasetVersion }: DatasetChoice, at: string): Promise<DataSource> {
    const { context } = this;
    if (id === undefined) throw new InputError(`${at}datasetId`, "Is needed.");
    const dataset = await this.item(datasetKind, id, `${at}datasetId`);
    const version = datasetVersion ?? dataset.version;
    if (!(await loadDatasetVersions(context, id)).some(({ number }) => number === version))
      throw new InputError(`${at}datasetVersion`, `The dataset has no version ${version}.`);
    const [{ name, population }, series] = await Promise.all([
      getItem(context, regionKind, dataset.regionId),
      loadSeries(context, { datasetId: id, number: version }),
    ]);
    const region = { id: dataset.regionId, name, population };
    return { id, name: dataset.name, version, region, series };
  }

  async otherData(choice: DatasetChoice, at: string): Promise<DataSource | null> {
    const isOwn = choice.datasetId === undefined && choice.datasetVersion === undefined;
    return isOwn ? null : this.data(choice, at);
  }

  private async item<Content extends object>(
    kind: Kind<Content>,
    id: string,
    field: string,
  ): Promise<Stored<Content>> {
    const item = await findItem(this.context, kind, id);
    if (!item)
      throw new InputError(field, `There is no ${nounOf(kind.id)} ${quoted(id)} that you can see.`);
    if (canBuildOn(this.teamId, item)) return item;
    throw new InputError(
      field,
      `${quoted(item.name)} is another team's: fork it into yours first.`,
    );
  }
}
