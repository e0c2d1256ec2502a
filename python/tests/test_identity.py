"""What a journal notices of a function and its arguments."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from scipy.sparse import csr_matrix

from edgewise._identity import digest


@dataclass
class Model:
    data: Any

    def __call__(self, x: np.ndarray) -> float:
        return float(x @ self.data)


def ring(number: int) -> list[Any]:
    items: list[Any] = [number]
    items.append(items)
    return items


@pytest.mark.parametrize(
    "make",
    [
        Model,
        lambda k: Model(Model(k)).__call__,
        lambda k: np.arange(5000.0) + k * (np.arange(5000) == 2500),
        lambda k: csr_matrix([[k, 0]]),
        lambda k: Path(f"case{k}"),
        lambda k: {(0, k): 1j},
        lambda k: {"a", k},
        lambda k: eval(f"lambda x: x + {k}"),
        ring,
    ],
)
def test_equal_data_agree_and_changed_data_do_not(make: Any) -> None:
    first, again, other = make(1), make(1), make(2)
    assert digest(first) == digest(again) != digest(other)


def test_the_rest_of_a_lambdas_line_does_not_count() -> None:
    small = (lambda x: x + 1, {"max_evaluations": 10})
    large = (lambda x: x + 1, {"max_evaluations": 99})
    assert digest(small[0]) == digest(large[0])
