/** An explicit Runge-Kutta method whose last stage is the step's result. */
export interface Tableau {
  /** After the first: the share of the step at which each is taken, and its weights on earlier rates. */
  stages: { at: number; weights: number[] }[];
  /** Weights on all the rates, for the error's estimate and for the interpolant's quartic term. */
  error: number[];
  dense: number[];
}

/** Dormand and Prince's 5(4) pair, with Shampine's interpolant. */
const DORMAND_PRINCE: Tableau = {
  stages: [
    { at: 1 / 5, weights: [1 / 5] },
    { at: 3 / 10, weights: [3 / 40, 9 / 40] },
    { at: 4 / 5, weights: [44 / 45, -56 / 15, 32 / 9] },
    { at: 8 / 9, weights: [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729] },
    { at: 1, weights: [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656] },
    { at: 1, weights: [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84] },
  ],
  error: [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40],
  dense: [
    -12715105075 / 11282082432,
    0,
    87487479700 / 32700410799,
    -10690763975 / 1880347072,
    701980252875 / 199316789632,
    -1453857185 / 822651844,
    69997945 / 29380423,
  ],
};

/** The classical method, with a cubic Hermite interpolant and no estimate of its error. */
const RK4: Tableau = {
  stages: [
    { at: 1 / 2, weights: [1 / 2] },
    { at: 1 / 2, weights: [0, 1 / 2] },
    { at: 1, weights: [0, 0, 1] },
    { at: 1, weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
  ],
  error: [0, 0, 0, 0, 0],
  dense: [0, 0, 0, 0, 0],
};

export const TABLEAUS = { "dormand-prince": DORMAND_PRINCE, rk4: RK4 };
