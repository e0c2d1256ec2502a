"""The loop that evaluates what a session asks for."""

import contextlib
import inspect
import os
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from functools import partial
from typing import Any

from scipy.optimize import OptimizeResult

from edgewise import _result
from edgewise._black_box import Function, Outcome, evaluate
from edgewise._problem import Problem
from edgewise._session import Session, Trial

Callback = Callable[..., object]


def solve(
    objective: Function, problem: Problem, callback: Callback | None, options: dict[str, Any]
) -> OptimizeResult:
    if "journal" in options:
        problem.identity["function"] = objective.identity()
    shows_result = options.pop("disp", False)
    watcher = _Watcher(problem, callback, options.pop("maxiter", None))
    with contextlib.ExitStack() as resources:
        executor = _executor(options, resources)
        session = resources.enter_context(contextlib.closing(Session(problem, options)))
        _Run(session, objective, executor).finish(watcher)
    assert session.result is not None
    result = _result.final({**session.result, **watcher.ending(session)}, problem)
    session.show_warnings()
    if shows_result:
        print(f"{result.verdict} after {result.nfev} evaluations. {result.message}")
    return result


def _executor(options: dict[str, Any], resources: contextlib.ExitStack) -> Executor | None:
    """Returns where to evaluate, or None for this thread, and settles the number of workers."""
    executor: Executor | None = options.pop("executor", None)
    workers = options.get("workers", 1 if executor is None else -1)
    if callable(workers):
        raise TypeError("workers must be a number; a pool goes in executor=")
    options["workers"] = (os.cpu_count() or 1) if workers == -1 else workers
    if executor is None and options["workers"] > 1:
        executor = ThreadPoolExecutor(options["workers"], thread_name_prefix="edgewise")
        resources.callback(executor.shutdown, wait=False, cancel_futures=True)
    return executor


class _Watcher:
    """Shows each iteration to a callback in any of SciPy's forms, and counts them."""

    def __init__(self, problem: Problem, callback: Callback | None, most: float | None) -> None:
        self._problem = problem
        self._callback = None if callback is None else _uniform(callback)
        self._most = most
        self._is_spent = False

    def stops(self, session: Session) -> bool:
        iterations, session.iterations = session.iterations, []
        for iteration in iterations:
            try:
                if self._callback and self._callback(
                    _result.intermediate(iteration, self._problem)
                ):
                    return True
            except StopIteration:
                return True
            if self._most is not None and iteration["iterations"] >= self._most:
                self._is_spent = True
                return True
        return False

    def ending(self, session: Session) -> dict[str, str]:
        """Returns the members of the result that differ if maxiter stopped the run."""
        if self._is_spent and session.result and session.result["status"] == "interrupted":
            return {"status": "budget", "reason": "The run has made maxiter iterations."}
        return {}


def _uniform(callback: Callback) -> Callable[[OptimizeResult], bool]:
    """Returns a function of the state that tells whether to stop, which only one form can ask."""
    try:
        parameters = inspect.signature(callback).parameters
    except ValueError:
        parameters = inspect.Signature().parameters
    required = [
        each
        for each in parameters.values()
        if each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]

    def call(state: OptimizeResult) -> bool:
        if set(parameters) == {"intermediate_result"}:
            callback(intermediate_result=state)
        elif len(required) == 2:
            return bool(callback(state.x, state))
        else:
            callback(state.x)
        return False

    return call


class _Run:
    def __init__(self, session: Session, objective: Function, executor: Executor | None) -> None:
        self._session = session
        self._executor = executor
        functions = (objective, *(each.function for each in session.problem.soft))
        self._black_box = partial(evaluate, functions)
        self._running: dict[Future[Outcome], Trial] = {}
        self._untold: dict[Trial, Outcome] = {}

    def finish(self, watcher: _Watcher) -> None:
        """Gives the session a result. Whatever ends the loop, every finished value is told."""
        session = self._session
        try:
            session.begin(self._black_box)
            while not watcher.stops(session) and session.result is None:
                session.show_warnings()
                self._advance()
        except KeyboardInterrupt:
            self._stop()
            if session.result is None:
                raise
            session.warnings.append("Ctrl-C stopped the run; the result has its best point so far.")
        except BaseException:
            with contextlib.suppress(Exception):
                self._stop()
            raise
        else:
            self._stop()

    def _advance(self) -> None:
        """Begins the new trials, and tells those that have finished once there is one."""
        session = self._session
        while session.trials:
            trial = session.trials.pop(0)
            if trial.x.tobytes() in session.probed:
                self._untold[trial] = session.probed.pop(trial.x.tobytes())
            elif self._executor is None:
                self._untold[trial] = self._black_box(trial.x)
            else:
                self._running[self._executor.submit(self._black_box, trial.x)] = trial
        if not self._untold:
            for future in wait(self._running, return_when=FIRST_COMPLETED).done:
                self._untold[self._running[future]] = future.result()
                del self._running[future]
        session.tell(self._untold.items())
        self._untold.clear()

    def _stop(self) -> None:
        for future, trial in self._running.items():
            if not future.cancel() and future.done() and future.exception() is None:
                self._untold[trial] = future.result()
        self._session.stop(self._untold.items())
