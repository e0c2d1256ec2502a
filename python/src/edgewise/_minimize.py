"""Functions with the signatures of SciPy's."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import Bounds, OptimizeResult

from edgewise import _options, _region
from edgewise._black_box import Function
from edgewise._problem import ConstraintsLike
from edgewise._region import BoundsLike
from edgewise._run import Callback, solve


def minimize(
    fun: Callable[..., ArrayLike],
    x0: ArrayLike,
    args: object = (),
    *,
    bounds: BoundsLike = None,
    constraints: ConstraintsLike = (),
    callback: Callback | None = None,
    jac: object = None,
    hess: object = None,
    hessp: object = None,
    **options: Any,
) -> OptimizeResult:
    """Minimizes fun(x, *args), which is never called outside the bounds and linear constraints.

    It can be the `method` of `scipy.optimize.minimize`. An exception of `fun` is a failed
    evaluation, and the first one's traceback is a warning. Ctrl-C returns the best point so far.

    Args:
        fun: Returns one number.
        x0: The start, which need not be feasible.
        args: Further arguments of `fun`.
        bounds: A `Bounds`, or a (min, max) pair for each variable, where None is no bound.
        constraints: Each a `LinearConstraint`, a `NonlinearConstraint` or a dictionary. Trial
            points may break the last two, except one that has `keep_feasible`.
        callback: Called after each iteration, as `callback(intermediate_result)`, `callback(x)`
            or `callback(x, state)`. It may raise `StopIteration`.
        jac: If True, `fun` returns its value and a gradient. No derivative is used.
        hess: Not used.
        hessp: Not used.
        **options: `integrality`, `steps`, `scale`, `names`, `evaluations`, `executor`, `version`,
            and the flags of `edgewise solve`, such as `max_evaluations`, `workers` and `journal`.

    Returns:
        `x`, `fun`, `success`, `status`, `message`, `nfev`, `nit` and `maxcv`; the status as a word
        in `verdict`; and the other members of the command line's JSON result.

    Raises:
        ValueError: If the problem, an option or the journal is refused.
        EdgewiseError: If Java is missing.
    """
    if type(fun).__name__ == "MemoizeJac":
        # SciPy's wrapper for jac=True keeps its last value, which several workers would mix up.
        fun, jac = vars(fun)["fun"], True
    objective = Function(fun, _arguments(args), returns_gradient=jac is True)
    settings = _options.gather(options)
    return solve(
        objective, _options.take_problem(x0, bounds, constraints, settings), callback, settings
    )


def least_squares(
    fun: Callable[..., ArrayLike],
    x0: ArrayLike,
    jac: object = None,
    bounds: BoundsLike | tuple[ArrayLike, ArrayLike] = None,
    *,
    constraints: ConstraintsLike = (),
    args: object = (),
    kwargs: Mapping[str, Any] | None = None,
    callback: Callback | None = None,
    **options: Any,
) -> OptimizeResult:
    """Minimizes the sum of the squares of the vector fun(x, *args, **kwargs).

    The search models each residual, so it needs fewer evaluations than `minimize` on their sum.
    The arguments are those of `minimize`, except that two `bounds` are (lower, upper), as in
    `scipy.optimize.least_squares`. In the result `fun` is the residuals, and `cost` is half the
    sum of their squares.
    """
    settings = _options.gather(options)
    if settings.pop("loss", "linear") != "linear":
        raise ValueError("loss must be 'linear'; transform the residuals for another")
    problem = _options.take_problem(x0, _fit_bounds(bounds, np.size(x0)), constraints, settings)
    problem.is_fit = True
    return solve(Function(fun, _arguments(args), kwargs or {}), problem, callback, settings)


def _arguments(args: object) -> tuple[Any, ...]:
    return args if isinstance(args, tuple) else (args,)


def _fit_bounds(bounds: Any, n: int) -> Any:
    if bounds is None or isinstance(bounds, Bounds) or len(bounds) != 2:
        return bounds
    lower, upper = _region.limits(bounds[0], bounds[1], n, "bounds")
    # With two variables, a list of (min, max) pairs has the same shape, and another meaning.
    if n == 2 and np.ndim(bounds[0]) == np.ndim(bounds[1]) == 1:
        is_pairs = isinstance(bounds, list) and isinstance(bounds[0], tuple)
        if is_pairs or not np.less(lower, upper).all():
            raise ValueError("bounds could be pairs or (lower, upper): pass Bounds(lower, upper)")
    return Bounds(lower, upper)
