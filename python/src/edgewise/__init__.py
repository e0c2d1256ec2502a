"""Minimizes an expensive black box without ever evaluating it outside its linear constraints."""

from edgewise._errors import EdgewiseError, EdgewiseWarning
from edgewise._minimize import least_squares, minimize
from edgewise._optimizer import Optimizer
from edgewise._session import Trial

__all__ = ["EdgewiseError", "EdgewiseWarning", "Optimizer", "Trial", "least_squares", "minimize"]
