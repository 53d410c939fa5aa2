import { addScaled, dot, solveSymmetric, zeroMatrix } from "./linear-algebra.ts";
import { clampToUnit } from "./problem.ts";

/** L-BFGS-B's picture of the objective around a point. */
export interface QuadraticModel {
  point: Float64Array;
  gradient: Float64Array;
  hessian: Float64Array[];
}

/** A step that was taken, and the change in the gradient over it. */
export interface Correction {
  step: Float64Array;
  change: Float64Array;
}

/** The limited-memory BFGS matrix. Fits have few parameters, so it is formed in full. */
export function limitedMemoryHessian(memory: Correction[], gradient: Float64Array): Float64Array[] {
  const last = memory.at(-1);
  // With nothing remembered, the first step is a tenth of the cube long.
  const diagonal = last
    ? dot(last.change, last.change) / dot(last.step, last.change)
    : 10 * Math.sqrt(dot(gradient, gradient));
  const hessian = zeroMatrix(gradient.length, gradient.length);
  hessian.forEach((row, axis) => (row[axis] = diagonal));
  for (const { step, change } of memory) {
    const predicted = multiply(hessian, step);
    const [seenCurvature, predictedCurvature] = [dot(step, change), dot(step, predicted)];
    hessian.forEach((row, axis) => {
      addScaled(row, change[axis] / seenCurvature, change);
      addScaled(row, -predicted[axis] / predictedCurvature, predicted);
    });
  }
  return hessian;
}

/** The generalised Cauchy point: the model's first minimum along the projected steepest descent. */
export function cauchyPoint(model: QuadraticModel): Float64Array {
  const { point, gradient, hessian } = model;
  const direction = gradient.map((slope) => -slope);
  const breakpoints = Array.from(point, (at, axis) => ({
    axis,
    time: timeToBound(at, direction[axis]),
  })).filter(({ time }) => time < Infinity);
  const cauchy = point.slice();
  let elapsed = 0;
  for (const { axis, time } of breakpoints.sort((a, b) => a.time - b.time)) {
    if (time > elapsed) {
      const slope = dot(gradientAt(model, cauchy), direction);
      if (slope >= 0) break;
      const toMinimum = -slope / dot(direction, multiply(hessian, direction));
      addScaled(cauchy, Math.min(toMinimum, time - elapsed), direction);
      if (toMinimum < time - elapsed) break;
    }
    cauchy[axis] = direction[axis] > 0 ? 1 : 0;
    direction[axis] = 0;
    elapsed = time;
  }
  return cauchy;
}

/** Minimises the model over the coordinates that are off their bounds, as far as the cube allows. */
export function minimiseInSubspace(model: QuadraticModel, cauchy: Float64Array): Float64Array {
  const free = [...cauchy.keys()].filter((axis) => cauchy[axis] > 0 && cauchy[axis] < 1);
  const gradient = gradientAt(model, cauchy);
  const reduced = free.map((row) => Float64Array.from(free, (axis) => model.hessian[row][axis]));
  const solution = Float64Array.from(free, (axis) => -gradient[axis]);
  if (!solveSymmetric(reduced, solution, free.length)) return cauchy;
  const step = new Float64Array(cauchy.length);
  free.forEach((axis, index) => (step[axis] = solution[index]));
  const length = Math.min(1, roomAlong(cauchy, step));
  return cauchy.map((at, axis) => clampToUnit(at + length * step[axis]));
}

/** The largest multiple of `direction` that stays in the cube. */
export function roomAlong(point: Float64Array, direction: Float64Array): number {
  return Math.min(...point.map((at, axis) => timeToBound(at, direction[axis])));
}

function timeToBound(at: number, speed: number): number {
  return speed === 0 ? Infinity : ((speed > 0 ? 1 : 0) - at) / speed;
}

function gradientAt({ point, gradient, hessian }: QuadraticModel, at: Float64Array): Float64Array {
  const offset = at.map((coordinate, axis) => coordinate - point[axis]);
  return gradient.map((slope, axis) => slope + dot(hessian[axis], offset));
}

function multiply(matrix: Float64Array[], vector: Float64Array): Float64Array {
  return vector.map((_, row) => dot(matrix[row], vector));
}
