import type { Context } from "../context.ts";
import { getItem } from "../items/load.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import { resolveScenario } from "../scenarios/resolve.ts";
import { drawInputsOf, type DrawInputs, type ResolvedScenario } from "../scenarios/resolved.ts";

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
