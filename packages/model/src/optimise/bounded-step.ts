import { solveSymmetric, zeroMatrix } from "./linear-algebra.ts";
import { clampToUnit } from "./problem.ts";

/** Finds damped Newton steps that stay in the cube. Its buffers serve every step. */
export class BoundedStep {
  /** The caller fills these two with half of the Hessian and half of the gradient. */
  readonly curvature: Float64Array[];
  readonly slope: Float64Array;
  private readonly matrix: Float64Array[];
  private readonly solution: Float64Array;
  private readonly free: Int32Array;
  private readonly isHeld: Uint8Array;

  constructor(dimensions: number) {
    this.curvature = zeroMatrix(dimensions, dimensions);
    this.slope = new Float64Array(dimensions);
    this.matrix = zeroMatrix(dimensions, dimensions);
    this.solution = new Float64Array(dimensions);
    this.free = new Int32Array(dimensions);
    this.isHeld = new Uint8Array(dimensions);
  }

  /**
   * Writes where the step from `from` ends. A coordinate that meets a bound is held there while
   * the rest are solved again. False if the damping is too slight to solve.
   */
  take(from: Float64Array, damping: number, fixedAxis: number, to: Float64Array): boolean {
    const { slope, isHeld } = this;
    for (let axis = 0; axis < from.length; axis++) {
      const pressesOnBound = slope[axis] > 0 ? from[axis] === 0 : from[axis] === 1;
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
    const { free, solution } = this;
    let length = 1;
    let blocked = -1;
    for (let i = 0; i < size; i++) {
      const room = (solution[i] > 0 ? 1 - to[free[i]] : to[free[i]]) / Math.abs(solution[i]);
      if (room < length) {
        length = room;
        blocked = i;
      }
    }
    for (let i = 0; i < size; i++) to[free[i]] = clampToUnit(to[free[i]] + length * solution[i]);
    if (blocked < 0) return true;
    to[free[blocked]] = solution[blocked] > 0 ? 1 : 0;
    this.isHeld[free[blocked]] = 1;
    return false;
  }
}
