import type { Random } from "../random.ts";
import { randomPopulation } from "./latin-hypercube.ts";
import { clampToUnit, lowest, type Minimum, type Problem } from "./problem.ts";

export interface EvolutionOptions {
  populationSize: number;
  generations: number;
}

const CROSSOVER_RATE = 0.9;
/** The search ends when the worst member is this close to the best, relatively. */
const CONVERGED = 1e-6;

/**
 * Storn and Price's differential evolution, with binomial crossover and a dithered step. Each
 * mutant moves towards the winner of a tournament, which is less greedy than towards the best.
 */
export function differentialEvolution(
  problem: Problem,
  random: Random,
  { populationSize, generations }: EvolutionOptions,
): Minimum {
  const population = randomPopulation(problem, populationSize, random);
  const trial = new Float64Array(problem.dimensions);
  for (let generation = 0; generation < generations && !hasConverged(population); generation++) {
    for (const member of population) {
      breed(member.point, population, random, trial);
      const value = problem.value(trial);
      if (value <= member.value) {
        member.point.set(trial);
        member.value = value;
      }
    }
  }
  return lowest(population);
}

function breed(
  parent: Float64Array,
  population: Minimum[],
  random: Random,
  trial: Float64Array,
): void {
  const size = population.length;
  const leader = tournament(population, random);
  const first = random.below(size);
  const from = population[first].point;
  const to = population[(first + 1 + random.below(size - 1)) % size].point;
  const step = 0.4 + 0.6 * random.uniform();
  const forced = random.below(trial.length);
  for (let axis = 0; axis < trial.length; axis++) {
    const mutates = axis === forced || random.uniform() < CROSSOVER_RATE;
    const move = mutates ? step * (leader[axis] - parent[axis] + to[axis] - from[axis]) : 0;
    // Going half way to a bound that was crossed nears it fast, yet keeps the members distinct.
    const moved = parent[axis] + move;
    const inside = clampToUnit(moved);
    trial[axis] = inside === moved ? moved : (parent[axis] + inside) / 2;
  }
}

function tournament(population: Minimum[], random: Random): Float64Array {
  let winner = population[random.below(population.length)];
  for (let bout = 0; bout < 4; bout++) {
    const rival = population[random.below(population.length)];
    if (rival.value < winner.value) winner = rival;
  }
  return winner.point;
}

function hasConverged(population: Minimum[]): boolean {
  const best = lowest(population).value;
  return population.every(({ value }) => value - best <= CONVERGED * Math.abs(best));
}
