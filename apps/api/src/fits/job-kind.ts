import type { FitWarningCode } from "@cenario/model/fit";
import { compute } from "../compute/compute.ts";
import { createItem } from "../items/save.ts";
import type { JobKind } from "../jobs/kind.ts";
import { parameterSetKind } from "../parameter-sets/kind.ts";
import type { Part, Work } from "./plan/plan.ts";
import type { FitSettings } from "./plan/settle.ts";
import type { SingleResult, StoredResult } from "./results.ts";
import type { Sources } from "./sources.ts";
import type { PartOutput } from "./tasks.ts";
import type { FitChoicesType } from "./types/choices.ts";

export interface DatasetUsed {
  id: string;
  name: string;
  version: number;
  regionId: string;
}

export interface InputUsed {
  name: string;
  series: string;
  scale: number;
  /** Null for the dataset that is fitted. */
  dataset: DatasetUsed | null;
}

/** All that a fit needs, copied when it was asked for, so that later edits can't alter it. */
export interface FitJobInput {
  model: Sources["model"];
  /** Those that are fitted. */
  datasets: [DatasetUsed, ...DatasetUsed[]];
  inputs: InputUsed[];
  parent?: { id: string; name: string };
  /** Older fits stored none. */
  choices?: FitChoicesType;
  settings: FitSettings;
  work: Work;
}

export interface FitJobResult {
  result: StoredResult;
  parameterSetId?: string;
}

/** They quote observations, which may be private when the parameter set is not. */
const REVEALING: FitWarningCode[] = ["falls-kept", "falls-left-out"];

function originOf(input: FitJobInput, result: SingleResult): object {
  const { datasets, inputs, parent, settings } = input;
  // The origin's schema keeps the fields that it names, and so drops the curves.
  return {
    ...result,
    datasetName: datasets[0].name,
    datasetVersion: datasets[0].version,
    start: settings.start,
    changes: settings.changes,
    outputs: result.curves.map(({ output }) => output),
    inputs: inputs.map(({ name }) => name),
    inheritedFrom: parent?.name,
    warnings: result.warnings.filter(({ code }) => !REVEALING.includes(code)),
  };
}

export const fitJob: JobKind<FitJobInput, Part, PartOutput> = {
  id: "fit",

  perform: ({ services }, { input: { work }, part }, options) =>
    services.pool.run("fitPart", { work, part }, options),

  async finish(context, { input, teamId, name }, outputs): Promise<FitJobResult> {
    const result = await compute(context, "combineFits", { work: input.work, outputs }, 0);
    if (result.way !== "single") return { result };
    // Every value is the set's own, so that no edit to a parent can move the fitted curve.
    const set = await createItem(context, parameterSetKind, teamId, {
      name,
      modelId: input.model.id,
      modelVersion: input.model.version,
      values: result.parameters,
      origin: "FIT",
      fit: originOf(input, result),
    });
    return { result, parameterSetId: set.id };
  },
};
