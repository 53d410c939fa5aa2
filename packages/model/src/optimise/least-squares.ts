import { BoundedStep } from "./bounded-step.ts";
import { addScaled, dot, zeroMatrix } from "./linear-algebra.ts";
import type { Minimum, ResidualProblem } from "./problem.ts";

export interface LeastSquaresOptions {
  iterations: number;
  /** The search ends when a step gains less than this. */
  absoluteGain?: number;
  /** It also ends when no step promises this share of the value. */
  relativeGain?: number;
  /** The search ends as soon as the value is this low. */
  goodEnough?: number;
  /** A coordinate to leave where it starts. */
  fixedAxis?: number;
}

const DIFFERENCE_STEP = 1e-7;
const TRIALS_PER_STEP = 14;

const differenceStep = (at: number): number => (at > 0.5 ? -DIFFERENCE_STEP : DIFFERENCE_STEP);

/** Bounded Levenberg-Marquardt with reweighting. One instance serves many searches of a problem. */
export class LeastSquares {
  private readonly problem: ResidualProblem;
  private readonly step: BoundedStep;
  private readonly jacobian: Float64Array[];
  private readonly weights: Float64Array;
  private readonly weighted: Float64Array;
  private readonly residuals: Float64Array;
  private readonly trialResiduals: Float64Array;
  private readonly trial: Float64Array;
  private damping = 0;

  constructor(problem: ResidualProblem) {
    const { dimensions, residualCount } = problem;
    this.problem = problem;
    this.step = new BoundedStep(dimensions);
    this.jacobian = zeroMatrix(dimensions, residualCount);
    [this.weights, this.weighted, this.residuals, this.trialResiduals] = zeroMatrix(
      4,
      residualCount,
    );
    this.trial = new Float64Array(dimensions);
  }

  minimise(start: Float64Array, options: LeastSquaresOptions): Minimum {
    const { absoluteGain = 0, relativeGain = 0, goodEnough = -Infinity, fixedAxis = -1 } = options;
    const point = start.slice();
    this.step.liftBars();
    let value = this.problem.evaluate(point, this.residuals);
    for (let iteration = 0; iteration < options.iterations; iteration++) {
      if (value === Infinity || value <= goodEnough) break;
      this.linearise(point, fixedAxis);
      if (iteration === 0) this.damping = this.firstDamping();
      const negligible = Math.max(absoluteGain, relativeGain * Math.abs(value));
      const lowered = this.descend(point, value, fixedAxis, negligible);
      const gain = value - lowered;
      value = lowered;
      if (gain <= absoluteGain) break;
    }
    return { point, value };
  }

  private linearise(point: Float64Array, fixedAxis: number): void {
    const { jacobian, residuals, weights, weighted } = this;
    const { curvature } = this.step;
    this.problem.weigh(residuals, weights);
    this.announceDifferences(point, fixedAxis);
    for (let axis = 0; axis < point.length; axis++) {
      const column = jacobian[axis];
      const at = point[axis];
      const step = differenceStep(at);
      point[axis] = at + step;
      const moves = axis !== fixedAxis && this.problem.evaluate(point, column) < Infinity;
      point[axis] = at;
      for (let i = 0; i < column.length; i++) {
        column[i] = moves ? (column[i] - residuals[i]) / step : 0;
        weighted[i] = weights[i] * column[i];
      }
      for (let other = 0; other <= axis; other++) {
        curvature[axis][other] = curvature[other][axis] = dot(weighted, jacobian[other]);
      }
    }
  }

  private announceDifferences(point: Float64Array, fixedAxis: number): void {
    for (let axis = 0; axis < point.length; axis++) {
      if (axis === fixedAxis) continue;
      const at = point[axis];
      point[axis] = at + differenceStep(at);
      this.problem.foresee?.(point);
      point[axis] = at;
    }
  }

  /** Slight beside the typical curvature, which a geometric mean finds despite one steep axis. */
  private firstDamping(): number {
    const curved = this.step.curvature.map((row, axis) => row[axis]).filter((entry) => entry > 0);
    const logSum = curved.reduce((sum, entry) => sum + Math.log(entry), 0);
    return 1e-4 * Math.exp(logSum / Math.max(curved.length, 1));
  }

  /** Moves `point` downhill if a step worth taking exists, and returns the value there. */
  private descend(point: Float64Array, value: number, fixed: number, negligible: number): number {
    let hasFailed = false;
    for (let attempt = 0; attempt < TRIALS_PER_STEP; attempt++) {
      const promised = this.propose(point, this.residuals, fixed);
      if (promised <= negligible) {
        if (hasFailed) break;
        // Damping may be all that makes the step look worthless.
        this.damping /= 100;
        if (attempt >= 2) break;
        continue;
      }
      const reached =
        promised < Infinity ? this.tryStep(point, value - promised / 4, fixed) : value;
      if (reached < value) {
        this.damping *= value - reached > promised / 2 ? 0.2 : 1.5;
        point.set(this.trial);
        this.residuals.set(this.trialResiduals);
        return reached;
      }
      if (reached === Infinity && this.step.barBoundsReached(point, this.trial)) continue;
      hasFailed = true;
      this.damping *= 6;
    }
    return value;
  }

  /** Sets the trial point, and returns the gain that the linearised problem promises there. */
  private propose(point: Float64Array, residuals: Float64Array, fixedAxis: number): number {
    const { step, trial, weighted } = this;
    for (let i = 0; i < weighted.length; i++) weighted[i] = this.weights[i] * residuals[i];
    for (let axis = 0; axis < point.length; axis++) {
      step.slope[axis] = dot(weighted, this.jacobian[axis]);
    }
    if (!step.take(point, this.damping, fixedAxis, trial)) return Infinity;
    let gain = 0;
    for (let axis = 0; axis < point.length; axis++) {
      let pull = 2 * step.slope[axis];
      for (let other = 0; other < point.length; other++) {
        pull += step.curvature[axis][other] * (trial[other] - point[other]);
      }
      gain -= pull * (trial[axis] - point[axis]);
    }
    return gain;
  }

  /** A straight step climbs out of a curved valley, so one that disappoints is bent back once. */
  private tryStep(point: Float64Array, hopedFor: number, fixedAxis: number): number {
    const { problem, trial, trialResiduals } = this;
    const value = problem.evaluate(trial, trialResiduals);
    if (value <= hopedFor || value === Infinity) return value;
    for (let axis = 0; axis < point.length; axis++) {
      addScaled(trialResiduals, point[axis] - trial[axis], this.jacobian[axis]);
    }
    const isSolved = this.propose(point, trialResiduals, fixedAxis) < Infinity;
    return isSolved ? problem.evaluate(trial, trialResiduals) : Infinity;
  }
}
