"""Functions for the lengths of bars: the bars of each length, and where a beam's moment diagram needs them."""

import math
from typing import Any

import numpy as np

from ..base.arrays import Floats, code_of, map_codes
from ..language.types import DIAGRAM, RATIO, Function, number_in
from ..mechanics.diagrams import hogging_reach, sagging_reach
from ..model.cells.bars import Bars
from .bars import BARS

_LENGTH, _FORCE, _MOMENT = map(number_in, ("m", "kN", "kN.m"))
_RANKS = 3
"""The last rank takes all the shorter bars too."""


def _of_rank(bars: Bars, rank: int) -> Bars:
    """Rank 1 is the longest. Bars with no stated length are taken to be longer than any other."""
    lengths = sorted({group.length or math.inf for group in bars.groups}, reverse=True)
    wanted = lengths[rank - 1 : None if rank >= _RANKS else rank]
    layers = (tuple(group for group in layer if (group.length or math.inf) in wanted) for layer in bars.layers)
    return Bars(tuple(filter(None, layers)))


def _by_length(bars: Floats, rank: Floats) -> Floats:
    return map_codes(bars, lambda found: code_of(_of_rank(found, int(rank[0]))))


def _seen_from(end: Floats, x: Floats, curve: Floats) -> tuple[Floats, Floats]:
    return (x, curve) if end[0] == 1 else (x[:, -1:] - x[:, ::-1], curve[:, ::-1])


def _sagging(diagram: Any, end: Floats, peak: Floats, shed_1: Floats, shed_2: Floats, level: Floats) -> Floats:
    near, far = (shed_1, shed_2) if end[0] == 1 else (shed_2, shed_1)
    return sagging_reach(*_seen_from(end, diagram.x, diagram.moment_max), peak, near, far, level)


def _hogging(diagram: Any, end: Floats, peak: Floats, level: Floats) -> Floats:
    return hogging_reach(*_seen_from(end, diagram.x, -diagram.moment_min), peak, level)


def _end_sagging(diagram: Any, end: Floats, shear: Floats) -> Floats:
    """The shear is there to tell what an unknown diagram lacks."""
    return np.where(np.isnan(shear), np.nan, diagram.moment_max[:, 0 if end[0] == 1 else -1])


CUTOFF_FUNCTIONS = {
    "bars_by_length": Function((BARS, RATIO), BARS, _by_length),
    "sagging_reach": Function((DIAGRAM, RATIO, _MOMENT, _MOMENT, _MOMENT, _MOMENT), _LENGTH, _sagging),
    "hogging_reach": Function((DIAGRAM, RATIO, _MOMENT, _MOMENT), _LENGTH, _hogging),
    "end_sagging": Function((DIAGRAM, RATIO, _FORCE), _MOMENT, _end_sagging),
}
