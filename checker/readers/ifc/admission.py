"""Keeping out of a row what the design model would refuse, so that the file can be checked as it stands."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ...base.errors import InputError, Problem
from ...model.build import build_design
from ...model.design import Offer
from ...model.fields import FIELDS
from ...model.raw import RawColumn, RawDesign, RawTable
from .model import Remarks

_WITH_SECTIONS = ("slab", "beam")
# What is never at odds with another field, and would only make each row a case of its own.
_ALONE = ("angle", "level", "dead", "live", "walls", "finishes", "zone_1", "zone_2")


def admitted(kind: str, values: Mapping[str, Any], remarks: Remarks) -> dict[str, Any]:
    """The known values, but for those that are implausible alone or together."""
    kept = {}
    for name, value in values.items():
        field = FIELDS[kind][name]
        if isinstance(value, float):
            value = round(float(value), 4)
            if not field.least <= value <= field.most:
                bounds = {"least": field.least, "most": field.most, "unit": field.unit.label}
                remarks.flag("implausible", field=field.title, value=value, **bounds)
                continue
        if value is not None and value != "":
            kept[name] = value
    while kind in _WITH_SECTIONS and (problem := _first_problem(kind, tuple(_together(kept)))):
        name = str(problem.field)
        remarks.flag("refused", field=FIELDS[kind][name].title, value=kept.pop(name), cause=problem.cause)
    return kept


def _together(values: Mapping[str, Any]) -> list[tuple[str, Any]]:
    return [(name, value) for name, value in values.items() if name not in _ALONE]


@lru_cache(maxsize=1024)
def _first_problem(kind: str, values: tuple[tuple[str, Any], ...]) -> Problem | None:
    columns = [RawColumn(name, [value]) for name, value in ({"id": "M"} | dict(values)).items()]
    try:
        build_design(RawDesign("", "", [RawTable(kind, 1, columns, lambda row, field: None)]), Offer({}, {}))
    except InputError as error:
        return next((problem for problem in error.problems if problem.field in dict(values)), None)
    return None
