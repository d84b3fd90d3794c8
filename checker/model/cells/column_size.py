"""The section of the column under a beam's end."""

import re
from typing import Any, NamedTuple

from ..fields import model_data
from ..vocabulary import means_none
from .numbers import refusal, stated

_SIDE = r"([0-9]{1,4}(?:\.[0-9]{1,3})?) ?(?:cm)?"
_SIZE = re.compile(rf"(?:p[0-9]{{1,4}}[a-z]?[ :-]+)?\(?{_SIDE} ?[x×*/] ?{_SIDE}\)?")


class ColumnSize(NamedTuple):
    """In metres, and 0 for no column. `str()` gives the notation."""

    along: float
    across: float

    def __str__(self) -> str:
        return f"{self.along * 1e2:.10g}x{self.across * 1e2:.10g}" if self.along else "none"


NO_COLUMN = ColumnSize(0.0, 0.0)


def read_column_size(cell: Any) -> ColumnSize:
    """Sides such as `20x30` or `P3 20/30`, in centimetres."""
    written = stated(cell)
    if means_none(written):
        return NO_COLUMN
    found = _SIZE.fullmatch(" ".join(written.lower().replace(",", ".").split()))
    if found is None:
        raise refusal("column_size", written)
    least, most = map(float, model_data("catalogue")["plausible"]["column_cm"])
    sides = [float(side) for side in found.groups()]
    if min(sides) < least or max(sides) > most:
        raise refusal("column_sides", written, least=least, most=most)
    return ColumnSize(*(side / 1e2 for side in sides))
