"""The names and types by which rule files call the analysis of a plan.

Each function is written for one member, in the module named here, which is imported when a plan first needs it.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from importlib import import_module
from itertools import compress
from typing import Any

import numpy as np

from ...base.arrays import Floats, code_of, object_of
from ...language.types import DIAGRAM, FLAG, RATIO, WORD, Function, Type, each_of, number_in
from ...mechanics.beam import Envelopes
from ..bars import BARS
from . import parts

PLAN, PLACEMENT = Type("plan"), Type("placement")
MODEL, PROBLEM = Type("model"), Type("solution")
SOLVED = Type(PROBLEM.sort)
"""To the language it is PROBLEM, but a function that takes this very object gets the forces."""
_WHEELS = Type("wheels")
_PLATE, _BAR, _SPRINGS, _MEANS, _LOADING, _EDGES = map(Type, ("plate", "bar", "springs", "means", "loading", "edges"))
_LENGTH, _AREA, _FORCE, _MOMENT = map(number_in, ("m", "m2", "kN", "kN.m"))
_PER_METRE, _PRESSURE, _RIGIDITY = map(number_in, ("kN/m", "kN/m2", "kN.m2"))
_PLAIN = ("number", "flag")
_KEPT_ANSWERS = 100_000
"""Of each function. A change that is tried, or another edition, asks most of the same questions again."""

Where = str | Callable[..., Any]
Cell = float | tuple[float, ...]


def _value(cell: Cell, sort: Type) -> Any:
    """One member's argument; None where a problem has no solution."""
    if isinstance(cell, tuple):
        return list(cell if sort.sort.split()[-1] in _PLAIN else map(object_of, cell))
    if sort is SOLVED:
        return _function("solving.forces_of")(cell)
    return cell if sort.sort in _PLAIN else object_of(cell)


@cache
def _function(where: Where) -> Callable[..., Any]:
    if not isinstance(where, str):
        return where
    module, name = where.split(".")
    function: Callable[..., Any] = getattr(import_module(f".{module}", __package__), name)
    return function


def _answer(where: Where, parameters: tuple[Type, ...], cells: tuple[Cell, ...]) -> Any:
    values = list(map(_value, cells, parameters))
    return None if any(value is None for value in values) else _function(where)(*values)


def _known_rows(columns: tuple[Any, ...]) -> Iterator[tuple[int, tuple[Cell, ...]]]:
    """The members whose arguments are all known, each with those."""
    unknown = np.any([np.isnan(column) for column in columns if column.dtype != object], axis=0)
    rows = np.flatnonzero(~unknown)
    listed = []
    for column in columns:
        cells = column[rows].tolist()
        if column.dtype == object:
            unknown[rows] |= np.array([np.isnan(cell).any() for cell in cells], dtype=bool)
            cells = [tuple(cell.tolist()) for cell in cells]
        listed.append(cells)
    return compress(zip(rows.tolist(), zip(*listed, strict=True), strict=True), (~unknown[rows]).tolist())


def floor_function(where: Where, result: Type, *parameters: Type) -> Function:
    @lru_cache(maxsize=_KEPT_ANSWERS)
    def answer(cells: tuple[Cell, ...]) -> float:
        found = _answer(where, parameters, cells)
        return math.nan if found is None else float(found) if result.sort in _PLAIN else code_of(found)

    def run(*columns: Any) -> Floats:
        answers = np.full(len(columns[0]), np.nan)
        for row, cells in _known_rows(columns):
            answers[row] = answer(cells)
        return answers

    return Function(parameters, result, run, costly=True)


def _edge_values(sort: Type, count: int) -> Function:
    """A figure that is unknown stays so, without spoiling the others."""

    def run(placements: Floats, *columns: Floats) -> Floats:
        rows = zip(placements.tolist(), *(column.tolist() for column in columns), strict=True)
        packed = (parts.EdgeValues(tuple(None if math.isnan(one) else one for one in row[1:])) for row in rows)
        return np.array(
            [np.nan if math.isnan(at) else code_of(own) for at, own in zip(placements, packed, strict=True)]
        )

    return Function((PLACEMENT, *[sort] * count), _EDGES, run, costly=True)


def _envelopes(*columns: Floats) -> Envelopes:
    curves: list[Any] = [None] * len(columns[0])
    for row, cells in _known_rows(columns):
        curves[row] = _answer("beam_forces.diagram", (SOLVED, PLACEMENT), cells)
    unknown = np.full_like(next((own for own in curves if own), [[0.0]] * len(Envelopes._fields)), np.nan)
    return Envelopes(*np.array([own or unknown for own in curves]).transpose(1, 0, 2))


def _of_member(module: str, prefix: str, **results: tuple[Type, ...]) -> dict[str, Function]:
    """Functions of a solved floor and a member. Each has its result, then any further parameters."""
    return {
        f"{prefix}_{name}": floor_function(f"{module}.{name}", result, SOLVED, PLACEMENT, *others)
        for name, (result, *others) in results.items()
    }


_PARTS = {
    "plate_part": floor_function(parts.Plate, _PLATE, *[_MOMENT] * 4, _LENGTH, FLAG),
    "bar_part": floor_function(parts.Bar, _BAR, _RIGIDITY, _RIGIDITY),
    "spring_part": floor_function(parts.Springs, _SPRINGS, _MOMENT, _MOMENT),
    "means_part": floor_function(parts.Means, _MEANS, _LENGTH, _LENGTH, RATIO, _LENGTH),
    "slab_loading": floor_function(parts.Loading, _LOADING, _PRESSURE, _PRESSURE, _PER_METRE, _PER_METRE, _FORCE),
    "beam_loading": floor_function(parts.Loading, _LOADING, _PER_METRE, _PER_METRE),
    "force_loading": floor_function(parts.Loading, _LOADING, _FORCE, _FORCE),
    "edge_moments": _edge_values(_FORCE, 4),
    "edge_reactions": _edge_values(_PER_METRE, 4),
    "end_moments": _edge_values(_MOMENT, 2),
}
_FRAME = each_of(_BAR), each_of(_SPRINGS)
_STRUCTURES = {
    "floor_model": floor_function("solving.model", MODEL, PLAN, each_of(_PLATE), *_FRAME, _MEANS),
    "floor_solution": floor_function("solving.loaded", PROBLEM, PLAN, MODEL, *[each_of(_LOADING)] * 3),
    "floor_yielded": floor_function("solving.yielded", PROBLEM, PLAN, PROBLEM, *[each_of(_EDGES)] * 2),
    "floor_beams_yielded": floor_function("solving.beams_yielded", PROBLEM, PLAN, PROBLEM, each_of(_EDGES)),
    "floor_beams_alone": floor_function(
        "panels.beams_alone", PROBLEM, PLAN, SOLVED, *_FRAME, *[each_of(_EDGES)] * 2, *[each_of(_LOADING)] * 2
    ),
    "floor_wheels": floor_function("wheels.on_floor", _WHEELS, MODEL, each_of(_LENGTH)),
    "floor_load": floor_function("solving.total_load", _FORCE, SOLVED),
    "floor_reaction": floor_function("solving.total_reaction", _FORCE, SOLVED),
}
_SHAPES = {
    "plan_area": floor_function("slab_shapes.area", _AREA, PLACEMENT),
    "plan_edge_length": floor_function("slab_shapes.edge_length", _LENGTH, PLACEMENT, WORD),
    "plan_open_length": floor_function("slab_shapes.open_length", _LENGTH, PLACEMENT),
    "plan_borne": floor_function("slab_shapes.borne", FLAG, PLACEMENT, WORD),
    "plan_is_panel": floor_function("slab_shapes.is_panel", FLAG, PLACEMENT),
    "plan_overhanging_share": floor_function("slab_shapes.overhanging_share", RATIO, PLACEMENT),
    "plan_is_root": floor_function("slab_shapes.is_root", FLAG, PLACEMENT, WORD),
    "plan_span": floor_function("slab_shapes.span", _LENGTH, PLACEMENT, WORD),
    "plan_load_length": floor_function("panels.length", _LENGTH, PLACEMENT),
    "plan_load_area": floor_function("panels.area", _AREA, PLACEMENT),
    "plan_load_on_slab": floor_function("panels.load_on_slab", _FORCE, PLACEMENT, each_of(_FORCE)),
    "plan_clamps_a_slab": floor_function("beam_forces.clamps_a_slab", FLAG, PLACEMENT),
    "plan_held_inside": floor_function("beam_forces.held_inside", FLAG, PLACEMENT),
    "plan_slab_sides": floor_function("beam_forces.slab_sides", RATIO, PLACEMENT),
}
_MOMENTS = ("sagging", "peak_sagging", "peak_hogging", "inner_hogging", "peak_inner_hogging")
_SHEARS = ("shear", "peak_shear", "inner_shear", "least_reaction")
_SLABS = {
    **_of_member("slab_forces", "slab", **dict.fromkeys(_MOMENTS, (_FORCE, WORD)), twisting=(_FORCE,)),
    **_of_member("slab_forces", "slab", **dict.fromkeys(_SHEARS, (_PER_METRE, WORD)), edge_bars=(BARS, WORD)),
    "slab_hogging": floor_function("slab_forces.hogging", _FORCE, SOLVED, SOLVED, PLACEMENT, WORD),
    **{
        f"slab_wheel_{name}": floor_function(f"wheels.{name}", RATIO, _WHEELS, PLACEMENT, WORD)
        for name in ("sagging", "hogging", "inner_hogging")
    },
    **_of_member(
        "slab_deflections",
        "slab",
        displacement=(_LENGTH,),
        rise=(_LENGTH,),
        deflection_span=(_LENGTH, WORD),
        deflection=(_LENGTH, WORD, _LENGTH),
        wall_span=(_LENGTH, each_of(FLAG), _LENGTH),
        wall_deflection=(_LENGTH, each_of(FLAG), _LENGTH, _LENGTH),
    ),
}
_BEAMS = {
    **_of_member(
        "beam_forces",
        "member",
        sagging=(_MOMENT,),
        hogging=(_MOMENT, RATIO),
        inner_hogging=(_MOMENT,),
        shear=(_FORCE, RATIO, _LENGTH),
        torque=(_MOMENT, RATIO),
        wall_reaction=(_FORCE, RATIO),
        hung_load=(_FORCE,),
        overhangs=(FLAG,),
        bay_length=(_LENGTH,),
        deflection_span=(_LENGTH,),
        displacement=(_LENGTH,),
    ),
    "member_deflection": floor_function("beam_forces.deflection", _LENGTH, SOLVED, SOLVED, PLACEMENT, _LENGTH),
    "member_envelopes": Function((SOLVED, PLACEMENT), DIAGRAM, _envelopes),
}
_COLUMNS = _of_member(
    "column_forces",
    "column",
    most_reaction=(_FORCE,),
    least_reaction=(_FORCE,),
    most_moment=(_MOMENT, WORD),
    least_moment=(_MOMENT, WORD),
    face_hogging=(_FORCE, WORD),
)

FLOOR_FUNCTIONS = _PARTS | _STRUCTURES | _SHAPES | _SLABS | _BEAMS | _COLUMNS
