export type { ChaosReport } from "./chaos/chaos.ts";
export { checkUncertainty } from "./check-uncertainty.ts";
export { checkComparison } from "./comparison/check-comparison.ts";
export {
  compareScenarios,
  comparisonRuns,
  helpCompare,
  type ComparisonOptions,
} from "./comparison/compare-scenarios.ts";
export { pairedSamples, type Samples } from "./comparison/paired-samples.ts";
export type { ComparedScenario, ComparisonRequest } from "./comparison/request.ts";
export type * from "./comparison/result.ts";
export type { FailedDraws } from "./draws/failures.ts";
export type { Sensitivity } from "./sensitivity/sensitivity.ts";
export type { Band, Curve } from "./survey/band.ts";
export type { Density } from "./survey/density.ts";
export type { Chance, Estimate, Spread } from "./survey/figures.ts";
export { shareWork, type SharedWork } from "./survey/shared-work.ts";
export {
  DEFAULT_DRAWS,
  DEFAULT_SEED,
  UNCERTAINTY_LIMITS,
  type Distribution,
  type FitDraws,
  type Method,
  type Uncertainty,
} from "./uncertainty.ts";
