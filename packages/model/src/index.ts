export { InputError } from "./input-error.ts";
export { equationsOf, type Equation } from "./language/equations.ts";
export { LANGUAGE_FUNCTIONS, type LanguageFunction } from "./language/functions.ts";
export type { Capacity, Model, Output, OutputKind, Parameter } from "./language/model.ts";
export { checkModel, parseModel } from "./language/parse-model.ts";
export { ModelError, type ModelProblem } from "./language/problems.ts";
export { LANGUAGE_TAG, translateModel, translationFor } from "./language/translations.ts";
export { transmissionParameters } from "./language/transmission.ts";
export { checkScenario } from "./scenario/check-scenario.ts";
export { createRunner } from "./scenario/create-runner.ts";
export { parameterPath } from "./scenario/parameter-path.ts";
export { resolveParameters } from "./scenario/parameters.ts";
export { runCost } from "./scenario/run-cost.ts";
export type { RunFailure, Runner, RunnerOptions } from "./scenario/runner.ts";
export type {
  Change,
  Scenario,
  Solver,
  Trajectory,
  Trigger,
  TriggerSwitch,
} from "./scenario/scenario.ts";
export { ENGINE_VERSION, RunError, simulate } from "./scenario/simulate.ts";
