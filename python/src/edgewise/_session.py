"""One run in the child: the trials that it asks for, and the outcomes that it is told."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from edgewise import _options
from edgewise._black_box import Outcome, evaluate
from edgewise._child import Child, Json
from edgewise._errors import warn
from edgewise._problem import Problem
from edgewise._region import Vector


@dataclass(frozen=True, eq=False)
class Trial:
    """A feasible point whose value the search wants. Numbers count from 1."""

    number: int
    x: Vector


class Session:
    """Each message to the child gets one reply, which fills the lists below or sets the result."""

    def __init__(self, problem: Problem, options: dict[str, Any]) -> None:
        self.problem = problem
        self.trials: list[Trial] = []
        self.iterations: list[Json] = []
        self.result: Json | None = None
        self.sizes = problem.known_sizes(options.get("journal")) or []
        self.probed: dict[bytes, Outcome] = {}
        self.warnings: list[str] = []
        self._warned = 0
        self._has_failed = False
        self._awaits_reply = False
        self._is_begun = False
        self._child = Child(_options.flags(options))

    def begin(self, black_box: Callable[[Vector], Outcome]) -> None:
        """Begins the run. The black box is called only if its outputs must first be counted."""
        if not self.sizes:
            self._probe(black_box)
        if self.sizes:
            self._begin(self.problem.study(self.sizes))

    def tell(self, outcomes: Iterable[tuple[Trial, Outcome]]) -> None:
        self.settle()
        self._exchange({"tell": self._told(outcomes)})

    def stop(self, outcomes: Iterable[tuple[Trial, Outcome]] = ()) -> None:
        """Ends the run at once, even if an interrupt has cut an exchange short."""
        if self.result is None and self._is_begun:
            self._child.send({"tell": self._told(outcomes), "stop": True})
            while self.result is None:
                self._receive()

    def settle(self) -> None:
        """Waits for a reply that an interrupt has left unread."""
        while self._awaits_reply:
            self._receive()

    def show_warnings(self) -> None:
        while self._warned < len(self.warnings):
            self._warned += 1
            warn(self.warnings[self._warned - 1])

    def close(self) -> None:
        self._child.close()

    def _probe(self, black_box: Callable[[Vector], Outcome]) -> None:
        """Learns the sizes at a feasible point; x0 need not be one."""
        self._begin(self.problem.probe())
        while self.result is None:
            trial = self.trials.pop()
            outcome = self.probed[trial.x.tobytes()] = black_box(trial.x)
            if outcome.failure is None:
                self.stop()
                self.sizes = outcome.sizes()
                self.warnings.clear()
                self._has_failed = False
                return
            self.tell([(trial, outcome)])

    def _begin(self, study: Json) -> None:
        self._is_begun = True
        self.result = None
        self._exchange(study)

    def _told(self, outcomes: Iterable[tuple[Trial, Outcome]]) -> list[Json]:
        told = [{"number": trial.number, **each.message(self.sizes)} for trial, each in outcomes]
        causes = [result["failure"] for result in told if "failure" in result]
        if causes and not self._has_failed:
            self._has_failed = True
            self.warnings.append(f"An evaluation failed, and the search goes on: {causes[0]}")
        return told

    def _exchange(self, message: Json) -> None:
        self._child.send(message)
        self._awaits_reply = True
        self.settle()

    def _receive(self) -> None:
        reply = self._child.receive()
        if "rules" in reply:
            outcome = evaluate((self.problem.rules,), np.array(reply["rules"]))
            self._child.send({"rules": outcome.blocks[0] if outcome.blocks else []})
            return
        self.result = reply.get("result")
        self._awaits_reply = False
        self.trials += [Trial(new["number"], np.array(new["x"])) for new in reply.get("trials", ())]
        self.iterations += reply["iterations"]
        for warning in reply["warnings"]:
            if warning not in self.warnings:
                self.warnings.append(warning)
