import type { Random } from "../random.ts";
import { randomPopulation } from "./latin-hypercube.ts";
import { byValue, clampToUnit, type Minimum, type Problem } from "./problem.ts";

const SURVEY_SIZE = 40;
/** The last temperature over the first. */
const COOLING = 1e-7;
const TARGET_ACCEPTANCE = 0.4;

/**
 * Metropolis moves, a coordinate at a time, under geometric cooling. As in Corana's method, each
 * coordinate's step adapts so that a steady share of moves is accepted.
 */
export function simulatedAnnealing(
  problem: Problem,
  random: Random,
  { iterations }: { iterations: number },
): Minimum {
  const survey = randomPopulation(problem, SURVEY_SIZE, random).sort(byValue);
  const best = survey[0];
  const point = best.point.slice();
  const steps = new Float64Array(problem.dimensions).fill(0.25);
  const cooling = COOLING ** (1 / iterations);
  let temperature = firstTemperature(survey);
  let value = best.value;
  for (let iteration = 0; iteration < iterations; iteration++, temperature *= cooling) {
    const axis = iteration % problem.dimensions;
    const before = point[axis];
    // Cauchy's long tails let a cold search still jump between valleys.
    point[axis] = reflect(before + steps[axis] * Math.tan(Math.PI * (random.uniform() - 0.5)));
    const proposed = problem.value(point);
    const accepted =
      proposed <= value || random.uniform() < Math.exp((value - proposed) / temperature);
    if (accepted) value = proposed;
    else point[axis] = before;
    const growth = Math.exp(0.2 * (Number(accepted) - TARGET_ACCEPTANCE));
    steps[axis] = clampToUnit(steps[axis] * growth);
    if (value < best.value) {
      best.value = value;
      best.point.set(point);
    }
  }
  return best;
}

/** Hot enough to roam over the better quarter of the cube. */
function firstTemperature(survey: Minimum[]): number {
  const worse = survey.filter(({ value }) => value > survey[0].value && value < Infinity);
  return worse.length === 0 ? 1 : worse[worse.length >> 2].value - survey[0].value;
}

function reflect(coordinate: number): number {
  const folded = Math.abs(coordinate) % 2;
  return folded > 1 ? 2 - folded : folded;
}
