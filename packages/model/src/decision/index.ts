export { curveAround } from "./curve.ts";
export {
  checkDecision,
  decide,
  decisionRuns,
  type BeyondHorizon,
  type Decision,
  type DecisionRequest,
  type Setting,
} from "./decide.ts";
export { applyLever, applyLevers, type Lever } from "./lever.ts";
export {
  checkSweep,
  sweep,
  sweepRuns,
  type Sweep,
  type SweepRequest,
  type SweptLever,
} from "./sweep.ts";
export { decisionWork, sweepWork } from "./work.ts";
