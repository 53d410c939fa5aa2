import {
  compareScenarios,
  helpCompare,
  pairedSamples,
  type Comparison,
  type Samples,
  type SharedWork,
} from "@cenario/model/uncertainty";
import { compared, engineRequest, type DrawnScenario, type DrawRequest } from "./request.ts";

export const uncertaintyTasks = {
  compareScenarios: ({ shared, ...request }: DrawRequest & { shared?: SharedWork }): Comparison =>
    compareScenarios(engineRequest(request), { shared }),
  helpCompare: ({ shared, ...request }: DrawRequest & { shared: SharedWork }): void =>
    helpCompare(engineRequest(request), { shared }),
  pairedSamples: ({ scenarios, count }: { scenarios: DrawnScenario[]; count: number }): Samples[] =>
    pairedSamples(scenarios.map(compared), count),
};
