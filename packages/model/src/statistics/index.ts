export { normalCdf, normalQuantile } from "./normal.ts";
export { quantilesInPlace, sampleQuantiles } from "./quantiles.ts";
export { momentsOf, type Moments } from "./moments.ts";
