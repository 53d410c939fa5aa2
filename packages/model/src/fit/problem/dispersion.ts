import { digamma, trigamma } from "./gamma-functions.ts";

const LOG_LEAST = Math.log(1e-2);
/** So large that the negative binomial is a Poisson distribution for most counts. */
const LOG_MOST = Math.log(1e6);

/** The likeliest `k` of counts whose variance is mean + mean² / k, by Newton's method on log k. */
export function likeliestDispersion(observed: Float64Array, means: Float64Array): number {
  let logSize = momentEstimate(observed, means);
  for (let iteration = 0; iteration < 30; iteration++) {
    const next = limit(logSize + newtonStep(observed, means, Math.exp(logSize)));
    const moved = Math.abs(next - logSize);
    logSize = next;
    if (moved < 1e-4) break;
  }
  return Math.exp(logSize);
}

function limit(logSize: number): number {
  return Math.min(Math.max(logSize, LOG_LEAST), LOG_MOST);
}

function momentEstimate(observed: Float64Array, means: Float64Array): number {
  let squares = 0;
  let excess = 0;
  for (let i = 0; i < observed.length; i++) {
    squares += means[i] ** 2;
    excess += (observed[i] - means[i]) ** 2 - means[i];
  }
  // Moments can miss spread among the small counts, so the start is never far out on the flat.
  return excess > 0 ? limit(Math.log(Math.min(squares / excess, 1000))) : Math.log(1000);
}

function newtonStep(observed: Float64Array, means: Float64Array, size: number): number {
  let slope = -observed.length * digamma(size);
  let bend = -observed.length * trigamma(size);
  for (let i = 0; i < observed.length; i++) {
    const total = size + means[i];
    const gap = (means[i] - observed[i]) / total;
    slope += digamma(observed[i] + size) + Math.log(size / total) + gap;
    bend += trigamma(observed[i] + size) + 1 / size - (1 + gap) / total;
  }
  const curvature = size * bend + slope;
  const step = curvature < 0 ? -slope / curvature : Math.sign(slope);
  return Math.min(Math.max(step, -1.5), 1.5);
}
