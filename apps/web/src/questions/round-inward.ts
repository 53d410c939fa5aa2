const DIGITS = 5;

/** An end of what works, in few digits and toward `inside`, so that the figure shown works too. */
export function roundInward(end: number, inside: number): number {
  const nearest = Number(end.toPrecision(DIGITS));
  const direction = Math.sign(inside - end);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(end))) - DIGITS + 1);
  const isOutside = (nearest - end) * direction < 0;
  const rounded = isOutside ? Number((nearest + direction * step).toPrecision(DIGITS)) : nearest;
  return Math.abs(rounded - end) <= Math.abs(inside - end) ? rounded : end;
}
