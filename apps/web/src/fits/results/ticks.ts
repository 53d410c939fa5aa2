const ABOUT = 4;

/** Round numbers, evenly spaced, from at or below the least value to at or above the greatest. */
export function ticksFor(values: number[], leastStep = 0): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(leastStep, (high - low || Math.abs(high) || 1) / ABOUT);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.max(Math.ceil(high / step) - first, 1) + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
