import { InputError } from "@cenario/model";
import { catalogue } from "@cenario/model/catalogue";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { findItem } from "../items/load.ts";
import { modelKind } from "../models/kind.ts";
import { getModelVersion } from "../models/versions.ts";
import { course } from "../scenarios/course.ts";
import { engineScenario, type DrawInputs } from "../scenarios/resolved.ts";
import { engineUncertainty } from "../scenarios/uncertainty.ts";
import { parseInput } from "../validation.ts";
import type { SimulationInput } from "./types.ts";

/** What the engine needs for a scenario that is given whole, and not stored. */
export async function givenInputs(context: Context, input: SimulationInput): Promise<DrawInputs> {
  const stated = parseInput(course, input);
  return {
    document: await documentOf(context, input.model),
    scenario: engineScenario(stated),
    uncertainty: stated.uncertainty && engineUncertainty(stated.uncertainty),
  };
}

async function documentOf(context: Context, id: string): Promise<string> {
  const builtIn = catalogue.find((entry) => entry.id === id);
  if (builtIn) return builtIn.document;
  const model = await findItem(context, modelKind, id);
  if (!model) {
    const ids = catalogue.map((entry) => entry.id).join(", ");
    throw new InputError(
      "model",
      `There is no model ${quoted(id)} that you can see. The catalogue has ${ids}.`,
    );
  }
  return (await getModelVersion(context, id, model.version)).document;
}
