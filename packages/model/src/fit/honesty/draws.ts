import { latinHypercube } from "../../optimise/latin-hypercube.ts";
import { LeastSquares } from "../../optimise/least-squares.ts";
import { lowest, type ResidualProblem } from "../../optimise/problem.ts";
import type { Random } from "../../random.ts";
import type { FitDraws } from "../../uncertainty/uncertainty.ts";
import { splitBySeries } from "../problem/predictor.ts";
import type { Neighbourhood } from "./neighbourhood.ts";
import type { Profile } from "./profile.ts";
import { NORMAL_975 } from "./series-noise.ts";

/** One over the variance of a coordinate that is uniform on the cube. */
const UNIFORM_PRECISION = 12;

/**
 * A bootstrap: each draw refits the observations with fresh noise added. A weak pull towards a
 * random anchor spreads the draws along any ridge, where the data would leave them all at one spot.
 */
export function drawParameters(
  around: Neighbourhood,
  profiles: Profile[],
  count: number,
  random: Random,
): FitDraws {
  const { calibration } = around;
  const variances = profiles.map(({ reach }) => reach.allowance / NORMAL_975 ** 2);
  const refit = new Refit(around, variances);
  const solver = new LeastSquares(refit);
  const options = { iterations: 5, absoluteGain: 0.1 * Math.min(...variances) };
  const starts = [around.point, ...profiles.flatMap(({ allowed }) => allowed)];
  const errors = splitBySeries(refit.errors, calibration.targets);
  const valuesBefore = calibration.values.slice();
  try {
    const rows = latinHypercube(calibration.dimensions, count, random).flatMap((anchor, draw) => {
      around.noise.forEach((noise, series) => noise.simulate(random, errors[series]));
      refit.anchor.set(anchor);
      holdInherited(around, draw);
      const { point, value } = solver.minimise(nearest(starts, anchor), options);
      return value < Infinity ? [calibration.rowAt(point)] : [];
    });
    return { parameters: calibration.varied, rows };
  } finally {
    calibration.values.set(valuesBefore);
  }
}

/** Refitting beside each of the parent's draws keeps the correlations between the two fits. */
function holdInherited({ calibration }: Neighbourhood, draw: number): void {
  const { job, varied, values, dimensions } = calibration;
  const { parameters = [], rows = [] } = job.inherit?.draws ?? {};
  if (rows.length === 0) return;
  for (let index = dimensions; index < varied.length; index++) {
    values[index] = rows[draw % rows.length][parameters.indexOf(varied[index])];
  }
}

function nearest(points: Float64Array[], anchor: Float64Array): Float64Array {
  const distances = points.map((point) => {
    let value = 0;
    for (let axis = 0; axis < point.length; axis++) value += (point[axis] - anchor[axis]) ** 2;
    return { point, value };
  });
  return lowest(distances).point;
}

/** Squares against the observations plus `errors`, then one residual an axis for the pull. */
class Refit implements ResidualProblem {
  readonly dimensions: number;
  readonly residualCount: number;
  readonly errors: Float64Array;
  readonly anchor: Float64Array;
  private readonly around: Neighbourhood;
  private readonly weights: Float64Array;

  constructor(around: Neighbourhood, variances: number[]) {
    const pulls = variances.map((variance) => UNIFORM_PRECISION * variance);
    this.around = around;
    this.weights = Float64Array.from([...around.weights, ...pulls]);
    this.dimensions = pulls.length;
    this.residualCount = this.weights.length;
    this.errors = new Float64Array(around.weights.length);
    this.anchor = new Float64Array(pulls.length);
  }

  evaluate(point: Float64Array, residuals: Float64Array): number {
    const { errors, anchor, weights } = this;
    if (!this.around.calibration.writeResiduals(point, residuals)) return Infinity;
    let sum = 0;
    for (let i = 0; i < residuals.length; i++) {
      const axis = i - errors.length;
      residuals[i] = axis < 0 ? residuals[i] - errors[i] : point[axis] - anchor[axis];
      sum += weights[i] * residuals[i] ** 2;
    }
    return sum;
  }

  foresee(point: Float64Array): void {
    this.around.calibration.foresee(point);
  }

  weigh(_: Float64Array, weights: Float64Array): void {
    weights.set(this.weights);
  }
}
