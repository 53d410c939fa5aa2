import type { Random } from "../random.ts";
import type { Minimum, Problem } from "./problem.ts";

/** Points that fall once in each of `count` equal slices of every coordinate. */
export function latinHypercube(dimensions: number, count: number, random: Random): Float64Array[] {
  const points = Array.from({ length: count }, () => new Float64Array(dimensions));
  for (let axis = 0; axis < dimensions; axis++) {
    for (let slice = 0; slice < count; slice++) {
      const other = random.below(slice + 1);
      points[slice][axis] = points[other][axis];
      points[other][axis] = (slice + random.uniform()) / count;
    }
  }
  return points;
}

export function randomPopulation(problem: Problem, size: number, random: Random): Minimum[] {
  return latinHypercube(problem.dimensions, size, random).map((point) => ({
    point,
    value: problem.value(point),
  }));
}
