"""Keeping out of a row what the design model would refuse, so that the file can be checked as it stands."""

from ...base.errors import InputError, Problem
from ...model.build import build_design
from ...model.design import Offer
from ...model.fields import FIELDS
from ...model.raw import RawColumn, RawDesign, RawTable
from .model import ImportedSlab
from .stated import Stated


def admit(slab: ImportedSlab, values: Stated) -> None:
    """Put the known values in the slab's row, but for those that are implausible alone or together."""
    for name, value in values.items():
        field = FIELDS["slab"][name]
        if isinstance(value, float):
            value = round(value, 4)
            if not field.least <= value <= field.most:
                bounds = {"least": field.least, "most": field.most, "unit": field.unit.label}
                slab.flag("implausible", field=field.title, value=value, **bounds)
                continue
        if value is not None and value != "":
            slab.values[name] = value
    while problem := _first_problem(slab):
        name = str(problem.field)
        slab.flag("refused", field=FIELDS["slab"][name].title, value=slab.values.pop(name), cause=problem.cause)


def _first_problem(slab: ImportedSlab) -> Problem | None:
    columns = [RawColumn(name, [value]) for name, value in {"id": "L", **slab.values}.items()]
    try:
        build_design(RawDesign("", "", [RawTable("slab", 1, columns, lambda row, field: None)]), Offer({}, {}))
    except InputError as error:
        return next((problem for problem in error.problems if problem.field in slab.values), None)
    return None
