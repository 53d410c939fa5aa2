export {
  backtest,
  combineBacktest,
  planBacktest,
  type Backtest,
  type BacktestJob,
  type CutOff,
} from "./backtest/backtest.ts";
export type { ErrorsAhead, Prediction } from "./backtest/errors-ahead.ts";
export { checkFitJob, fit } from "./fit.ts";
export {
  FIT_METHODS,
  FIT_OBJECTIVES,
  type FitJob,
  type FitMethod,
  type FitObjective,
  type FitWindow,
  type Inheritance,
  type Observations,
} from "./job/job.ts";
export type { FitHooks, FitPhase, FitProgress } from "./monitor.ts";
export type {
  Departure,
  Estimate,
  FitResult,
  FittedSeries,
  ForecastPoint,
  MethodSummary,
  TradeOff,
  UndeterminedReason,
} from "./result.ts";
export { firstWaveEnd } from "./suggest/first-wave.ts";
export { suggestBounds, suggestFree } from "./suggest/free-parameters.ts";
export { initialValuesFor } from "./suggest/initial-values.ts";
export { FIT_WARNING_CODES, type FitWarning, type FitWarningCode } from "./warnings.ts";
export {
  outlookOf,
  type Derived,
  type Outlook,
  type Peak,
  type TableOptions,
} from "./ways/outlook.ts";
export { fitPart, fitParts, type FitError, type FitOutcome } from "./ways/parts.ts";
export {
  combineRegions,
  fitRegions,
  planRegions,
  type RegionData,
  type RegionRow,
  type RegionsJob,
  type RegionTable,
} from "./ways/regions.ts";
export {
  checkStagedJob,
  fitInStages,
  type Stage,
  type StagedFit,
  type StagedJob,
} from "./ways/stages.ts";
export {
  combineWeeklyRefits,
  planWeeklyRefits,
  refitWeekly,
  type WeeklyJob,
  type WeeklyRefits,
} from "./ways/weekly-refits.ts";
