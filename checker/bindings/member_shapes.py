"""Functions that read the shape of a slab or a beam in plan. They import shapely only when there is a plan."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, map_codes, object_of
from ..language.types import FLAG, RATIO, Function, Type, number_in
from ..model.plan.records import Placement
from .column_sites import OUTLINES, PLACEMENT

_LENGTH = number_in("m")


class _Openings(NamedTuple):
    size_x: Floats
    size_y: Floats
    gap_x: Floats
    gap_y: Floats
    apart: Floats


def _openings(placements: Floats, outlines: Floats) -> _Openings:
    measures = np.full((len(placements), len(_Openings._fields)), np.nan)
    for row in np.flatnonzero(~np.isnan(placements + outlines)).tolist():
        from ..model.plan.slab_openings import measure_openings

        if runs := object_of(outlines[row]).runs:
            measures[row] = measure_openings(object_of(placements[row]), runs)
    return _Openings(*measures.round(6).T)


def _area(placement: Placement) -> float:
    from ..model.plan.shapes import polygon_of

    return float(polygon_of(placement.member).area)


def _one_bay(placement: Placement) -> bool:
    from ..model.plan.bar_runs import is_one_bay

    return is_one_bay(placement)


def _seats(placements: Floats, end: Floats) -> Floats:
    def seat(placement: Placement) -> float:
        from ..model.plan.bar_runs import seat_width

        return seat_width(placement, int(end[0]) - 1)

    return map_codes(placements, seat)


def _reading(read: Callable[[Placement], float], result: Type) -> Function:
    return Function((PLACEMENT,), result, lambda placements: map_codes(placements, read))


SHAPE_FUNCTIONS = {
    **{f"holes_{name}_of": Function((PLACEMENT, OUTLINES), _LENGTH, _openings, name) for name in _Openings._fields},
    "has_outlines": Function((OUTLINES,), FLAG, lambda outlines: map_codes(outlines, lambda found: bool(found.runs))),
    "concrete_area": _reading(_area, number_in("m2")),
    "is_one_bay": _reading(_one_bay, FLAG),
    "rests_on_columns": _reading(lambda placement: bool(placement.member.columns), FLAG),
    "seat_width": Function((PLACEMENT, RATIO), _LENGTH, _seats),
}
