export { InputError } from "./input-error.ts";
export type { Capacity, Model, Output, OutputKind, Parameter } from "./language/model.ts";
export type { Change, Scenario, Solver, Trajectory, Trigger } from "./scenario/scenario.ts";
