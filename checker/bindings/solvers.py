"""The solvers of `mechanics`, under the names and types by which rule files call them."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints, map_codes, object_of
from ..language.types import DIAGRAM, FLAG, LINK, RATIO, WORD, Function, Type, number_in
from ..mechanics import supports
from ..mechanics.beam import beam_envelopes, continuous_beam
from ..mechanics.flight import stair_flight
from ..mechanics.patch import patch_coefficients
from ..mechanics.plate import loaded_plate, plate_coefficients
from ..mechanics.section import neutral_axis
from ..model.design import Link
from .bars import constant

POINTS = Type("points")
_SUPPORTS = {"simple": supports.SIMPLE, "fixed": supports.FIXED, "free": supports.FREE}
_LENGTH, _AREA, _FORCE, _MOMENT = map(number_in, ("m", "m2", "kN", "kN.m"))
_LINE_LOAD, _STRESS = number_in("kN/m"), number_in("kN/m2")
_PANEL = (_LENGTH, _LENGTH, WORD, WORD, WORD, WORD, RATIO)
_CHAIN = (LINK, _LENGTH, number_in("m4"), WORD, WORD, _LINE_LOAD, _LINE_LOAD, POINTS, RATIO, RATIO, FLAG)


def _following(chain: Link) -> Ints:
    """The row that each span continues into, or -1. A chain lists its spans in order for each of them."""
    own = np.flatnonzero(chain.source == chain.target)
    after = np.minimum(own + 1, len(chain.source) - 1)
    return np.where((after > own) & (chain.source[after] == chain.source[own]), chain.target[after], -1)


def _padded(points: Floats) -> Floats:
    codes, positions = np.unique(points, return_inverse=True)
    loads = [object_of(code) for code in codes.tolist()]
    padded = np.zeros((len(loads), max((len(found) for found in loads if found), default=0), 3))
    for row, found in enumerate(loads):
        if found:
            padded[row, : len(found)] = found
    return padded[positions]


_READERS: dict[Type, Callable[[Any], Any]] = {
    WORD: lambda words: map_codes(words, lambda word: _SUPPORTS.get(word, np.nan)),
    LINK: _following,
    POINTS: _padded,
}


def _solve(solver: Callable[..., Any], parameters: tuple[Type, ...], *columns: Any) -> Any:
    read = (_READERS.get(sort, np.asarray)(column) for sort, column in zip(parameters, columns, strict=True))
    return solver(*read)


def _outputs(
    prefix: str, solver: Callable[..., Any], parameters: tuple[Type, ...], **results: Type
) -> dict[str, Function]:
    run = partial(_solve, solver, parameters)
    return {f"{prefix}_{name}": Function(parameters, sort, run, name, costly=True) for name, sort in results.items()}


def _uncapped(*columns: Any) -> Any:
    no_cap = np.full(len(columns[0]), np.inf)
    return continuous_beam(*(*columns, no_cap, no_cap))


def _span_effects(moment: Type, shear: Type, deflection: str) -> dict[str, Type]:
    moments = dict.fromkeys(("sagging", "hogging_1", "hogging_2"), moment)
    return {**moments, "shear_1": shear, "shear_2": shear, "deflection": number_in(deflection)}


def _point_total(part: int) -> Function:
    return Function((POINTS,), _FORCE, lambda points: map_codes(points, lambda loads: sum(p[part] for p in loads)))


SOLVER_FUNCTIONS = {
    **_outputs("plate", plate_coefficients, (*_PANEL, RATIO), sagging=RATIO, hogging=RATIO, deflection=RATIO),
    **_outputs(
        "edge_loaded",
        loaded_plate,
        (*_PANEL, _STRESS, _LINE_LOAD, _FORCE),
        sagging=_FORCE,
        hogging=_FORCE,
        deflection=number_in("kN.m2"),
    ),
    **_outputs("patch", patch_coefficients, (*_PANEL, _LENGTH), sagging=RATIO, hogging=RATIO),
    **_outputs(
        "flight",
        stair_flight,
        (_LENGTH, WORD, WORD, _STRESS, _STRESS, _LENGTH, _LENGTH, RATIO, _LINE_LOAD, _FORCE),
        **_span_effects(_FORCE, _LINE_LOAD, "kN.m2"),
    ),
    **_outputs("beam", _uncapped, _CHAIN, **_span_effects(_MOMENT, _FORCE, "kN.m3")),
    **_outputs("redistributed", continuous_beam, (*_CHAIN, _MOMENT, _MOMENT), sagging=_MOMENT),
    "beam_envelopes": Function(_CHAIN, DIAGRAM, partial(_solve, beam_envelopes, _CHAIN)),
    "neutral_axis": Function(
        (_LENGTH, _STRESS, RATIO, _LENGTH, _LENGTH, _LENGTH, _STRESS, _LENGTH, *[_AREA, _STRESS] * 4),
        _LENGTH,
        neutral_axis,
        costly=True,
    ),
    "no_points": constant((), POINTS),
    "dead_points": _point_total(1),
    "live_points": _point_total(2),
}
