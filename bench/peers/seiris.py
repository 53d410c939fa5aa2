"""What the Python peers share: the model's constants, and the loop over orders."""
import sys
import time
from typing import Callable

import numpy as np

LENGTH = 121


def constants(row: list[float]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The rates that depend on parameters alone, and the initial state."""
    nq = row[1] * row[0]
    nc = row[0] - nq
    onset = 1 / row[8]
    rates = (
        1 / nq if nq else 0.0, 1 / nc if nc else 0.0, row[4], row[5], 1 / row[2], row[3], row[7],
        onset, row[6] * onset, (1 - row[6]) * onset,
        1 / row[9], 1 / row[10], 1 / row[11], 1 / row[12],
    )
    return rates, (nq - row[1], row[1], 0.0, 0.0, nc - (1 - row[1]), 1 - row[1], 0.0, 0.0)


def derivatives(y: tuple[float, ...], rates: tuple[float, ...]) -> tuple[float, ...]:
    sq, eq, irq, inq, sc, ec, irc, inc = y
    per_nq, per_nc, b_q, b_c, f_q, f_c, mu, onset, told, untold, rq, nq, rc, nc = rates
    pq = (irq + mu * inq) * per_nq
    pc = (irc + mu * inc) * per_nc
    force = b_q * pq + b_c * pc
    xq = force * ((1 - pq) * (sq * f_q))
    xc = force * ((1 - pc) * (sc * f_c))
    return (
        -xq, xq - onset * eq, told * eq - rq * irq, untold * eq - nq * inq,
        -xc, xc - onset * ec, told * ec - rc * irc, untold * ec - nc * inc,
    )


def serve(solve_all: Callable[[np.ndarray, float, np.ndarray], None]) -> None:
    for order in sys.stdin:
        tolerance, rows_name, results_name = order.split()
        rows = np.fromfile(rows_name).reshape(-1, 13)
        results = np.full((len(rows), 2, LENGTH), np.nan)
        began = time.perf_counter()
        solve_all(rows, float(tolerance), results)
        seconds = time.perf_counter() - began
        results.tofile(results_name)
        print(seconds, flush=True)
