import {
  compareScenarios,
  helpCompare,
  pairedSamples,
  type Comparison,
  type ComparisonOptions,
  type Samples,
  type SharedWork,
} from "@cenario/model/uncertainty";
import { compared, engineRequest, type DrawnScenario, type DrawRequest } from "./request.ts";

type Order = DrawRequest & ComparisonOptions;

export const uncertaintyTasks = {
  compareScenarios: ({ shared, memoryBytes, ...request }: Order): Comparison =>
    compareScenarios(engineRequest(request), { shared, memoryBytes }),
  helpCompare: ({ shared, memoryBytes, ...request }: Order & { shared: SharedWork }): void =>
    helpCompare(engineRequest(request), { shared, memoryBytes }),
  pairedSamples: ({ scenarios, count }: { scenarios: DrawnScenario[]; count: number }): Samples[] =>
    pairedSamples(scenarios.map(compared), count),
};
