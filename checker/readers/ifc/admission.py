"""Keeping out of a row what the design model would refuse, so that the file can be checked as it stands."""

from ...model.fields import FIELDS
from .model import ImportedSlab
from .stated import Stated


def admit(slab: ImportedSlab, values: Stated) -> None:
    """Put the known and plausible values in the slab's row, and flag the implausible."""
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
