"""The solvers of `mechanics`, under the names and types by which rule files call them."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints, map_codes, object_of
from ..language.types import DIAGRAM, FLAG, LINK, RATIO, WORD, Function, Type, number_in
from ..mechanics import supports
from ..mechanics.beam import Chains, beam_envelopes, continuous_beam, midspan_hogging
from ..mechanics.beam_ends import eased_shears, fixities, inner_shears, least_reactions
from ..mechanics.flight import stair_flight
from ..mechanics.patch import patch_coefficients
from ..mechanics.plate import loaded_plate, plate_coefficients
from ..mechanics.plate_centre import centre_coefficients
from ..mechanics.section import neutral_axis
from ..model.design import Link
from .bars import constant
from .beams import BEAM_FUNCTIONS

POINTS = Type("points")
_SUPPORTS = {"simple": supports.SIMPLE, "fixed": supports.FIXED, "free": supports.FREE}
_LENGTH, _AREA, _FORCE, _MOMENT = map(number_in, ("m", "m2", "kN", "kN.m"))
_LINE_LOAD, _STRESS = number_in("kN/m"), number_in("kN/m2")
_PANEL = (_LENGTH, _LENGTH, WORD, WORD, WORD, WORD, RATIO)
_CHAIN = (LINK, _LENGTH, number_in("m4"), WORD, WORD, _LINE_LOAD, _LINE_LOAD, POINTS, RATIO, RATIO, FLAG)
_SPANS = (*_CHAIN, RATIO, RATIO)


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


def _on_chains(solver: Callable[..., Any], parameters: tuple[Type, ...]) -> Callable[..., Any]:
    """The leading columns make up the chains. Without their two fixities, a fixed end is a full clamp."""

    def solve(*columns: Any) -> Any:
        fixity = columns[len(_CHAIN) : len(parameters)] or np.ones((2, len(columns[0])))
        return solver(Chains._make([*columns[: len(_CHAIN)], *fixity]), *columns[len(parameters) :])

    return solve


def _of_chains(
    prefix: str, solver: Callable[..., Any], chain: tuple[Type, ...], *more: Type, **results: Type
) -> dict[str, Function]:
    return _outputs(prefix, _on_chains(solver, chain), (*chain, *more), **results)


def _lone_span(span: Floats, end_1: Floats, end_2: Floats, load: Floats, *point_loads: Floats) -> Any:
    alone, one, no_pattern = np.full(len(span), -1), np.ones(len(span)), np.zeros(len(span))
    return continuous_beam(
        Chains._make([alone, span, one, end_1, end_2, load, load, *point_loads, no_pattern, one, one])
    )


def _span_effects(moment: Type, shear: Type, deflection: str) -> dict[str, Type]:
    moments = dict.fromkeys(("sagging", "hogging_1", "hogging_2"), moment)
    return {**moments, "shear_1": shear, "shear_2": shear, "deflection": number_in(deflection)}


def _point_total(part: int) -> Function:
    return Function((POINTS,), _FORCE, lambda points: map_codes(points, lambda loads: sum(p[part] for p in loads)))


SOLVER_FUNCTIONS = {
    **_outputs("plate", plate_coefficients, (*_PANEL, RATIO), sagging=RATIO, hogging=RATIO, deflection=RATIO),
    **_outputs("centre", centre_coefficients, _PANEL, sagging=RATIO, hogging=RATIO, deflection=RATIO),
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
    **_of_chains("beam", continuous_beam, _CHAIN, **_span_effects(_MOMENT, _FORCE, "kN.m3")),
    **_of_chains("redistributed", continuous_beam, _CHAIN, _MOMENT, _MOMENT, sagging=_MOMENT),
    "beam_envelopes": Function(_CHAIN, DIAGRAM, partial(_solve, _on_chains(beam_envelopes, _CHAIN), _CHAIN)),
    **_of_chains("spans", continuous_beam, _SPANS, **_span_effects(_MOMENT, _FORCE, "kN.m3")),
    **_of_chains("capped", continuous_beam, _SPANS, _MOMENT, _MOMENT, sagging=_MOMENT, shear_1=_FORCE, shear_2=_FORCE),
    "spans_envelopes": Function(_SPANS, DIAGRAM, partial(_solve, _on_chains(beam_envelopes, _SPANS), _SPANS)),
    "spans_midspan_hogging": Function(
        _SPANS, _MOMENT, partial(_solve, _on_chains(midspan_hogging, _SPANS), _SPANS), costly=True
    ),
    **_of_chains("eased_shear", eased_shears, _SPANS, *[_LENGTH] * 4, at_1=_FORCE, at_2=_FORCE),
    **_of_chains("inner_shear", inner_shears, _SPANS, _LENGTH, _LENGTH, at_1=_FORCE, at_2=_FORCE),
    **_of_chains("least_reaction", least_reactions, _SPANS, at_1=_FORCE, at_2=_FORCE),
    **_of_chains("fixity", fixities, _SPANS, _MOMENT, _MOMENT, at_1=RATIO, at_2=RATIO),
    **_outputs(
        "lone",
        _lone_span,
        (_LENGTH, WORD, WORD, _LINE_LOAD, POINTS, RATIO, RATIO),
        **dict.fromkeys(("sagging", "hogging_1", "hogging_2"), _MOMENT),
    ),
    **BEAM_FUNCTIONS,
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
