import { greatest, groups, least } from "d3";
import type { Point } from "../geometry.ts";

/** Keeps a line's ends and each pixel column's extremes and gaps, which is all that shows. */
export function thin(points: readonly Point[]): Point[] {
  return groups(points, ({ x }) => Math.floor(x)).flatMap(([, column]) => {
    if (column.length <= 2) return column;
    const kept = new Set([
      least(column, ({ y }) => y ?? Infinity),
      greatest(column, ({ y }) => y ?? -Infinity),
      column.find(({ y }) => y === null),
      points[0],
      points.at(-1),
    ]);
    return column.filter((point) => kept.has(point));
  });
}
