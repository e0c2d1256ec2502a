"""What a journal can see of a function and its data, the same from one process to the next."""

import hashlib
import inspect
import re
from collections.abc import Mapping, Set
from functools import partial
from types import CodeType

import numpy as np

# Objects lead on to much that is no data of the function's, such as loggers and open files.
OBJECT_DEPTH = 2
ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")


def digest(value: object) -> str:
    return hashlib.sha256(repr(_describe(value, OBJECT_DEPTH, ())).encode()).hexdigest()


def _describe(value: object, depth: int, parents: tuple[int, ...]) -> object:
    """Returns nested lists of text. The parents are the containers that the value is in."""
    if id(value) in parents:
        return "..."
    inner = partial(_describe, depth=depth, parents=(*parents, id(value)))
    if isinstance(value, Mapping):
        return sorted(repr(inner(item)) for item in value.items())
    if isinstance(value, Set):
        return sorted(repr(inner(item)) for item in value)
    if isinstance(value, list | tuple):
        return [inner(item) for item in value]
    if isinstance(value, partial):
        return inner([value.func, value.args, value.keywords])
    if isinstance(value, CodeType):
        return inner([value.co_code, value.co_consts, value.co_names])
    if inspect.ismethod(value):
        return inner([value.__func__, value.__self__])
    if inspect.isroutine(value) or inspect.isclass(value):
        return _source(value) or inner([getattr(value, k, None) for k in ("__name__", "__code__")])
    if (array := _array(value)) is not None:
        if array.dtype.hasobject:
            return inner(array.tolist())
        return [str(array.dtype), array.shape, hashlib.sha256(array.tobytes()).hexdigest()]
    state = {k: v for k, v in getattr(value, "__dict__", {}).items() if not k.startswith("_")}
    if not state and not callable(value):
        return ADDRESS.sub("", repr(value))
    seen = state if depth > 0 and not inspect.ismodule(value) else {}
    return [inner(type(value)), _describe(seen, depth - 1, (*parents, id(value)))]


def _source(code: object) -> str | None:
    """A lambda's source is its whole line, which may also hold the options of the run."""
    if getattr(code, "__name__", "") == "<lambda>":
        return None
    try:
        return inspect.getsource(code)  # type: ignore[arg-type]
    except (OSError, TypeError):
        return None


def _array(value: object) -> "np.typing.NDArray[np.generic] | None":
    """Some arrays refuse to be converted, such as those on a graphics card."""
    try:
        return np.asarray(value) if hasattr(value, "__array__") else None
    except Exception:
        return None
