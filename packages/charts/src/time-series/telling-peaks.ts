import { greatest, least } from "d3";
import type { Point } from "../geometry.ts";
import { LINE_HEIGHT } from "../text.ts";

export type Place = Point & { y: number };

/** Ends that are closer than this can't be told apart. */
const APART = LINE_HEIGHT / 2;

/** A line's peak and its trough, where they stand out from both of its ends. The larger is first. */
function turnsOf(line: readonly Place[]): Place[] {
  const ends = [line[0]?.y ?? 0, line.at(-1)?.y ?? 0];
  const prominence = ({ y }: Place): number =>
    Math.max(Math.min(...ends) - y, y - Math.max(...ends));
  return [least(line, ({ y }) => y), greatest(line, ({ y }) => y)]
    .filter((turn): turn is Place => turn !== undefined && prominence(turn) >= APART / 2)
    .sort((a, b) => prominence(b) - prominence(a));
}

const meet = (a: Place, b?: Place): boolean => !!b && Math.hypot(a.x - b.x, a.y - b.y) < APART;

/**
 * For each line that dies out with others at the height `zero`, a peak or trough that tells it
 * from one of them at least. A line that has none is best left at its end.
 */
export function tellingPeaks(
  lines: readonly (readonly Place[])[],
  zero: number,
): (Place | undefined)[] {
  const turns = lines.map(turnsOf);
  return lines.map((line, k) => {
    const end = line.at(-1);
    if (!end || Math.abs(end.y - zero) > LINE_HEIGHT) return undefined;
    const rivals = turns.filter((_, other) => meet(end, lines[other]?.at(-1)));
    return turns[k]?.find((turn) =>
      rivals.some((rival) => !rival.some((each) => meet(turn, each))),
    );
  });
}
