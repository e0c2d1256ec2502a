"""What the package raises and warns of, besides ValueError for bad input."""

import inspect
import warnings


class EdgewiseError(RuntimeError):
    """Java is missing or too old, or the solver's process has died."""


class EdgewiseWarning(UserWarning):
    """Something to know about a run, such as the traceback of a failed evaluation."""


def warn(message: str) -> None:
    """Warns at the line of the user's code that called the package."""
    frame = inspect.currentframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, EdgewiseWarning, stacklevel=level)
