"""SciPy's forms of bounds, constraints and callbacks, on problems with known answers."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
import scipy.optimize
from numpy.testing import assert_allclose
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, OptimizeResult
from scipy.sparse import csr_matrix

import edgewise

# Nocedal and Wright's example 16.4, as A x + B >= 0 and x >= 0.
A = np.array([[1.0, -2], [-1, -2], [-1, 2]])
B = np.array([2.0, 6, 2])
SOLUTION = [1.4, 1.7]


def bowl(x: np.ndarray) -> float:
    return float((x[0] - 1) ** 2 + (x[1] - 2.5) ** 2)


def recorded(fun: Callable[..., Any], points: list[np.ndarray]) -> Callable[..., Any]:
    def call(x: np.ndarray) -> Any:
        points.append(x)
        return fun(x)

    return call


@pytest.mark.parametrize(
    ("bounds", "expected"),
    [
        (None, [1, 2.5]),
        ([(None, 0.5), (3, np.inf)], [0.5, 3]),
        (np.array([[2, 2], [0, 1]]), [2, 1]),
        (Bounds([1.5, -np.inf], [4, 2], keep_feasible=True), [1.5, 2]),
        (Bounds(0, 2), [1, 2]),
    ],
)
def test_each_form_of_bounds(bounds: Any, expected: list[float]) -> None:
    result = scipy.optimize.minimize(bowl, [9, 9], method=edgewise.minimize, bounds=bounds)
    assert isinstance(result, OptimizeResult)
    assert (result.success, result.status, result.verdict) == (True, 0, "converged")
    assert_allclose(result.x, expected, atol=1e-6)
    assert result.fun == bowl(result.x)


@pytest.mark.parametrize(
    "constraints",
    [
        LinearConstraint(A, -B, np.inf),
        [LinearConstraint(csr_matrix(A[:2]), -B[:2]), LinearConstraint(-A[2], ub=B[2]), Bounds(0)],
    ],
)
def test_linear_constraints_hold_at_every_point_from_an_infeasible_start(constraints: Any) -> None:
    points: list[np.ndarray] = []
    result = edgewise.minimize(recorded(bowl, points), [9, 9], constraints=constraints)
    assert_allclose(result.x, SOLUTION, atol=1e-6)
    assert result.nfev == len(points) < 60
    assert (np.array(points) @ A.T + B).min() > -1e-9
    assert result.multipliers["constraints[0][0]"] == pytest.approx(0.8, rel=1e-3)


@pytest.mark.parametrize(
    "constraints",
    [
        NonlinearConstraint(lambda x: A @ x, -B, np.inf),
        tuple(
            {"type": "ineq", "fun": lambda x, i: A[i] @ x + B[i], "args": (i,)} for i in range(3)
        ),
        {"type": "eq", "fun": lambda x: A[0] @ x + B[0], "jac": lambda x: A[0]},
    ],
)
def test_each_form_of_nonlinear_constraints(constraints: Any) -> None:
    points: list[np.ndarray] = []
    result = scipy.optimize.minimize(
        recorded(bowl, points),
        [9, 9],
        method=edgewise.minimize,
        bounds=Bounds(0, 5),
        constraints=constraints,
    )
    assert_allclose(result.x, SOLUTION, atol=1e-4)
    assert result.success
    assert result.maxcv <= 1e-6
    assert result.nfev == len(points)
    assert np.max(points) <= 5


def test_keep_feasible_makes_a_hard_rule() -> None:
    points: list[np.ndarray] = []
    disc = NonlinearConstraint(lambda x: x @ x, -np.inf, 1, keep_feasible=True)
    result = edgewise.minimize(recorded(bowl, points), [0, 0], constraints=disc)
    assert max(x @ x for x in points) <= 1
    assert result.fun == pytest.approx((np.hypot(1, 2.5) - 1) ** 2, abs=1e-4)


def test_a_callback_of_x_sees_each_iterate() -> None:
    seen: list[np.ndarray] = []
    result = scipy.optimize.minimize(bowl, [9, 9], method=edgewise.minimize, callback=seen.append)
    values = [bowl(x) for x in seen]
    assert len(values) == result.nit
    assert values == sorted(values, reverse=True)


def raises_stop_iteration(intermediate_result: OptimizeResult) -> None:
    assert intermediate_result.fun == bowl(intermediate_result.x)
    if intermediate_result.nit == 2:
        raise StopIteration


@pytest.mark.parametrize("callback", [raises_stop_iteration, lambda x, state: state.nit == 2])
def test_a_callback_stops_the_run(callback: Callable[..., Any]) -> None:
    result = scipy.optimize.minimize(bowl, [9, 9], method=edgewise.minimize, callback=callback)
    assert (result.success, result.verdict) == (False, "interrupted")
    assert result.nit <= 3
    assert result.fun == bowl(result.x) < bowl(np.array([9, 9]))


@pytest.mark.parametrize(("option", "count"), [("maxfev", "nfev"), ("maxiter", "nit")])
def test_scipys_arguments_and_budgets(option: str, count: str) -> None:
    result = scipy.optimize.minimize(
        lambda x, shift: (scipy.optimize.rosen(x - shift), None),
        [0, 0],
        args=3.0,
        jac=True,
        tol=1e-6,
        method=edgewise.minimize,
        options={option: 12},
    )
    assert (result.success, result.verdict) == (False, "budget")
    assert 12 <= result[count] <= 13


def test_integers_steps_and_logarithmic_scales() -> None:
    result = edgewise.minimize(
        lambda x: (x[0] - 2.4) ** 2 + (x[1] - 0.33) ** 2 + np.log10(x[2] / 1e-4) ** 2,
        [0, 0, 1],
        bounds=[(0, 6), (0, 1), (1e-9, 1e3)],
        integrality=[1, 0, 0],
        steps=[0, 0.05, 0],
        scale=[None, None, "log"],
    )
    assert result.x[:2].tolist() == [2, 0.35]
    assert result.x[2] == pytest.approx(1e-4, rel=1e-3)


def test_least_squares_fits_a_decay_without_leaving_its_bounds() -> None:
    t = np.linspace(0, 4, 9)

    def residuals(x: np.ndarray, data: np.ndarray, *, offset: float) -> np.ndarray:
        assert (x >= 0).all()
        return x[0] * np.exp(-x[1] * t) + offset - data

    data = 2 * np.exp(-0.7 * t) + 1 + 0.01 * np.cos(5 * t)
    shared = {"bounds": (0, [10, 5]), "args": (data,), "kwargs": {"offset": 1}}
    fit = edgewise.least_squares(residuals, [-1, 1], **shared)
    reference = scipy.optimize.least_squares(residuals, [1, 1], **shared)
    assert_allclose(fit.x, reference.x, atol=1e-5)
    assert_allclose(fit.fun, residuals(fit.x, data, offset=1))
    assert fit.cost == pytest.approx(reference.cost)
    assert fit.nfev < 100


def test_an_empty_region_is_a_verdict_with_its_conflict() -> None:
    result = edgewise.least_squares(
        pytest.fail, [0, 0], bounds=(0, 1), constraints=LinearConstraint([1, 1], 3)
    )
    assert (result.success, result.verdict, result.nfev) == (False, "infeasible", 0)
    assert "constraints[0]" in result.conflict
    assert np.isnan(result.x).all()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"bounds": [(0, 1)] * 3}, "expected 2 entries"),
        ({"bounds": Bounds(np.nan, 1)}, "NaN"),
        ({"constraints": LinearConstraint([1, 1, 1], 1)}, "3 columns"),
        ({"constraints": {"type": "less", "fun": bowl}}, "'eq' or 'ineq'"),
        ({"integrality": [2, 0]}, "integrality"),
        ({"max_evals": 5}, "max_evaluations"),
        ({"scale": "log"}, "positive lower bound"),
    ],
)
def test_bad_input_is_refused_before_any_evaluation(arguments: dict[str, Any], words: str) -> None:
    with pytest.raises(ValueError, match=words):
        edgewise.minimize(pytest.fail, [1, 1], **arguments)


def test_two_pairs_of_bounds_are_not_taken_for_lower_and_upper() -> None:
    with pytest.raises(ValueError, match="pass Bounds"):
        edgewise.least_squares(pytest.fail, [1, 1], bounds=[(0, 1), (2, 3)])
