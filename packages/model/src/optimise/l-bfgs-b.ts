import { addScaled, dot } from "./linear-algebra.ts";
import { clampToUnit, type Minimum, type Problem } from "./problem.ts";
import {
  cauchyPoint,
  limitedMemoryHessian,
  minimiseInSubspace,
  roomAlong,
  type Correction,
} from "./quadratic-model.ts";

interface Iterate extends Minimum {
  gradient: Float64Array;
}

const MEMORY = 10;
const DIFFERENCE_STEP = 1e-7;
const SUFFICIENT_DECREASE = 1e-4;
const CURVATURE = 0.9;
const LINE_SEARCH_TRIALS = 40;
const CONVERGED = 1e-10;

/** Byrd, Lu, Nocedal and Zhu's L-BFGS-B, with gradients by central differences. */
export function lBfgsB(
  problem: Problem,
  start: Float64Array,
  { iterations }: { iterations: number },
): Minimum {
  let current = iterateAt(problem, start.slice(), problem.value(start));
  let memory: Correction[] = [];
  for (let iteration = 0; iteration < iterations && current.value < Infinity; iteration++) {
    const next = searchLine(problem, current, directionFrom(current, memory));
    if (next && current.value - next.value > CONVERGED * Math.abs(next.value)) {
      const step = difference(next.point, current.point);
      const change = difference(next.gradient, current.gradient);
      if (dot(step, change) > 0) memory = [...memory.slice(1 - MEMORY), { step, change }];
      current = next;
    } else if (memory.length > 0) {
      // Stale curvature can stall the search, so it ends only when steepest descent stalls too.
      memory = [];
    } else break;
  }
  return { point: current.point, value: current.value };
}

function directionFrom({ point, gradient }: Iterate, memory: Correction[]): Float64Array {
  const model = { point, gradient, hessian: limitedMemoryHessian(memory, gradient) };
  return difference(minimiseInSubspace(model, cauchyPoint(model)), point);
}

/** Brackets a step that meets Wolfe's conditions, or failing that gives any with enough decrease. */
function searchLine(problem: Problem, from: Iterate, direction: Float64Array): Iterate | null {
  const slope = dot(from.gradient, direction);
  if (!(slope < 0)) return null;
  const room = roomAlong(from.point, direction);
  let found: Iterate | null = null;
  let [tooShort, tooLong, length] = [0, Infinity, Math.min(1, room)];
  for (let trial = 0; trial < LINE_SEARCH_TRIALS; trial++) {
    const point = from.point.map((at, axis) => clampToUnit(at + length * direction[axis]));
    const value = problem.value(point);
    if (value <= from.value + SUFFICIENT_DECREASE * length * slope) {
      found = iterateAt(problem, point, value);
      if (length >= room || dot(found.gradient, direction) >= CURVATURE * slope) break;
      tooShort = length;
    } else tooLong = length;
    length = tooLong < Infinity ? (tooShort + tooLong) / 2 : Math.min(4 * length, room);
  }
  return found;
}

function iterateAt(problem: Problem, point: Float64Array, value: number): Iterate {
  const gradient = point.map((at, axis) => {
    const above = (point[axis] = clampToUnit(at + DIFFERENCE_STEP));
    const valueAbove = problem.value(point);
    const below = (point[axis] = clampToUnit(at - DIFFERENCE_STEP));
    const slope = (valueAbove - problem.value(point)) / (above - below);
    point[axis] = at;
    return Number.isFinite(slope) ? slope : 0;
  });
  return { point, value, gradient };
}

function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  addScaled(result, -1, b);
  return result;
}
