"""Dormand-Prince 5(4) compiled by numba. The state is a tuple, so nothing is allocated."""
import numpy as np
from numba import njit

import seiris
from seiris import LENGTH, serve

State = tuple[float, ...]
compiled = njit(fastmath=True, error_model="numpy", inline="always")
constants = compiled(seiris.constants)
derivatives = compiled(seiris.derivatives)
ZERO = (0.0,) * 8


@njit(fastmath=True)
def plus(y: State, a: float, k: State) -> State:
    return (
        y[0] + a * k[0], y[1] + a * k[1], y[2] + a * k[2], y[3] + a * k[3],
        y[4] + a * k[4], y[5] + a * k[5], y[6] + a * k[6], y[7] + a * k[7],
    )


@compiled
def outputs(y: State) -> tuple[float, float]:
    return y[2] + y[3] + y[6] + y[7], y[2] + y[6]


@njit(fastmath=True, error_model="numpy")
def solve(row: np.ndarray, tolerance: float, into: np.ndarray) -> None:
    rates, y = constants(row)
    k1 = derivatives(y, rates)
    t, h, day = 0.0, 0.25, 0
    while day < LENGTH:
        k2 = derivatives(plus(y, h / 5, k1), rates)
        k3 = derivatives(plus(plus(y, h * 3 / 40, k1), h * 9 / 40, k2), rates)
        z = plus(plus(y, h * 44 / 45, k1), h * -56 / 15, k2)
        k4 = derivatives(plus(z, h * 32 / 9, k3), rates)
        z = plus(plus(y, h * 19372 / 6561, k1), h * -25360 / 2187, k2)
        k5 = derivatives(plus(plus(z, h * 64448 / 6561, k3), h * -212 / 729, k4), rates)
        z = plus(plus(plus(y, h * 9017 / 3168, k1), h * -355 / 33, k2), h * 46732 / 5247, k3)
        k6 = derivatives(plus(plus(z, h * 49 / 176, k4), h * -5103 / 18656, k5), rates)
        z = plus(plus(plus(y, h * 35 / 384, k1), h * 500 / 1113, k3), h * 125 / 192, k4)
        z = plus(plus(z, h * -2187 / 6784, k5), h * 11 / 84, k6)
        k7 = derivatives(z, rates)
        e = plus(plus(plus(ZERO, 71 / 57600, k1), -71 / 16695, k3), 71 / 1920, k4)
        e = plus(plus(plus(e, -17253 / 339200, k5), 22 / 525, k6), -1 / 40, k7)
        error = 1e-10
        for i in range(8):
            error = max(error, abs(h * e[i]) / (tolerance * (1 + max(abs(y[i]), abs(z[i])))))
        if error <= 1:
            q = plus(plus(ZERO, -12715105075 / 11282082432, k1), 87487479700 / 32700410799, k3)
            q = plus(plus(q, -10690763975 / 1880347072, k4), 701980252875 / 199316789632, k5)
            q = plus(plus(q, -1453857185 / 822651844, k6), 69997945 / 29380423, k7)
            end = min(LENGTH, int(t + h) + 1)
            for output in range(2):
                first = outputs(y)[output]
                change = outputs(z)[output] - first
                bend = h * outputs(k1)[output] - change
                cubic = change - h * outputs(k7)[output] - bend
                quartic = h * outputs(q)[output]
                for each in range(day, end):
                    s = (each - t) / h
                    r = 1 - s
                    into[output, each] = first + s * (change + r * (bend + s * (cubic + r * quartic)))
            y, k1, t, day = z, k7, t + h, end
        h *= min(5.0, max(0.25, 0.9 * error**-0.2))


@njit
def solve_all(rows: np.ndarray, tolerance: float, results: np.ndarray) -> None:
    for draw in range(len(rows)):
        solve(rows[draw], tolerance, results[draw])


serve(solve_all)
