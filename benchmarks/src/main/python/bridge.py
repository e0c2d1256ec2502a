"""Measures what the Python package costs for each run and for each evaluation.

The function is nearly free and the search has no model. The cost of an evaluation is the difference
between a long run and a run of one, so it includes the search's own work and Java's compiling, and
is an upper bound on that of the pipes, the JSON and the Python loop.
"""

import os
import sys
import time

import numpy as np
from scipy.optimize import Bounds

import edgewise


def valley(x: np.ndarray) -> float:
    return float(1e4 * (x[1] - x[0] ** 2) ** 2 + (1 - x) @ (1 - x))


def run(variables: int, workers: int, budget: int) -> np.ndarray:
    """Returns the evaluations, the seconds on the clock, and those of both processes' CPU."""
    clock, cpu = time.perf_counter(), sum(os.times()[:4])
    result = edgewise.minimize(
        valley,
        np.linspace(-2, -1, variables),
        bounds=Bounds(-5, 5),
        search="none",
        workers=workers,
        max_evaluations=budget,
    )
    return np.array([result.nfev, time.perf_counter() - clock, sum(os.times()[:4]) - cpu])


if __name__ == "__main__":
    budget = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    print("variables, workers, evaluations, start (CPU s), evaluation (CPU ms), (clock ms)")
    for variables, workers in [(10, 1), (10, 4), (50, 1)]:
        start = run(variables, workers, 1)
        count, clock, cpu = run(variables, workers, budget) - start
        costs = f"{start[2]:.2f}, {1e3 * cpu / count:.2f}, {1e3 * clock / count:.2f}"
        print(f"{variables}, {workers}, {count + 1:.0f}, {costs}", flush=True)
