"""Measures what the Python package costs for each run and for each evaluation, in CPU time.

The function is nearly free and the search has no model. The cost of an evaluation is the difference
between a long run and a run of one. The same search on a formula, in Java alone, gives the part of
that which is the search's own work and Java's compiling. The rest is the bridge's.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from scipy.optimize import Bounds

import edgewise

JAR = os.environ.get("EDGEWISE_JAR") or Path(edgewise.__file__).with_name("edgewise.jar")


def valley(x: np.ndarray) -> float:
    return float(1e4 * (x[1] - x[0] ** 2) ** 2 + (1 - x) @ (1 - x))


def through_python(start: np.ndarray, budget: int) -> int:
    result = edgewise.minimize(
        valley, start, bounds=Bounds(-5, 5), search="none", max_evaluations=budget
    )
    return int(result.nfev)


def in_java(start: np.ndarray, budget: int) -> int:
    squares = " + ".join(f"(1 - x{j})^2" for j in range(start.size))
    lines = ["[objective]", f'minimize = "1e4 (x1 - x0^2)^2 + {squares}"', "[variables]"]
    lines += [f"x{j} = {{ min = -5, max = 5, start = {x} }}" for j, x in enumerate(start)]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "valley.toml")
        file.write_text("\n".join(lines))
        flags = ["--search=none", f"--max-evaluations={budget}", "--json", "--quiet"]
        command = ["java", "-XX:+UseSerialGC", "-jar", JAR, "solve", file, *flags]
        return int(json.loads(subprocess.check_output(command))["evaluations"])


def costs(run: Callable[[int], int], budget: int) -> tuple[float, float]:
    """Returns the seconds for a run of one evaluation, and the milliseconds for each further."""
    before = sum(os.times()[:4])
    run(1)
    short = sum(os.times()[:4]) - before
    count = run(budget)
    long = sum(os.times()[:4]) - before - short
    return short, 1e3 * (long - short) / (count - 1)


if __name__ == "__main__":
    budget = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    print("variables, start (s), through Python (ms), in Java alone (ms), bridge (ms)")
    for variables in (10, 50):
        x0 = np.linspace(-2, -1, variables)
        start, whole = costs(partial(through_python, x0), budget)
        _, search = costs(partial(in_java, x0), budget)
        print(f"{variables}, {start:.1f}, {whole:.2f}, {search:.2f}, {whole - search:.2f}")
