"""Failures, interrupts, workers, journals, and ask and tell."""

import json
import os
import re
import signal
import subprocess
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import Bounds, LinearConstraint

import edgewise

CENTRE = np.array([0.7, 0.5, -0.2])
SOLUTION = [0.6, 0.4, 0]
START = [0.2, 0.3, 0.5]
MIXTURE = {"bounds": Bounds(0, 1), "constraints": LinearConstraint([1, 1, 1], 1, 1)}
JAR = Path(edgewise.__file__).with_name("edgewise.jar")


def bowl(x: np.ndarray) -> float:
    return float(((x - CENTRE) ** 2).sum())


@pytest.fixture(autouse=True)
def leaves_no_process() -> Iterator[None]:
    yield
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)


def test_an_exception_is_a_failed_evaluation_with_its_traceback() -> None:
    def fragile(x: np.ndarray) -> float:
        if x[2] > 0.45:
            raise ArithmeticError("the mesh folded")
        return bowl(x)

    with pytest.warns(edgewise.EdgewiseWarning, match="(?s)in fragile.*the mesh folded") as caught:
        result = edgewise.minimize(fragile, START, **MIXTURE)
    assert caught[0].filename == __file__
    assert_allclose(result.x, SOLUTION, atol=1e-6)
    assert result.failures > 0
    assert "Traceback" in result.first_failure


def test_ctrl_c_returns_the_best_point_and_the_journal_goes_on(tmp_path: Path) -> None:
    points: list[np.ndarray] = []
    signals = [signal.SIGINT]

    def residuals(x: np.ndarray) -> np.ndarray:
        if len(points) == 4 and signals:
            signal.raise_signal(signals.pop())
        points.append(x)
        return x - CENTRE

    journal = tmp_path / "ré.journal"
    with pytest.warns(edgewise.EdgewiseWarning, match="Ctrl-C"):
        cut = edgewise.least_squares(residuals, START, journal=journal, **MIXTURE)
    assert (cut.verdict, cut.nfev) == ("interrupted", 4)
    assert 2 * cut.cost == pytest.approx(min(map(bowl, points)))

    whole = edgewise.least_squares(residuals, START, journal=journal, **MIXTURE)
    assert_allclose(whole.x, SOLUTION, atol=1e-6)
    assert whole.nfev == len(points) == len({x.tobytes() for x in points})

    with pytest.raises(ValueError, match=r"the function changed.*trust_journal"):
        edgewise.least_squares(lambda x: x, START, journal=journal, **MIXTURE)


def test_threads_and_processes_make_the_same_run() -> None:
    together = threading.Barrier(2, timeout=30)
    calls = []

    def needs_company(x: np.ndarray) -> float:
        calls.append(x)
        if len(calls) in (2, 3):
            together.wait()
        return bowl(x)

    threads = edgewise.minimize(needs_company, START, workers=2, **MIXTURE)
    with ProcessPoolExecutor(2) as pool:
        processes = edgewise.minimize(bowl, START, workers=2, executor=pool, **MIXTURE)
    assert_allclose(threads.x, SOLUTION, atol=1e-6)
    assert (threads.nfev, threads.fun) == (processes.nfev, processes.fun)


def test_the_records_of_solve_are_written(tmp_path: Path) -> None:
    files = {name: tmp_path / name for name in ("history", "report", "certificate")}
    result = edgewise.minimize(bowl, START, arithmetic="exact", **files, **MIXTURE)
    assert len(files["history"].read_text().splitlines()) == 1 + result.nfev
    assert "<svg" in files["report"].read_text()
    subprocess.run(["java", "-jar", JAR, "verify", files["certificate"]], check=True)


def test_earlier_evaluations_are_not_repeated() -> None:
    earlier = [(SOLUTION, bowl(np.array(SOLUTION))), (START, None)]
    result = edgewise.minimize(bowl, START, evaluations=earlier, max_evaluations=1, **MIXTURE)
    assert result.x.tolist() == SOLUTION


def test_open_trials_outlive_an_optimizer(tmp_path: Path) -> None:
    settings = {"workers": 3, "asynchronous": True, "journal": tmp_path / "j", **MIXTURE}
    with edgewise.Optimizer(START, limits=[(None, 0.5)], **settings) as first:
        trial = first.ask()[-1]
        with pytest.raises(ValueError, match="expected 2 values"):
            first.tell(trial, 1.0)
        first.tell(trial, [bowl(trial.x), trial.x[0]])
        with pytest.raises(ValueError, match="told already"):
            first.tell(trial, [0, 0])
        first.ask()
        left = [(trial.number, trial.x.tolist()) for trial in first.pending]
    assert json.loads((tmp_path / "j").read_text().splitlines()[1])["number"] == trial.number

    with edgewise.Optimizer(START, limits=[(None, 0.5)], **settings) as second:
        assert [(trial.number, trial.x.tolist()) for trial in second.ask()] == left
        while not second.finished:
            trial = second.pending[0]
            second.tell(trial.number, [bowl(trial.x), trial.x[0]])
            second.ask()
    assert_allclose(second.result().x, [0.5, 0.5, 0], atol=1e-4)


def test_a_missing_java_is_one_sentence(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(edgewise.EdgewiseError, match=r"^Java was not found: install [^.]*\.$"):
        edgewise.minimize(bowl, START)


def test_the_package_and_its_jar_have_one_version() -> None:
    printed = subprocess.check_output(["java", "-jar", JAR, "--version"], text=True)
    assert re.findall(r"\d+\.\d+\.\d+", printed) == re.findall(r"^[\d.]{5,}", version("edgewise"))


def test_the_manuals_examples_run(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    page = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    names: dict[str, np.ndarray] = {}
    exec("\n".join(re.findall(r"(?ms)^```python\n(.*?)^```$", page)), names)
    assert_allclose(names["result"]["x"], SOLUTION, atol=1e-6)
