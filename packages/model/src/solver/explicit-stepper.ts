import type { Program } from "./program.ts";
import { Clock, copy, type Workspace } from "./workspace.ts";

/** Tries a step from `state` and `rate`, and fills `next`, `nextRate`, `dense` and the error. */
export type Stepper = () => void;

/** Steps by the program's tableau with loops over arrays, which suits a system of any size. */
export function explicitStepper({ workspace, routines, tableau }: Program): Stepper {
  const { clock, state, rate, next, nextRate, dense, point, pointRate } = workspace;
  const size = state.length;
  const rates = [rate, ...tableau.stages.map(() => new Float64Array(size))];
  const sum = new Float64Array(size);

  function weigh(weights: number[]): void {
    sum.fill(0);
    for (let stage = 0; stage < weights.length; stage++) {
      const weight = weights[stage] * clock[Clock.step];
      const stageRate = rates[stage];
      for (let i = 0; i < size; i++) sum[i] += weight * stageRate[i];
    }
  }

  return () => {
    const h = clock[Clock.step];
    for (let stage = 0; stage < tableau.stages.length; stage++) {
      weigh(tableau.stages[stage].weights);
      for (let i = 0; i < size; i++) point[i] = state[i] + sum[i];
      clock[Clock.pointTime] = clock[Clock.time] + tableau.stages[stage].at * h;
      routines.rates();
      copy(pointRate, rates[stage + 1]);
    }
    copy(point, next);
    copy(pointRate, nextRate);

    weigh(tableau.dense);
    for (let i = 0; i < size; i++) {
      const change = next[i] - state[i];
      const bend = h * rate[i] - change;
      dense[4 * i] = change;
      dense[4 * i + 1] = bend;
      dense[4 * i + 2] = change - h * nextRate[i] - bend;
      dense[4 * i + 3] = sum[i];
    }
    weigh(tableau.error);
    measureError(workspace, sum);
  };
}

/** Sets the clock's error from an estimate for each compartment. */
export function measureError({ clock, state, next, floor }: Workspace, errors: Float64Array): void {
  const halfTolerance = clock[Clock.tolerance] / 2;
  let squares = 0;
  for (let i = 0; i < errors.length; i++) {
    const share = errors[i] / (floor[i] + halfTolerance * (Math.abs(state[i]) + Math.abs(next[i])));
    squares += share * share;
  }
  clock[Clock.error] = Math.sqrt(squares);
}
