import {
  compareScenarios,
  pairedSamples,
  type Comparison,
  type Samples,
} from "@cenario/model/uncertainty";
import { compared, engineRequest, type DrawnScenario, type DrawRequest } from "./request.ts";

export const uncertaintyTasks = {
  compareScenarios: (request: DrawRequest): Comparison => compareScenarios(engineRequest(request)),
  pairedSamples: ({ scenarios, count }: { scenarios: DrawnScenario[]; count: number }): Samples[] =>
    pairedSamples(scenarios.map(compared), count),
};
