const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
/** Nearer the centre a power series converges fast, and farther out a continued fraction does. */
const TAIL_FROM = 2.5;

function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
}

function massFromCentre(z: number): number {
  let term = z;
  let sum = z;
  for (let odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
    term *= (z * z) / odd;
    sum += term;
  }
  return normalDensity(z) * sum;
}

/** Laplace's continued fraction, which keeps its relative accuracy however small the tail. */
function massBeyond(z: number): number {
  let fraction = z;
  for (let depth = 70; depth > 0; depth--) fraction = z + depth / fraction;
  return normalDensity(z) / fraction;
}

/** The probability that a standard normal variable is at most `z`. */
export function normalCdf(z: number): number {
  if (z < -TAIL_FROM) return massBeyond(-z);
  if (z > TAIL_FROM) return 1 - massBeyond(z);
  return 0.5 + massFromCentre(z);
}

/** The inverse of `normalCdf`: infinite at 0 and 1. */
export function normalQuantile(level: number): number {
  if (level === 0.5) return 0;
  if (level > 0.5) return -normalQuantile(1 - level);
  if (level === 0) return -Infinity;
  // Abramowitz and Stegun's 26.2.23 is good to three digits, and Halley's method triples them.
  const t = Math.sqrt(-2 * Math.log(level));
  let z =
    (2.515517 + t * (0.802853 + t * 0.010328)) /
      (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) -
    t;
  for (let step = 0; step < 2; step++) {
    const excess = (normalCdf(z) - level) / normalDensity(z);
    z -= excess / (1 + (z * excess) / 2);
  }
  return z;
}
