"""Keyword options, as the flags of `edgewise solve` and the parts of a problem."""

import os
from datetime import timedelta
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from edgewise import _region
from edgewise._problem import ConstraintsLike, Problem
from edgewise._region import BoundsLike

# SciPy's names for our options, and our name for a flag that is a word of Python.
ALIASES = {
    "maxfev": "max_evaluations",
    "maxfun": "max_evaluations",
    "max_nfev": "max_evaluations",
    "tol": "step_tolerance",
    "xtol": "step_tolerance",
    "xatol": "step_tolerance",
    "fatol": "value_tolerance",
    "f_target": "target",
    "catol": "constraint_tolerance",
    "feasibility_tol": "constraint_tolerance",
    "x_scale": "scale",
    "asynchronous": "async",
}


def gather(keywords: dict[str, Any]) -> dict[str, Any]:
    """Returns the options that are set, those of an `options` dictionary too, by our names."""
    given = {**keywords, **(keywords.get("options") or {}), "options": None}
    # Any other name for the tolerance is more specific than tol, and wins.
    ordered = sorted(given.items(), key=lambda option: option[0] != "tol")
    return {ALIASES.get(name, name): value for name, value in ordered if value is not None}


def take_problem(
    x0: ArrayLike, bounds: BoundsLike, constraints: ConstraintsLike, options: dict[str, Any]
) -> Problem:
    """Returns the problem, and removes the options that are part of it."""
    shape = {name: options.pop(name, None) for name in ("integrality", "steps", "scale", "names")}
    problem = Problem(_region.variables(x0, bounds, **shape))
    problem.identity["version"] = str(options.pop("version", ""))
    if "constraint_tolerance" in options:
        problem.tolerance = float(options.pop("constraint_tolerance"))
    problem.constrain(constraints)
    if "journal" in options:
        problem.identify_constraints()
    problem.remember(options.pop("evaluations", ()))
    return problem


def flags(options: dict[str, Any]) -> list[str]:
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if not isinstance(value, bool | np.bool_):
            words.append(f"{flag}={_word(value)}")
        elif value:
            words.append(flag)
    return words


def _word(value: Any) -> str:
    if isinstance(value, timedelta):
        return str(value.total_seconds())
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)
