"""Columns of values. Every column is floats, with NaN for unknown; words and other objects are held as codes."""

import math
import threading
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]

_objects: list[Any] = []
_codes: dict[Hashable, int] = {}
_lock = threading.Lock()


def code_of(value: Hashable) -> float:
    """The code that stands for a word, or a value such as a set of bars. Like `sys.intern`, it lasts the process."""
    with _lock:
        if value not in _codes:
            _codes[value] = len(_objects)
            _objects.append(value)
        return float(_codes[value])


def object_of(code: float) -> Any:
    """What a code stands for; None for NaN."""
    return None if math.isnan(code) else _objects[int(code)]


def map_codes(codes: Floats, read: Callable[[Any], float]) -> Floats:
    """Apply `read` once to each distinct object of a coded column."""
    slots = np.where(np.isnan(codes), 0, codes + 1).astype(np.intp)
    counts = np.bincount(slots.ravel(), minlength=1)
    answers = np.full(counts.size, np.nan)
    for code in np.flatnonzero(counts[1:]).tolist():
        answers[code + 1] = read(_objects[code])
    return answers[slots]
