import type { Random } from "../random.ts";
import type { EvolutionOptions } from "./differential-evolution.ts";
import { randomPopulation } from "./latin-hypercube.ts";
import { byValue, clampToUnit, type Minimum, type Problem } from "./problem.ts";

const CROSSOVER_RATE = 0.9;
/** How far beyond its parents a child can lie, as a share of the distance between them. */
const BLEND = 1;
const MUTATIONS_PER_CHILD = 0.3;

/** Roulette selection, blend crossover and mutation; the best of parents and children survive. */
export function geneticAlgorithm(
  problem: Problem,
  random: Random,
  { populationSize, generations }: EvolutionOptions,
): Minimum {
  // Parents fill the first half in order of merit, and children overwrite the second.
  const pool = randomPopulation(problem, 2 * populationSize, random).sort(byValue);
  const wheel = new Float64Array(populationSize);
  for (let generation = 0; generation < generations; generation++) {
    fillWheel(pool, wheel);
    for (let index = populationSize; index < pool.length; index++) {
      const child = pool[index];
      cross(pool[spin(wheel, random)].point, pool[spin(wheel, random)].point, random, child.point);
      mutate(child.point, random);
      child.value = problem.value(child.point);
    }
    pool.sort(byValue);
  }
  return pool[0];
}

/**
 * Writes the running total of the sorted parents' fitness. Fitness is 1 for the best and a half for
 * the median, so that selection doesn't depend on the objective's unit.
 */
export function fillWheel(parents: readonly { value: number }[], wheel: Float64Array): void {
  const best = parents[0].value;
  const spread = parents[wheel.length >> 1].value - best;
  let total = 0;
  for (let index = 0; index < wheel.length; index++) {
    const { value } = parents[index];
    if (value === best) total += 1;
    else if (value < Infinity) total += 1 / (1 + (value - best) / spread);
    wheel[index] = total;
  }
}

export function spin(wheel: Float64Array, random: Random): number {
  const ball = random.uniform() * wheel[wheel.length - 1];
  let index = 0;
  while (wheel[index] <= ball) index++;
  return index;
}

function cross(
  mother: Float64Array,
  father: Float64Array,
  random: Random,
  child: Float64Array,
): void {
  child.set(mother);
  if (random.uniform() >= CROSSOVER_RATE) return;
  // One share for every gene keeps the child on its parents' line, which can follow a ridge.
  const keepsToLine = random.uniform() < 0.5;
  let share = 0;
  for (let axis = 0; axis < child.length; axis++) {
    if (axis === 0 || !keepsToLine) share = (1 + 2 * BLEND) * random.uniform() - BLEND;
    child[axis] = clampToUnit(mother[axis] + share * (father[axis] - mother[axis]));
  }
}

function mutate(child: Float64Array, random: Random): void {
  for (let axis = 0; axis < child.length; axis++) {
    if (random.uniform() * child.length >= MUTATIONS_PER_CHILD) continue;
    // Sizes from the whole range down to a thousandth of it both explore and refine.
    const size = 1000 ** -random.uniform();
    child[axis] = clampToUnit(child[axis] + size * random.normal());
  }
}
