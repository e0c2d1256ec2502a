"""Measures what the Python package adds to each evaluation: its pipes, its JSON and its loop.

The function is cheap and the search has no model, so the time between two calls is an upper bound
on the bridge's cost. It includes the search's own work, and Java's warming up.
"""

import time

import numpy as np
from scipy.optimize import Bounds, rosen

import edgewise

EVALUATIONS = 10_000


def measure(variables: int, workers: int) -> None:
    calls: list[float] = []
    inside: list[float] = []

    def timed(x: np.ndarray) -> float:
        began = time.perf_counter()
        value = float(rosen(x))
        calls.append(began)
        inside.append(time.perf_counter() - began)
        return value

    started = time.perf_counter()
    edgewise.minimize(
        timed,
        np.full(variables, -1.2),
        bounds=Bounds(-5, 5),
        search="none",
        workers=workers,
        max_evaluations=EVALUATIONS,
    )
    each = (max(calls) - min(calls) - sum(inside)) / (len(calls) - 1)
    print(
        f"| {variables} | {workers} | {len(calls)} | {calls[0] - started:.2f} | {each * 1e3:.2f} |"
    )


if __name__ == "__main__":
    print("| Variables | Workers | Evaluations | Start, s | Each evaluation, ms |")
    for case in [(10, 1), (100, 1), (10, 4)]:
        measure(*case)
