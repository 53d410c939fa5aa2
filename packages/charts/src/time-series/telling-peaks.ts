import { greatest } from "d3";
import type { Point } from "../geometry.ts";
import { LINE_HEIGHT } from "../text.ts";

export type Place = Point & { y: number };

/** Ends that are closer than this can't be told apart. */
const APART = LINE_HEIGHT / 2;

/** The peak or trough that stands out most from both ends of a line, if one does. */
function peakOf(line: readonly Place[]): Place | undefined {
  const ends = [line[0]?.y ?? 0, line.at(-1)?.y ?? 0];
  const prominence = ({ y }: Place): number =>
    Math.max(Math.min(...ends) - y, y - Math.max(...ends));
  const peak = greatest(line, prominence);
  return peak && prominence(peak) >= APART / 2 ? peak : undefined;
}

/**
 * For each line that dies out with another at the height `zero`, the peak that tells it from the
 * others. Lines that share their peak as well are best left at their ends.
 */
export function tellingPeaks(
  lines: readonly (readonly Place[])[],
  zero: number,
): (Place | undefined)[] {
  const peaks = lines.map(peakOf);
  const meet = (a?: Place, b?: Place): boolean =>
    a && b ? Math.hypot(a.x - b.x, a.y - b.y) < APART : a === b;
  return peaks.map((peak, k) => {
    const end = lines[k]?.at(-1);
    if (!end || Math.abs(end.y - zero) > LINE_HEIGHT) return undefined;
    const isLost = lines.some((other, j) => meet(other.at(-1), end) && !meet(peaks[j], peak));
    return isLost ? peak : undefined;
  });
}
