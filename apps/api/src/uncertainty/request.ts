import { runCost } from "@cenario/model";
import {
  comparisonRuns,
  type ComparedScenario,
  type ComparisonRequest,
} from "@cenario/model/uncertainty";
import { modelOf } from "../models/parse.ts";
import type { DrawInputs } from "../scenarios/resolved.ts";

export type DrawnScenario = DrawInputs & Pick<ComparedScenario, "population" | "beds">;

/** The engine's request with documents for models, so that it can be hashed and sent to a thread. */
export interface DrawRequest extends Omit<ComparisonRequest, "scenarios"> {
  scenarios: DrawnScenario[];
}

/** The median, and the ends of the 50% and 95% intervals. */
export const USUAL_LEVELS: readonly number[] = [0.025, 0.25, 0.5, 0.75, 0.975];

/** For the draws' values of a request, of which a server may have a dozen under way. A job takes more. */
export const REQUEST_MEMORY = { memoryBytes: 75e6 };

export function compared({ document, ...rest }: DrawnScenario): ComparedScenario {
  return { ...rest, model: modelOf(document) };
}

export function engineRequest(request: DrawRequest): ComparisonRequest {
  return { ...request, scenarios: request.scenarios.map(compared) };
}

export function costliestRun(scenarios: DrawnScenario[]): number {
  return Math.max(
    ...scenarios.map(({ document, scenario }) => runCost(modelOf(document), scenario)),
  );
}

/** In the units of `runCost`. It also refuses a request with a mistake. */
export function workOf(request: DrawRequest): number {
  return comparisonRuns(engineRequest(request), REQUEST_MEMORY) * costliestRun(request.scenarios);
}
