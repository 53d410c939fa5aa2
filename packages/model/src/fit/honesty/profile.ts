import { LeastSquares } from "../../optimise/least-squares.ts";
import { clampToUnit, lowest, type Minimum } from "../../optimise/problem.ts";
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
const MOST_STEPS = 60;
const PRECISION = 0.02;
/** From a guess that is worse than this many allowances, a refit may not find its way back. */
const WORST_GUESS = 1000;

/** `rivals` are where other starts ended, which may be separate valleys that fit as well. */
export function profilesOf(around: Neighbourhood, rivals: Float64Array[]): Profile[] {
  const walkers = Array.from(around.point, (_, axis) => new ProfileWalker(around, axis));
  const ends = walkers.map((walker) => [-1, 1].map((side) => walker.walk(around.point, side)));
  // One parameter's walk may have taken another further than its own walk could.
  const known = [...rivals, ...walkers.flatMap(({ allowed }) => allowed)];
  return walkers.map((walker, axis) => {
    const [low, high] = [-1, 1].map((side, index) => {
      const end = ends[axis][index];
      const outermost = known.reduce((a, b) => (side * (b[axis] - a[axis]) > 0 ? b : a), end);
      return outermost === end ? end : walker.walk(outermost, side);
    });
    return { low, high, allowed: walker.allowed, reach: walker.reach };
  });
}

class ProfileWalker {
  readonly allowed: Float64Array[] = [];
  readonly reach: LocalReach;
  private readonly around: Neighbourhood;
  private readonly axis: number;
  private readonly solver: LeastSquares;
  private readonly residuals: Float64Array;

  constructor(around: Neighbourhood, axis: number) {
    this.around = around;
    this.axis = axis;
    this.reach = localReach(around, axis);
    this.solver = new LeastSquares(around.misfit);
    this.residuals = around.residuals.slice();
  }

  /** Steps outwards until the data object, then closes in on the place where they begin to. */
  walk(origin: Float64Array, side: number): Float64Array {
    const { axis } = this;
    let inside = this.stepAt(origin);
    let before = inside;
    let outside: Step | null = null;
    let length = Math.min(this.reach.together, LONGEST_STEP / 2);
    for (let count = 0; count < MOST_STEPS && inside.height < 1 - PRECISION; count++) {
      const start = this.guessWithin(side * length, inside, before);
      if (start[axis] === inside.point[axis]) break;
      const step = this.refit(start, inside.allowance);
      if (step.height <= 1 + PRECISION) {
        [before, inside] = [inside, step];
        this.allowed.push(step.point);
      } else outside = step;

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

  private stepAt(point: Float64Array): Step {
    const { rise, allowance } = this.around.judge(point);
    return { point, allowance, height: Math.sqrt(Math.max(rise, 0) / allowance) };
  }

  private refit(start: Float64Array, allowance: number): Step {
    const { point } = this.solver.minimise(start, {
      fixedAxis: this.axis,
      iterations: 25,
      absoluteGain: 0.005 * allowance,
      goodEnough: this.around.leastMisfit + 0.02 * allowance,
    });
    return this.stepAt(point);
  }

  /** Where to refit from after `move`, or after less of it if the valley bends too sharply. */
  private guessWithin(move: number, inside: Step, before: Step): Float64Array {
    const worst = this.around.leastMisfit + WORST_GUESS * inside.allowance;
    for (let share = 1; ; share /= 2) {
      const at = clampToUnit(inside.point[this.axis] + share * move);
      const { point, value } = this.guess(at, inside.point, before.point);
      if (value <= worst || share < 1e-4) return point;
    }
  }

  /** Carries on along the line of the last step, unless staying put fits better. */
  private guess(at: number, last: Float64Array, before: Float64Array): Minimum {
    const { axis } = this;
    const points = [last.with(axis, at)];
    if (last !== before) {
      const stretch = (at - last[axis]) / (last[axis] - before[axis]);
      const onward = last.map((value, i) => clampToUnit(value + stretch * (value - before[i])));
      points.push(onward.with(axis, at));
    }
    return lowest(
      points.map((point) => ({ point, value: this.around.misfit.evaluate(point, this.residuals) })),
    );
  }
}
