"""A run whose evaluations the caller makes."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from numpy.typing import ArrayLike
from scipy.optimize import OptimizeResult

from edgewise import _options, _result
from edgewise._black_box import Outcome, evaluate, failure, numbers
from edgewise._problem import ConstraintsLike
from edgewise._region import BoundsLike, Vector
from edgewise._session import Session, Trial


class Optimizer:
    """Hands out points by `ask`, and takes their values by `tell`, in any order.

    Up to `workers` trials are open at a time. With `asynchronous=True` each value frees a place,
    however late the others are. With a `journal` each value is on the disk when `tell` returns,
    and a new optimizer with the same arguments asks for the trials that were open.

    The arguments are those of `minimize`, without the function. `limits` has a (min, max) pair for
    each quantity that is measured with the objective and must stay within limits.
    """

    def __init__(
        self,
        x0: ArrayLike,
        *,
        bounds: BoundsLike = None,
        constraints: ConstraintsLike = (),
        limits: Sequence[tuple[float | None, float | None]] = (),
        **options: Any,
    ) -> None:
        settings = _options.gather(options)
        self._problem = _options.take_problem(x0, bounds, constraints, settings)
        self._problem.measured = limits
        self._pending: dict[int, Trial] = {}
        self._is_closed = False
        self._session = Session(self._problem, settings)
        try:
            self._session.begin(partial(self._outcome, [0.0] * (1 + len(limits))))
            self._update()
        except BaseException:
            self.close()
            raise

    @property
    def finished(self) -> bool:
        """Whether the run has ended, given what was told so far."""
        self._update()
        return self._session.result is not None

    @property
    def pending(self) -> list[Trial]:
        """The trials that were asked for and not yet told, oldest first."""
        return list(self._pending.values())

    def ask(self) -> list[Trial]:
        """Returns the new trials; none if the run is finished, or waits for a pending one."""
        if self.finished:
            return []
        trials, self._session.trials = self._session.trials, []
        self._pending.update((trial.number, trial) for trial in trials)
        return trials

    def tell(self, trial: Trial | int, value: ArrayLike | Exception | None) -> None:
        """Tells the value of a trial or its number, followed by those for any `limits`.

        None, NaN and an exception are failed evaluations.
        """
        number = trial.number if isinstance(trial, Trial) else trial
        if self.finished:
            raise ValueError("the run has ended")
        if number not in self._pending:
            raise ValueError(f"trial {number} was not asked for, or was told already")
        asked = self._pending[number]
        if value is None:
            outcome = Outcome(failure="no value was told")
        elif isinstance(value, Exception):
            outcome = failure(value)
        else:
            outcome = self._outcome(numbers(value), asked.x)
        self._session.tell([(asked, outcome)])
        del self._pending[number]
        self._update()

    def stop(self) -> OptimizeResult:
        """Ends the run unless it is finished, and returns its result. Every told value counts."""
        if not self.finished:
            self._session.stop()
        return self.result()

    def result(self) -> OptimizeResult:
        """Returns how the run ended; RuntimeError if it is neither finished nor stopped."""
        self._update()
        if self._session.result is None:
            raise RuntimeError("the run goes on: tell more, or stop it")
        return _result.final(self._session.result, self._problem)

    def close(self) -> None:
        """Ends the solver's process, as the end of the run does."""
        self._is_closed = True
        self._session.close()

    def __enter__(self) -> "Optimizer":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _update(self) -> None:
        if self._is_closed and self._session.result is None:
            raise RuntimeError("the optimizer is closed")
        self._session.settle()
        self._session.iterations.clear()
        if self._session.result is not None:
            self.close()
        self._session.show_warnings()

    def _outcome(self, values: list[float], x: Vector) -> Outcome:
        """Adds the values of the constraints that are functions to those that were told."""
        expected = 1 + len(self._problem.measured)
        if len(values) != expected:
            raise ValueError(f"expected {expected} values for a trial, found {len(values)}")
        return evaluate((lambda _: values, *(each.function for each in self._problem.soft)), x)
