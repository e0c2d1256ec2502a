"""The user's functions as one black box, whose outputs are the objective's and the constraints'."""

import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from edgewise import _identity
from edgewise._child import Json
from edgewise._region import Vector


@dataclass(frozen=True)
class Function:
    """A function of x with its further arguments, which can be sent to another process."""

    fun: Callable[..., Any]
    args: tuple[Any, ...] = ()
    kwargs: Mapping[str, Any] = field(default_factory=dict)
    returns_gradient: bool = False

    def __post_init__(self) -> None:
        if not callable(self.fun):
            raise TypeError(f"expected a function, not {self.fun!r}")

    def __call__(self, x: Vector) -> list[float]:
        value = self.fun(x.copy(), *self.args, **self.kwargs)
        return numbers(value[0] if self.returns_gradient else value)

    def identity(self) -> str:
        """Returns a digest of what a journal can see of it: its source and its arguments."""
        return _identity.digest([self.fun, self.args, self.kwargs])


@dataclass(frozen=True)
class Outcome:
    """What each function gave at a point, or why there is nothing."""

    blocks: tuple[list[float], ...] = ()
    failure: str | None = None

    def sizes(self) -> list[int]:
        return [len(block) for block in self.blocks]

    def message(self, sizes: list[int]) -> Json:
        """Returns it for the solver, which expects so many values of each function."""
        if self.failure is not None:
            return {"failure": self.failure}
        if self.sizes() != sizes:
            return {"failure": f"the functions returned {self.sizes()} values, not {sizes}"}
        return {"outputs": [value for block in self.blocks for value in block]}


def evaluate(functions: tuple[Callable[[Vector], list[float]], ...], x: Vector) -> Outcome:
    """Calls the functions. An exception is a failure, whose cause is its traceback."""
    try:
        return Outcome(tuple(function(x) for function in functions))
    except Exception as error:
        return failure(error)


def failure(error: BaseException) -> Outcome:
    """Returns the failure that an exception stands for, without this module's frames."""
    frames = error.__traceback__
    while frames is not None and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    return Outcome(failure="".join(traceback.format_exception(type(error), error, frames)).strip())


def numbers(value: Any) -> list[float]:
    if value is None or np.iscomplexobj(value):
        raise TypeError(f"expected real numbers, but got {value!r}")
    values: list[float] = np.asarray(value, dtype=float).ravel().tolist()
    return values
