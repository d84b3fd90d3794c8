"""The size of a load in plan, whose unit depends on whether it lies on a point, a line or an area."""

from typing import Any, NamedTuple

from ...base.errors import BadValueError
from ...base.text import say
from ...language.units import parse_unit
from ..vocabulary import means_none
from .numbers import loose_unit, refusal, shown, split_number

FORMS = {"point": parse_unit("kN"), "line": parse_unit("kN/m"), "area": parse_unit("kN/m2")}
_LARGEST = 1e6


class Intensity(NamedTuple):
    """`value` is in kilonewtons and metres. `form` is the one that a written unit implies."""

    value: float
    form: str | None = None


def read_intensity(cell: Any, heading_unit: str | None = None) -> Intensity:
    if isinstance(cell, str) and means_none(cell):
        return Intensity(0.0)
    value, written = split_number(cell)
    if value < 0:
        raise refusal("negative", cell)
    if value > _LARGEST:
        raise refusal("not_finite", cell)
    if not (written := written or heading_unit or ""):
        return Intensity(value)
    unit = loose_unit(written)
    for form, own in FORMS.items():
        if unit.dimension == own.dimension:
            return Intensity(value * unit.factor, form)
    raise BadValueError(say("plan.not_a_load", value=shown(cell)))
