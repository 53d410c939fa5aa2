export interface Span {
  low: number;
  high: number;
  step: number;
}

/** A range this many times its typical value would leave that value on the slider's first pixels. */
const WIDEST = 8;
const LEAST_STEPS = 100;

const powerOfTen = (value: number): number => Number(`1e${Math.floor(Math.log10(value))}`);

/** Without the noise that binary fractions leave. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

function roundedUp(value: number): number {
  const unit = powerOfTen(value);
  return tidy(unit * ([1, 2, 3, 5].find((each) => each * unit >= tidy(value)) ?? 10));
}

/** The whole range if it is modest, and otherwise the part of it around a typical value. */
export function sliderSpan(range: { min: number; max: number }, typical: number): Span {
  const { min, max } = range;
  const size = Math.abs(typical) || (max - min > 100 ? 10 : max - min) || 1;
  const reach = max - min <= WIDEST * size ? Infinity : roundedUp(2.5 * size);
  const low = Math.max(min, typical > 0 && reach < Infinity ? 0 : -reach);
  const high = Math.min(max, reach);
  const step = powerOfTen((high - low || 1) / LEAST_STEPS);
  // Steps count from the low end, so it must be a round number. Values are clamped afterwards.
  const onStep = (end: number, round: (steps: number) => number): number =>
    tidy(round(tidy(end / step)) * step);
  return { low: onStep(low, Math.floor), high: onStep(high, Math.ceil), step };
}
