"""Fits a job of sird-notified by SciPy's differential evolution over odeint, at their defaults."""
import json
import sys

import numpy as np
from scipy.integrate import odeint
from scipy.optimize import differential_evolution

with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)

fixed = job["parameters"]
world = job["inputs"]["world_infected"]
notified, deaths = (np.array(job["observed"][name]) for name in ("notified", "D"))
days = np.arange(len(notified), dtype=float)
last = len(world) - 1


def objective(values: np.ndarray) -> float:
    p = dict(zip(job["free"], values.tolist()))
    t_i, t_f, r, e, theta = p["t_i"], p["t_f"], p["r"], p["e"], p["theta"]
    b = p["b"] / fixed["N"]
    g = (1 - p["m"]) / (p["tau1"] + p["tau3"])
    d = p["m"] / (p["tau1"] + p["tau2"])

    def derivatives(y: np.ndarray, t: float) -> tuple[float, float, float]:
        s, i, _ = y.tolist()
        a = 1 if t < t_i else r if t >= t_f else 1 - (1 - r) * (t - t_i) / (t_f - t_i)
        day = int(t)
        abroad = world[last] if day >= last else world[day] + (t - day) * (world[day + 1] - world[day])
        infections = a * b * s * i
        return -infections, infections + e * abroad - (g + d) * i, d * i

    infected = fixed["notified0"] / theta
    y = odeint(derivatives, (fixed["N"] - infected, infected, fixed["D0"]), days)
    pairs = ((theta * y[:, 1], notified), (y[:, 2], deaths))
    return sum(np.linalg.norm(model - seen) / np.linalg.norm(seen) for model, seen in pairs)


found = differential_evolution(objective, list(job["free"].values()), seed=job["seed"])
print(json.dumps({"objective": found.fun, "evaluations": found.nfev}))
