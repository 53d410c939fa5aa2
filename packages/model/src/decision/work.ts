import { runCost } from "../scenario/run-cost.ts";
import { CURVE_STEPS } from "./curve.ts";
import { decisionRuns, longerScenario, type DecisionRequest } from "./decide.ts";
import { sweepRuns, type SweepRequest } from "./sweep.ts";

/** The most work that `decide` and `curveAround` can take together, in the units of `runCost`. */
export function decisionWork(request: DecisionRequest): number {
  const { model, scenario } = request;
  const runsEach = decisionRuns(request) / 2;
  return (
    (runsEach + 2 * CURVE_STEPS) * runCost(model, scenario) +
    runsEach * runCost(model, longerScenario(scenario))
  );
}

/** The most work that `sweep` can take, in the units of `runCost`. */
export function sweepWork(request: SweepRequest): number {
  return sweepRuns(request) * runCost(request.model, request.scenario);
}
