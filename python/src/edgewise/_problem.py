"""A problem in SciPy's terms, and the study that the solver makes of it."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

from edgewise import _region
from edgewise._black_box import Function, numbers
from edgewise._child import Json
from edgewise._region import Vector

Constraint: TypeAlias = LinearConstraint | NonlinearConstraint | Bounds | Mapping[str, Any]
ConstraintsLike: TypeAlias = Constraint | Iterable[Constraint] | None
Earlier = Iterable[tuple[ArrayLike, ArrayLike | None]]


@dataclass(frozen=True)
class Limited:
    """The constraint lower <= function(x) <= upper."""

    name: str
    function: Function
    lower: Any
    upper: Any


@dataclass
class Problem:
    """The outputs come in blocks: the objective or the residuals, then each soft constraint."""

    variables: list[Json]
    is_fit: bool = False
    identity: Json = field(default_factory=dict)
    earlier: list[Json] = field(default_factory=list)
    tolerance: float | None = None
    rows: list[Json] = field(default_factory=list)
    soft: list[Limited] = field(default_factory=list)
    hard: list[Limited] = field(default_factory=list)
    measured: Sequence[tuple[float | None, float | None]] = ()

    def constrain(self, constraints: ConstraintsLike) -> None:
        if isinstance(constraints, LinearConstraint | NonlinearConstraint | Bounds | Mapping):
            constraints = [constraints]
        for k, constraint in enumerate(constraints or ()):
            self._add(f"constraints[{k}]", constraint)

    def identify_constraints(self) -> None:
        """Lets a journal notice a change in the functions whose values it stores."""
        if self.soft:
            self.identity["constraints"] = " ".join(each.function.identity() for each in self.soft)

    def remember(self, earlier: Earlier) -> None:
        """Takes results from before the run; a value of None is a failure."""
        self.earlier = [
            {"x": numbers(x), "outputs": [] if value is None else numbers(value)}
            for x, value in earlier
        ]

    def names(self) -> list[str]:
        return [variable["name"] for variable in self.variables]

    def rules(self, x: Vector) -> list[float]:
        """Returns the values of the hard constraints."""
        return [value for rule in self.hard for value in rule.function(x)]

    def known_sizes(self, journal: "str | os.PathLike[str] | None") -> list[int] | None:
        """Returns the size of each block, if that takes no evaluation."""
        if not self.is_fit and not self.soft:
            return [1 + len(self.measured)]
        widths = [len(result["outputs"]) for result in self.earlier if result["outputs"]]
        if widths and not self.soft:
            return widths[:1]
        stored = _outputs_of(journal)
        sizes = [sum(name.startswith(each.name) for name in stored) for each in self.soft]
        sizes.insert(0, len(stored) - sum(sizes))
        return sizes if all(sizes) and self._outputs(sizes) == stored else None

    def probe(self) -> Json:
        """Returns a study with the same first point, for which the sizes need not be known."""
        return {**self._linear_part(), "nonlinear": list(self._hard_rules()), "probe": True}

    def study(self, sizes: list[int]) -> Json:
        outputs = self._outputs(sizes)
        return {
            **self._linear_part(),
            "outputs": outputs,
            "residuals": sizes[0] if self.is_fit else None,
            "nonlinear": [*self._soft_rules(sizes), *self._hard_rules()],
            "earlier": [self._completed(result, sizes) for result in self.earlier],
        }

    def _linear_part(self) -> Json:
        return {"variables": self.variables, "rows": self.rows, "identity": self.identity}

    def _add(self, name: str, constraint: Constraint) -> None:
        n = len(self.variables)
        if isinstance(constraint, Bounds):
            constraint = LinearConstraint(np.eye(n), constraint.lb, constraint.ub)
        if isinstance(constraint, LinearConstraint):
            self.rows += _region.rows(name, constraint, n)
        elif isinstance(constraint, NonlinearConstraint):
            limited = Limited(name, Function(constraint.fun), constraint.lb, constraint.ub)
            if np.any(constraint.keep_feasible) != np.all(constraint.keep_feasible):
                raise ValueError(f"{name}: keep_feasible must be the same for all components")
            (self.hard if np.any(constraint.keep_feasible) else self.soft).append(limited)
        elif isinstance(constraint, Mapping):
            self.soft.append(_from_dictionary(name, constraint))
        else:
            raise TypeError(f"{name} is no LinearConstraint, NonlinearConstraint or dictionary")

    def _outputs(self, sizes: list[int]) -> list[str]:
        if self.is_fit:
            names = [f"residuals[{i}]" for i in range(sizes[0])]
        else:
            names = ["objective", *(f"limits[{i}]" for i in range(len(self.measured)))]
        for each, size in zip(self.soft, sizes[1:], strict=True):
            names += [_region.component(each.name, i, size) for i in range(size)]
        return [] if names == ["objective"] else names

    def _soft_rules(self, sizes: list[int]) -> Iterator[Json]:
        sides = [(f"limits[{i}]", low, high, 1) for i, (low, high) in enumerate(self.measured)]
        for each, size in zip(self.soft, sizes[1:], strict=True):
            sides.append((each.name, each.lower, each.upper, size))
        for k, rule in _components(sides):
            first = sizes[0] - len(self.measured)
            yield {**rule, "output": first + k, "tolerance": self.tolerance}

    def _hard_rules(self) -> Iterator[Json]:
        start = np.array([variable["start"] for variable in self.variables])
        sides = [(r.name, r.lower, r.upper, len(r.function(start))) for r in self.hard]
        return ({**rule, "rule": k} for k, rule in _components(sides))

    def _completed(self, result: Json, sizes: list[int]) -> Json:
        """Adds the constraints' values to an earlier result that has only the objective's."""
        outputs = result["outputs"]
        if len(outputs) not in (0, sizes[0], sum(sizes)):
            raise ValueError(f"an earlier result has {len(outputs)} values, not {sizes[0]}")
        if len(outputs) == sizes[0]:
            x = np.array(result["x"])
            outputs = outputs + [value for each in self.soft for value in each.function(x)]
        return {**result, "outputs": outputs}


def _components(sides: Iterable[tuple[str, Any, Any, int]]) -> Iterator[tuple[int, Json]]:
    """Yields each component that has a limit, with its position among all."""
    position = 0
    for name, lower, upper, size in sides:
        for i, (low, high) in enumerate(
            zip(*_region.limits(lower, upper, size, name), strict=True)
        ):
            if np.isfinite(low) or np.isfinite(high):
                yield position, {"name": _region.component(name, i, size), "min": low, "max": high}
            position += 1


def _from_dictionary(name: str, constraint: Mapping[str, Any]) -> Limited:
    kind = str(constraint.get("type")).lower()
    if kind not in ("eq", "ineq") or "fun" not in constraint:
        raise ValueError(f"{name} needs a 'fun', and a 'type' of 'eq' or 'ineq'")
    function = Function(constraint["fun"], tuple(constraint.get("args", ())))
    return Limited(name, function, 0, 0 if kind == "eq" else np.inf)


def _outputs_of(journal: "str | os.PathLike[str] | None") -> list[str]:
    """Returns the outputs that a journal's header names. The solver judges the rest of it."""
    if journal is None:
        return []
    try:
        with open(journal, encoding="utf-8-sig") as lines:
            return [str(name) for name in json.loads(lines.readline())["outputs"]]
    except (OSError, ValueError, LookupError, TypeError):
        return []
