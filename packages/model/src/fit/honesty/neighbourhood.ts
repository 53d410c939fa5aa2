import { addScaled, dot } from "../../optimise/linear-algebra.ts";
import { clampToUnit, type ResidualProblem } from "../../optimise/problem.ts";
import type { Calibration } from "../problem/calibration.ts";
import { splitBySeries } from "../problem/predictor.ts";
import { isLikelihood } from "../problem/targets.ts";
import { NORMAL_975, SeriesNoise } from "./series-noise.ts";

const DIFFERENCE_STEP = 1e-6;

/** The best fit, with the means to say whether another point fits as well but for noise. */
export class Neighbourhood {
  readonly calibration: Calibration;
  readonly point: Float64Array;
  readonly residuals: Float64Array;
  readonly weights: Float64Array;
  /** By axis, how fast each residual changes. */
  readonly effects: Float64Array[];
  readonly noise: SeriesNoise[];
  /** What profiles minimise: the likelihood, or else squares with the best fit's weights. */
  readonly misfit: ResidualProblem;
  readonly leastMisfit: number;

  constructor(calibration: Calibration, point: Float64Array) {
    const { residualCount, targets } = calibration;
    this.calibration = calibration;
    this.point = point;
    this.residuals = new Float64Array(residualCount);
    this.weights = new Float64Array(residualCount);
    calibration.evaluate(point, this.residuals);
    calibration.weigh(this.residuals, this.weights);
    this.misfit = isLikelihood(calibration.job) ? calibration : this.weightedSquares();
    this.leastMisfit = this.misfit.evaluate(point, this.residuals);
    this.effects = Array.from(point, (_, axis) => this.effectOf(axis));

    const curve = this.residuals.map((residual, i) => residual + calibration.observed[i]);
    this.noise = targets.map(({ comparedAs }, series) => {
      const part = (vector: Float64Array): Float64Array => splitBySeries(vector, targets)[series];
      const isCumulative = comparedAs === "cumulative";
      return new SeriesNoise(
        part(curve),
        part(this.residuals),
        this.effects.map(part),
        isCumulative,
      );
    });
  }

  /**
   * How far noise alone can raise the misfit, 95 times in 100, of a curve that differs from the best
   * by `shift`. For independent errors of one size this is the usual threshold of a profile; for a
   * shift that correlated errors could mimic, it is many times that.
   */
  allowance(shift: Float64Array): number {
    const { targets, job } = this.calibration;
    const coefficients = shift.map((change, i) => change * this.weights[i]);
    const size = dot(coefficients, shift);
    if (size === 0) return this.allowance(shift.map(() => 1));
    const margin = splitBySeries(coefficients, targets).reduce(
      (sum, part, series) => sum + this.noise[series].squaredMargin(part),
      0,
    );
    // Counts that look tidier than their own distribution allows are luck, not knowledge.
    const leastWeight = Math.min(...targets.map(({ weight }) => weight));
    const least = isLikelihood(job) ? (leastWeight * NORMAL_975 ** 2) / 2 : Number.MIN_VALUE;
    return Math.max(margin / size, least);
  }

  /** The misfit that `point` adds to the best, and how much of that noise would explain. */
  judge(point: Float64Array): { rise: number; allowance: number } {
    const shift = new Float64Array(this.residuals.length);
    const rise = this.misfit.evaluate(point, shift) - this.leastMisfit;
    if (rise === Infinity) return { rise, allowance: this.allowance(this.residuals) };
    addScaled(shift, -1, this.residuals);
    return { rise, allowance: this.allowance(shift) };
  }

  private weightedSquares(): ResidualProblem {
    const { calibration, weights } = this;
    return {
      dimensions: calibration.dimensions,
      residualCount: calibration.residualCount,
      foresee: (point) => calibration.foresee(point),
      weigh: (_, into) => into.set(weights),
      evaluate(point, residuals) {
        if (calibration.evaluate(point, residuals) === Infinity) return Infinity;
        let sum = 0;
        for (let i = 0; i < weights.length; i++) sum += weights[i] * residuals[i] ** 2;
        return sum;
      },
    };
  }

  private effectOf(axis: number): Float64Array {
    const [below, above] = [-DIFFERENCE_STEP, DIFFERENCE_STEP].map((step) => {
      const moved = this.point.with(axis, clampToUnit(this.point[axis] + step));
      const residuals = new Float64Array(this.residuals.length);
      const runs = this.calibration.writeResiduals(moved, residuals);
      return runs
        ? { at: moved[axis], residuals }
        : { at: this.point[axis], residuals: this.residuals };
    });
    const width = above.at - below.at || 1;
    return above.residuals.map((residual, i) => (residual - below.residuals[i]) / width);
  }
}
