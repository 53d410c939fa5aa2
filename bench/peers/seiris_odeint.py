"""SciPy's odeint, as the studies used it. Python's own floats are faster than NumPy's here."""
import numpy as np
from scipy.integrate import odeint

from seiris import LENGTH, constants, derivatives, serve

DAYS = np.arange(LENGTH, dtype=float)


def solve_all(rows: np.ndarray, tolerance: float, results: np.ndarray) -> None:
    for row, into in zip(rows.tolist(), results):
        rates, start = constants(row)
        y = odeint(
            lambda y, _: derivatives(y.tolist(), rates), start, DAYS, rtol=tolerance, atol=tolerance
        )
        into[1] = y[:, 2] + y[:, 6]
        into[0] = into[1] + y[:, 3] + y[:, 7]


serve(solve_all)
