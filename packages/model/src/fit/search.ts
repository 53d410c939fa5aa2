import { differentialEvolution } from "../optimise/differential-evolution.ts";
import { geneticAlgorithm } from "../optimise/genetic-algorithm.ts";
import { lBfgsB } from "../optimise/l-bfgs-b.ts";
import { randomPopulation } from "../optimise/latin-hypercube.ts";
import { LeastSquares } from "../optimise/least-squares.ts";
import { lowest, type Minimum } from "../optimise/problem.ts";
import { simulatedAnnealing } from "../optimise/simulated-annealing.ts";
import { seededRandom, type Random } from "../random.ts";
import { DEFAULTS, SINGLE_METHODS, type FitMethod, type SingleMethod } from "./job/job.ts";
import type { Calibration } from "./problem/calibration.ts";
import { isLikelihood } from "./problem/targets.ts";

/** What one method found in its independent starts. */
export interface Search {
  method: SingleMethod;
  /** Where each start ended once polished. */
  minima: Minimum[];
  beforePolish: number;
  evaluations: number;
}

const FEWEST_STARTS = 3;
const MOST_STARTS = 12;
/** A search ends when this many starts have reached its lowest value. */
const AGREEING_STARTS = 3;
const LOCAL_SEARCH = { iterations: 150, relativeGain: 1e-6 };

type Start = (calibration: Calibration, random: Random, isFirst: boolean) => Minimum;

const STARTS: Record<SingleMethod, Start> = {
  "differential-evolution": (calibration, random) =>
    differentialEvolution(calibration, random, {
      populationSize: 10 + 2 * calibration.dimensions,
      generations: 25,
    }),
  "genetic-algorithm": (calibration, random) =>
    geneticAlgorithm(calibration, random, {
      populationSize: 20 + 3 * calibration.dimensions,
      generations: 60,
    }),
  "simulated-annealing": (calibration, random) =>
    simulatedAnnealing(calibration, random, { iterations: 5000 }),
  "l-bfgs-b": (calibration, random, isFirst) =>
    lBfgsB(calibration, localStart(calibration, random, isFirst), LOCAL_SEARCH),
  "least-squares": (calibration, random, isFirst) =>
    polish(calibration, localStart(calibration, random, isFirst)),
};

function partsOf(method: FitMethod): readonly SingleMethod[] {
  if (method === "best-of-several") return SINGLE_METHODS;
  return method === "l-bfgs-b-and-annealing" ? ["l-bfgs-b", "simulated-annealing"] : [method];
}

/** Runs the job's method, or each of those that it compares. */
export function search(calibration: Calibration): Search[] {
  const methods = partsOf(calibration.job.method ?? DEFAULTS.method);
  calibration.monitor.begin("search", methods.length * (4000 + 500 * calibration.dimensions));
  return methods.map((single) => searchBy(single, calibration));
}

function searchBy(method: SingleMethod, calibration: Calibration): Search {
  const { monitor, job } = calibration;
  const random = seededRandom(job.seed ?? DEFAULTS.seed, SINGLE_METHODS.indexOf(method));
  const evaluationsBefore = monitor.evaluations;
  const minima: Minimum[] = [];
  let beforePolish = Infinity;
  while (minima.length < FEWEST_STARTS || !isSettled(calibration, minima)) {
    const found = STARTS[method](calibration, random, minima.length === 0);
    beforePolish = Math.min(beforePolish, found.value);
    minima.push(polish(calibration, found.point));
  }
  return { method, minima, beforePolish, evaluations: monitor.evaluations - evaluationsBefore };
}

function isSettled(calibration: Calibration, minima: Minimum[]): boolean {
  const agreeing = countAgreeing(calibration, minima, lowest(minima).value);
  return agreeing >= AGREEING_STARTS || minima.length === MOST_STARTS;
}

/** How many of the minima are as good as `best`, but for a difference that means nothing. */
export function countAgreeing(calibration: Calibration, minima: Minimum[], best: number): number {
  const solverError = calibration.observed.map((observed) => 1e-4 * observed);
  const negligible = isLikelihood(calibration.job)
    ? 0.05
    : 1e-3 * best + calibration.valueOfResiduals(solverError);
  return minima.filter(({ value }) => value - best <= negligible).length;
}

export function polish(calibration: Calibration, start: Float64Array): Minimum {
  return new LeastSquares(calibration).minimise(start, LOCAL_SEARCH);
}

/** The job's own values first, and after that the best of a small random sample. */
function localStart(calibration: Calibration, random: Random, isFirst: boolean): Float64Array {
  const { axes, initial } = calibration;
  if (!isFirst) return lowest(randomPopulation(calibration, 10 * axes.length, random)).point;
  return Float64Array.from(axes, (axis) => axis.coordinateOf(initial.get(axis.name) ?? NaN));
}
