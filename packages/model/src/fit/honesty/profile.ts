import { LeastSquares } from "../../optimise/least-squares.ts";
import { clampToUnit } from "../../optimise/problem.ts";
import { localReach, type LocalReach } from "./local-reach.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

/** One parameter's 95% interval, found by holding it at trial values and refitting the others. */
export interface Profile {
  /** The fits at the two ends. */
  low: Float64Array;
  high: Float64Array;
  /** Every fit on the way that the data allow. */
  allowed: Float64Array[];
  reach: LocalReach;
}

interface Step {
  point: Float64Array;
  /** 0 at the best fit and 1 at the interval's end; in between about linear in the parameter. */
  height: number;
  allowance: number;
}

const LONGEST_STEP = 0.25;
const MOST_STEPS = 40;
const PRECISION = 0.02;

/** `rivals` are where other starts ended, which may be separate valleys that fit as well. */
export function profile(around: Neighbourhood, axis: number, rivals: Float64Array[]): Profile {
  const reach = localReach(around, axis);
  const walker = new ProfileWalker(around, axis, reach);
  const origins = [around.point, ...rivals];
  const [low, high] = [-1, 1].map((direction) => {
    const end = walker.walk(around.point, direction);
    const outermost = origins.reduce((a, b) => (direction * (b[axis] - a[axis]) > 0 ? b : a));
    const isBeyond = direction * (outermost[axis] - end[axis]) > 0;
    return isBeyond ? walker.walk(outermost, direction) : end;
  });
  return { low, high, allowed: walker.allowed, reach };
}

class ProfileWalker {
  readonly allowed: Float64Array[] = [];
  private readonly around: Neighbourhood;
  private readonly axis: number;
  private readonly reach: LocalReach;
  private readonly solver: LeastSquares;

  constructor(around: Neighbourhood, axis: number, reach: LocalReach) {
    this.around = around;
    this.axis = axis;
    this.reach = reach;
    this.solver = new LeastSquares(around.misfit);
  }

  /** Steps outwards until the data object, then closes in on the place where they begin to. */
  walk(origin: Float64Array, direction: number): Float64Array {
    const { axis } = this;
    let inside: Step = { point: origin, height: 0, allowance: this.reach.allowance };
    let before = inside;
    let outside: Step | null = null;
    let length = Math.min(this.reach.together, LONGEST_STEP / 2);
    for (let count = 0; count < MOST_STEPS; count++) {
      const at = clampToUnit(inside.point[axis] + direction * length);
      if (at === inside.point[axis]) break;
      const step = this.refit(at, inside, before);
      if (step.height <= 1 + PRECISION) {
        [before, inside] = [inside, step];
        this.allowed.push(step.point);
      } else outside = step;
      if (inside.height >= 1 - PRECISION) break;

      const travelled = Math.abs(inside.point[axis] - origin[axis]);
      const gap = outside ? Math.abs(outside.point[axis] - inside.point[axis]) : 0;
      if (outside && gap > PRECISION * travelled) {
        const share = (1 - inside.height) / (outside.height - inside.height);
        length = gap * Math.min(Math.max(share, 0.2), 0.8);
      } else if (outside && (inside.height > 0.8 || step === outside)) break;
      else {
        // A cliff beside a good fit may be a refit that got stuck, so it is tried again from here.
        length = Math.min(travelled * Math.min(1 / inside.height - 1, 2), LONGEST_STEP);
        outside = null;
      }
    }
    return inside.point;
  }

  private refit(at: number, inside: Step, before: Step): Step {
    const { around, axis } = this;
    const { point } = this.solver.minimise(this.guess(at, inside.point, before.point), {
      fixedAxis: axis,
      iterations: 25,
      absoluteGain: 0.005 * inside.allowance,
      goodEnough: around.leastMisfit + 0.02 * inside.allowance,
    });
    const { rise, allowance } = around.judge(point);
    return { point, allowance, height: Math.sqrt(Math.max(rise, 0) / allowance) };
  }

  /** Carries on along the line of the last step, unless staying put fits better. */
  private guess(at: number, last: Float64Array, before: Float64Array): Float64Array {
    const { around, axis } = this;
    const still = last.with(axis, at);
    if (last === before) return still;
    const stretch = (at - last[axis]) / (last[axis] - before[axis]);
    const onward = last.map((value, other) =>
      clampToUnit(value + stretch * (value - before[other])),
    );
    onward[axis] = at;
    return around.calibration.value(onward) < around.calibration.value(still) ? onward : still;
  }
}
