/** Two lever values between which the limit is crossed. */
export interface Bracket {
  works: number;
  fails: number;
}

export interface Effort {
  /** The most values to try. */
  rounds: number;
  /** Stops once the ends agree to this share of their size. */
  precision: number;
  whole: boolean;
}

/** Halves the bracket, and returns the value nearest the limit that was seen to work. */
export function narrow(
  bracket: Bracket,
  worksAt: (value: number) => boolean,
  { rounds, precision, whole }: Effort,
): number {
  let { works, fails } = bracket;
  for (let round = 0; round < rounds; round++) {
    if (!whole && Math.abs(works - fails) <= precision * Math.abs(works)) break;
    const middle = whole ? Math.round((works + fails) / 2) : (works + fails) / 2;
    if (middle === works || middle === fails) break;
    if (worksAt(middle)) works = middle;
    else fails = middle;
  }
  return works;
}
