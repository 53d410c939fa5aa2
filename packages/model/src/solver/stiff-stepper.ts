import { LinearSystem } from "./linear-system.ts";
import type { Program } from "./program.ts";
import { Clock, copy, pointAtState } from "./workspace.ts";

/** Hairer and Wanner's RODAS, an L-stable Rosenbrock method of order 4. */
const GAMMA = 0.25;
const FIFTH = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const STAGES = [
  { at: 0, drift: 0.25, weights: [], coupling: [] },
  { at: 0.386, drift: -0.1043, weights: [1.544], coupling: [-5.6688] },
  {
    at: 0.21,
    drift: 0.1035,
    weights: [0.9466785280815826, 0.2557011698983284],
    coupling: [-2.430093356833875, -0.2063599157091915],
  },
  {
    at: 0.63,
    drift: -0.0362,
    weights: [3.314825187068521, 2.896124015972201, 0.9986419139977817],
    coupling: [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  },
  {
    at: 1,
    drift: 0,
    weights: FIFTH,
    coupling: [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  },
  {
    at: 1,
    drift: 0,
    weights: [...FIFTH, 1],
    coupling: [
      8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136,
      -6.058818238834054,
    ],
  },
];
const DENSE = [
  [
    10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568723,
    1.025137723295662,
  ],
  [
    -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386,
    -6.594389125716872,
  ],
];

/** The relative size of the differences that stand for derivatives. */
const NUDGE = 1e-6;
/** An empty compartment is nudged as if it held this much. */
const LEAST_SIZE = 1e-9;
const EMPTY = 1e-200;

/** Takes long steps where very fast rates would hold an explicit method to tiny ones. */
export function stiffStepper({ workspace, routines }: Program): () => void {
  const { clock, state, rate, next, nextRate, dense, floor, point, pointRate } = workspace;
  const size = state.length;
  const system = new LinearSystem(size);
  const increments = STAGES.map(() => new Float64Array(size));
  const rateByTime = new Float64Array(size);

  function weigh(weights: number[], i: number): number {
    let sum = 0;
    for (let stage = 0; stage < weights.length; stage++)
      sum += weights[stage] * increments[stage][i];
    return sum;
  }

  /** Factors 1 / (gamma h) less the Jacobian. */
  function linearise(): void {
    pointAtState(workspace);
    for (let column = 0; column < size; column++) {
      point[column] += NUDGE * (state[column] > EMPTY ? state[column] : LEAST_SIZE);
      const nudge = point[column] - state[column];
      routines.rates();
      point[column] = state[column];
      for (let row = 0; row < size; row++) {
        system.matrix[row * size + column] = (rate[row] - pointRate[row]) / nudge;
      }
      system.matrix[column * size + column] += 1 / (GAMMA * clock[Clock.step]);
    }
    system.factor();
    clock[Clock.pointTime] += NUDGE;
    routines.rates();
    for (let i = 0; i < size; i++) rateByTime[i] = (pointRate[i] - rate[i]) / NUDGE;
  }

  return () => {
    const h = clock[Clock.step];
    linearise();
    for (let stage = 0; stage < STAGES.length; stage++) {
      const { at, drift, weights, coupling } = STAGES[stage];
      for (let i = 0; i < size; i++) point[i] = state[i] + weigh(weights, i);
      clock[Clock.pointTime] = clock[Clock.time] + at * h;
      routines.rates();
      for (let i = 0; i < size; i++) {
        increments[stage][i] = pointRate[i] + weigh(coupling, i) / h + drift * h * rateByTime[i];
      }
      system.solve(increments[stage]);
    }
    const correction = increments[STAGES.length - 1];
    clock[Clock.error] = 0;
    for (let i = 0; i < size; i++) {
      next[i] = point[i] += correction[i];
      dense[4 * i] = next[i] - state[i];
      dense[4 * i + 1] = weigh(DENSE[0], i);
      dense[4 * i + 2] = weigh(DENSE[1], i);
      dense[4 * i + 3] = 0;
      const mean = (Math.abs(state[i]) + Math.abs(next[i])) / 2;
      const error = correction[i] / (floor[i] + clock[Clock.tolerance] * mean);
      clock[Clock.error] = Math.max(clock[Clock.error], error * error);
    }
    routines.rates();
    copy(pointRate, nextRate);
  };
}
