"""SciPy's forms of variables, bounds and linear constraints, as the solver's messages."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import Bounds, LinearConstraint
from scipy.sparse import csr_matrix

from edgewise._child import Json

Vector = NDArray[np.float64]
BoundsLike: TypeAlias = Bounds | Sequence[Sequence[float | None]] | NDArray[Any] | None


def variables(
    x0: ArrayLike,
    bounds: BoundsLike,
    *,
    integrality: ArrayLike | None = None,
    steps: ArrayLike | None = None,
    scale: Any = None,
    names: Sequence[str] | None = None,
) -> list[Json]:
    start = np.atleast_1d(np.asarray(x0, dtype=float))
    if start.ndim != 1 or start.size == 0 or not np.isfinite(start).all():
        raise ValueError("x0 must be a vector of finite numbers")
    n = start.size
    if names is not None and len(names) != n:
        raise ValueError(f"names has {len(names)} entries, but x0 has {n}")
    lower, upper = _bounds(bounds, n)
    kinds, step_sizes = _each(integrality, n, "integrality"), _each(steps, n, "steps")
    scales = _each(scale, n, "scale")
    return [
        {
            "name": f"x[{j}]" if names is None else str(names[j]),
            "start": start[j],
            "min": lower[j],
            "max": upper[j],
            "step": _step(kinds[j], step_sizes[j]),
            **_scale(scales[j]),
        }
        for j in range(n)
    ]


def rows(name: str, constraint: LinearConstraint, n: int) -> list[Json]:
    dense_or_sparse: Any = constraint.A
    matrix = csr_matrix(dense_or_sparse, dtype=np.float64, copy=True)
    matrix.sum_duplicates()
    m, columns = matrix.shape
    if columns != n:
        raise ValueError(f"{name} has {columns} columns, but x0 has {n} entries")
    if not np.isfinite(matrix.data).all():
        raise ValueError(f"{name} has a coefficient that is not finite")
    lower, upper = limits(constraint.lb, constraint.ub, m, name)
    return [
        {
            "name": component(name, i, m),
            "columns": matrix.indices[matrix.indptr[i] : matrix.indptr[i + 1]].tolist(),
            "values": matrix.data[matrix.indptr[i] : matrix.indptr[i + 1]].tolist(),
            "min": lower[i],
            "max": upper[i],
        }
        for i in range(m)
    ]


def limits(lower: Any, upper: Any, size: int, name: str) -> tuple[list[float], list[float]]:
    """Returns a number for each component and side, where None is no limit."""
    low = [-np.inf if each is None else float(each) for each in _each(lower, size, name)]
    high = [np.inf if each is None else float(each) for each in _each(upper, size, name)]
    if not all(a < np.inf and b > -np.inf for a, b in zip(low, high, strict=True)):
        raise ValueError(f"{name}: a limit is NaN, or infinite on the wrong side")
    return low, high


def component(name: str, index: int, size: int) -> str:
    return name if size == 1 else f"{name}[{index}]"


def _bounds(bounds: BoundsLike, n: int) -> tuple[list[float], list[float]]:
    if bounds is None:
        return limits(None, None, n, "bounds")
    if isinstance(bounds, Bounds):
        return limits(bounds.lb, bounds.ub, n, "bounds")
    pairs = list(bounds)
    if not all(hasattr(pair, "__len__") and len(pair) == 2 for pair in pairs):
        raise ValueError("bounds must be a Bounds, or a (min, max) pair for each variable")
    return limits([pair[0] for pair in pairs], [pair[1] for pair in pairs], n, "bounds")


def _each(values: Any, size: int, name: str) -> list[Any]:
    """Returns an entry for each component, where a single one stands for all."""
    entries: list[Any] = np.ravel(np.asarray(values, dtype=object)).tolist()
    if len(entries) not in (1, size):
        raise ValueError(f"{name}: expected {size} entries, found {len(entries)}")
    return entries * size if len(entries) == 1 else entries


def _step(kind: Any, step: Any) -> float | None:
    if kind not in (None, 0, 1):
        raise ValueError("integrality must be 0 for continuous or 1 for integer")
    if step and not (np.isfinite(step) and step > 0):
        raise ValueError("steps must be positive, or 0 for continuous")
    if kind and step and step != round(step):
        raise ValueError(f"an integer variable cannot have the step {step}")
    return float(step or kind or 0) or None


def _scale(scale: Any) -> Json:
    if isinstance(scale, str) and scale == "log":
        return {"log": True}
    if scale is not None and (isinstance(scale, str) or not 0 < scale < np.inf):
        raise ValueError("scale must be a positive number, 'log' or None")
    return {"scale": None if scale is None else float(scale)}
