"""The spacing of a set of parallel bars, from where they cross a line."""

import numpy as np

from ....base.arrays import Floats

_WINDOW = 1.0
"""A slab's bars are judged by the metre."""
_SLACK = 1.5
_UNEVEN = 1.3


def distinct(positions: Floats, diameter: float) -> Floats:
    """In order. Bars that touch are a lap, and count once."""
    ordered = np.sort(positions)
    kept: Floats = ordered[np.diff(ordered, prepend=-np.inf) > _SLACK * diameter]
    return kept


def widest_spacing(positions: Floats, first: float, last: float, window: float = _WINDOW) -> float | None:
    """The greatest mean spacing over any window between two stations; None unless the bars cover that stretch."""
    start = max(int(np.searchsorted(positions, first, "right")) - 1, 0)
    within = positions[start : np.searchsorted(positions, last) + 1]
    if len(within) < 2:
        return None
    reach = _SLACK * float(np.median(np.diff(within)))
    if within[0] - first > reach or last - within[-1] > reach:
        return None
    starts = np.arange(len(within) - 1)
    ends = np.minimum(np.searchsorted(within, within[:-1] + window, "left"), len(within) - 1)
    ends = np.maximum(ends, starts + 1)
    whole = (within[ends] - within[starts] >= window) | (starts == 0)
    return float(((within[ends] - within[starts]) / (ends - starts))[whole].max())


def has_gap(positions: Floats, first: float, last: float, spacing: float) -> bool:
    """Whether two bars between these stations lie much further apart than `spacing`, which a mean would hide."""
    within = (positions[1:] > first) & (positions[:-1] < last)
    return bool((np.diff(positions)[within] > _UNEVEN * spacing).any())
