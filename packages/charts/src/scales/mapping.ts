import { tickIncrement } from "d3";

// d3's scales bring its code for colours, times and number formats, 12 kB that no chart uses.
// These place a value exactly as they do.

type Ends = readonly [number, number];

/** Where a value of the domain falls in the range. A domain of one value falls in the middle. */
export function linearMapping([low, high]: Ends, [from, to]: Ends): (value: number) => number {
  return (value) => {
    const share = high === low ? 0.5 : (value - low) / (high - low);
    return from * (1 - share) + to * share;
  };
}

/** The same for equal ratios, of positive values. */
export function logMapping([low, high]: Ends, range: Ends): (value: number) => number {
  const place = linearMapping([Math.log(low), Math.log(high)], range);
  return (value) => place(Math.log(value));
}

const MOST_WIDENINGS = 10;

/** Widens a domain to its nearest ticks, again if that changes their step, as `scale.nice` does. */
export function roundEnds(domain: Ends, count: number): [number, number] {
  let [low, high] = domain;
  let previous = 0;
  for (let widenings = 0; widenings < MOST_WIDENINGS; widenings++) {
    // A negative step stands for its inverse, which is whole and so has no rounding error.
    const step = tickIncrement(low, high, count);
    if (step === previous) return [low, high];
    [low, high] =
      step > 0
        ? [Math.floor(low / step) * step, Math.ceil(high / step) * step]
        : [Math.ceil(low * step) / step, Math.floor(high * step) / step];
    previous = step;
  }
  return [...domain];
}
