"""The solver's JSON result, as SciPy's OptimizeResult."""

import numpy as np
from scipy.optimize import OptimizeResult

from edgewise._child import Json
from edgewise._problem import Problem

# A status is a verdict's position here; SciPy's users expect a number, and 0 for success.
VERDICTS = (
    "converged",
    "budget",
    "stalled",
    "target",
    "interrupted",
    "infeasible",
    "unsatisfied",
    "unbounded",
    "failed",
)
RENAMED = ("status", "reason", "objective", "x", "evaluations", "iterations", "violation")


def final(result: Json, problem: Problem) -> OptimizeResult:
    verdict = result["status"]
    point = result["x"] or {}
    value = result["objective"]
    members = {name: member for name, member in result.items() if name not in RENAMED}
    members.update(
        x=np.array([point.get(name, np.nan) for name in problem.names()], dtype=float),
        fun=np.nan if value is None else value,
        success=verdict in ("converged", "target"),
        status=VERDICTS.index(verdict),
        verdict=verdict,
        message=result["reason"],
        nfev=result["evaluations"],
        nit=result["iterations"],
        maxcv=result.get("violation", 0.0) if point else np.nan,
    )
    if problem.is_fit:
        outputs = result.get("outputs", {})
        residuals = [value for name, value in outputs.items() if name.startswith("residuals")]
        members.update(cost=members["fun"] / 2, fun=np.array(residuals))
    return _of(members)


def intermediate(iteration: Json, problem: Problem) -> OptimizeResult:
    value = iteration["objective"]
    return _of(
        {
            "x": np.array(iteration["x"]),
            "nit": iteration["iterations"],
            "nfev": iteration["evaluations"],
            "step": iteration["step"],
            **({"cost": value / 2} if problem.is_fit else {"fun": value}),
        }
    )


def _of(members: Json) -> OptimizeResult:
    result = OptimizeResult()
    result.update(members)
    return result
