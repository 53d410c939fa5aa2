export { HUB_LEVELS, intervalCovers, weightedIntervalScore } from "./quantile-scores.ts";
export {
  checkProjection,
  scoreProjection,
  type DateScore,
  type ProjectionScore,
  type QuantileProjection,
} from "./score-projection.ts";
