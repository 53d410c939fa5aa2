import { InputError } from "@cenario/model";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { findItem, getItem } from "../items/load.ts";
import { modelKind } from "../models/kind.ts";
import { getModelVersion } from "../models/versions.ts";
import type { SimulationInput } from "../runs/types.ts";
import { course } from "../scenarios/course.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import { resolveScenario } from "../scenarios/resolve.ts";
import {
  drawInputsOf,
  engineScenario,
  type DrawInputs,
  type ResolvedScenario,
} from "../scenarios/resolved.ts";
import { engineUncertainty } from "../scenarios/uncertainty.ts";
import { parseInput } from "../validation.ts";

/** What a question is asked of. */
export interface Subject extends DrawInputs {
  region?: ResolvedScenario["region"];
}

export function subjectOf(scenario: ResolvedScenario): Subject {
  return { ...drawInputsOf(scenario), region: scenario.region };
}

export async function loadSubject(context: Context, scenarioId: string): Promise<Subject> {
  const scenario = await getItem(context, scenarioKind, scenarioId);
  return subjectOf(await resolveScenario(context, scenario));
}

export async function givenSubject(context: Context, input: SimulationInput): Promise<Subject> {
  const given = parseInput(course, input);
  const model = await findItem(context, modelKind, input.model);
  if (!model)
    throw new InputError("model", `There is no model ${quoted(input.model)} that you can see.`);
  return {
    document: (await getModelVersion(context, model.id, model.version)).document,
    scenario: engineScenario(given),
    uncertainty: given.uncertainty && engineUncertainty(given.uncertainty),
  };
}
