import type { Context } from "../context.ts";
import { present } from "../graphql/loader.ts";
import { ancestry } from "../items/ancestry.ts";
import { getItem } from "../items/load.ts";
import { modelKind } from "../models/kind.ts";
import { getModelVersion } from "../models/versions.ts";
import { parameterSetFacts, parameterSetKind } from "../parameter-sets/kind.ts";
import { regionFacts, regionKind } from "../regions/kind.ts";
import { course } from "./course.ts";
import type { ScenarioContent } from "./kind.ts";
import type { ResolvedScenario } from "./resolved.ts";

type Named = Pick<ResolvedScenario, "id" | "name">;

/** Loads what a scenario refers to. Each schema keeps its own fields and drops the rest. */
export async function resolveScenario(
  context: Context,
  scenario: ScenarioContent & Named & { description: string },
): Promise<ResolvedScenario> {
  const [region, sets] = await Promise.all([
    getItem(context, regionKind, scenario.regionId),
    ancestry(context, parameterSetKind, scenario.parameterSetId),
  ]);
  const { modelId, modelVersion } = present(sets[0], "The parameter set");
  const [model, { document }] = await Promise.all([
    getItem(context, modelKind, modelId),
    getModelVersion(context, modelId, modelVersion),
  ]);
  const named = ({ id, name }: Named): Named => ({ id, name });
  return {
    ...named(scenario),
    ...course.parse(scenario),
    description: scenario.description,
    region: { ...named(region), ...regionFacts.parse(region) },
    model: { ...named(model), version: modelVersion, document },
    parameterSets: sets.map((set) => ({ ...named(set), ...parameterSetFacts.parse(set) })),
  };
}
