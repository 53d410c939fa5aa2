import { solveSymmetric, zeroMatrix } from "./linear-algebra.ts";

/** This near a bound that has no value is near enough; any nearer, differences lose their meaning. */
const NEAREST = 1e-6;

/** Finds damped Newton steps that stay in the cube. Its buffers serve every step. */
export class BoundedStep {
  /** The caller fills these two with half of the Hessian and half of the gradient. */
  readonly curvature: Float64Array[];
  readonly slope: Float64Array;
  private readonly matrix: Float64Array[];
  private readonly solution: Float64Array;
  private readonly free: Int32Array;
  private readonly isHeld: Uint8Array;
  /** How far each coordinate may go in this step. */
  private readonly floor: Float64Array;
  private readonly ceiling: Float64Array;
  /** At `2 × axis + bound`, whether the problem was found to have no value on that bound. */
  private readonly isBarred: Uint8Array;

  constructor(dimensions: number) {
    this.curvature = zeroMatrix(dimensions, dimensions);
    this.slope = new Float64Array(dimensions);
    this.matrix = zeroMatrix(dimensions, dimensions);
    this.solution = new Float64Array(dimensions);
    this.free = new Int32Array(dimensions);
    this.isHeld = new Uint8Array(dimensions);
    [this.floor, this.ceiling] = zeroMatrix(2, dimensions);
    this.isBarred = new Uint8Array(2 * dimensions);
  }

  /**
   * Notes the bounds that a failed step newly reached, such as a duration of 0. Later steps go at
   * most half way to them. False if it reached none.
   */
  barBoundsReached(from: Float64Array, failed: Float64Array): boolean {
    let hasBarred = false;
    for (let axis = 0; axis < from.length; axis++) {
      if (failed[axis] === from[axis] || (failed[axis] > 0 && failed[axis] < 1)) continue;
      this.isBarred[2 * axis + failed[axis]] = 1;
      hasBarred = true;
    }
    return hasBarred;
  }

  liftBars(): void {
    this.isBarred.fill(0);
  }

  /**
   * Writes where the step from `from` ends. A coordinate that meets a bound is held there while
   * the rest are solved again. False if the damping is too slight to solve.
   */
  take(from: Float64Array, damping: number, fixedAxis: number, to: Float64Array): boolean {
    const { slope, isHeld, isBarred, floor, ceiling } = this;
    for (let axis = 0; axis < from.length; axis++) {
      const at = from[axis];
      floor[axis] = isBarred[2 * axis] ? Math.min(at, Math.max(at / 2, NEAREST)) : 0;
      ceiling[axis] = isBarred[2 * axis + 1]
        ? Math.max(at, Math.min((at + 1) / 2, 1 - NEAREST))
        : 1;
      const pressesOnBound = at === (slope[axis] > 0 ? floor[axis] : ceiling[axis]);
      isHeld[axis] = axis === fixedAxis || pressesOnBound ? 1 : 0;
      to[axis] = from[axis];
    }
    for (;;) {
      const size = this.reduce(from, to, damping);
      if (!solveSymmetric(this.matrix, this.solution, size)) return false;
      if (this.advance(to, size)) return true;
    }
  }

  /** Sets up the equations at `to` of the coordinates that aren't held, and counts them. */
  private reduce(from: Float64Array, to: Float64Array, damping: number): number {
    const { free, matrix } = this;
    let size = 0;
    for (let axis = 0; axis < from.length; axis++) if (!this.isHeld[axis]) free[size++] = axis;
    for (let i = 0; i < size; i++) {
      const axis = free[i];
      const row = this.curvature[axis];
      let slope = this.slope[axis] + damping * (to[axis] - from[axis]);
      for (let other = 0; other < from.length; other++) {
        slope += row[other] * (to[other] - from[other]);
      }
      this.solution[i] = -slope;
      for (let j = 0; j <= i; j++) matrix[i][j] = row[free[j]];
      matrix[i][i] += damping;
    }
    return size;
  }

  /** Moves along the solution as far as the first bound. True if there was none in the way. */
  private advance(to: Float64Array, size: number): boolean {
    const { free, solution, floor, ceiling } = this;
    let length = 1;
    let blocked = -1;
    for (let i = 0; i < size; i++) {
      const limit = (solution[i] > 0 ? ceiling : floor)[free[i]];
      const room = Math.abs((limit - to[free[i]]) / solution[i]);
      if (room < length) {
        length = room;
        blocked = i;
      }
    }
    for (let i = 0; i < size; i++) {
      const axis = free[i];
      to[axis] = Math.min(Math.max(to[axis] + length * solution[i], floor[axis]), ceiling[axis]);
    }
    if (blocked < 0) return true;
    to[free[blocked]] = (solution[blocked] > 0 ? ceiling : floor)[free[blocked]];
    this.isHeld[free[blocked]] = 1;
    return false;
  }
}
