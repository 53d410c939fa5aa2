// Each function climbs by its recurrence to where the asymptotic series is good to 1e-12.
const SERIES_FROM = 10;
const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

export function logGamma(x: number): number {
  let product = 1;
  for (; x < SERIES_FROM; x++) product *= x;
  const s = 1 / (x * x);
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + series - Math.log(product);
}

export function digamma(x: number): number {
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum -= 1 / x;
  const s = 1 / (x * x);
  return sum + Math.log(x) - 0.5 / x - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s / 240)));
}

export function trigamma(x: number): number {
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum += 1 / (x * x);
  const s = 1 / (x * x);
  return sum + s / 2 + (1 + s * (1 / 6 - s * (1 / 30 - s * (1 / 42 - s / 30)))) / x;
}
