"""The quantities that a design gives or claims."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ...base.errors import BadValueError
from ...base.text import say
from ...language.units import NO_UNIT, Unit, parse_unit
from ..design import Figure
from ..fields import model_data
from ..vocabulary import fold, suggesting
from .numbers import WrongUnitError, converted, last_digit, refusal, shown, split_number, unit_like
from .values import Adapter, adapter_of, read_by

GROUPS = ("given", "claims")

_LARGEST = 1e12
_METRE = parse_unit("m")
_FORCES = {parse_unit(unit).dimension for unit in ("kN", "kN·m")}
_PER_STRIP = _FORCES | {parse_unit(unit).dimension for unit in ("m²", "m³", "m⁴")}


class Stated(NamedTuple):
    """A figure in base units. `needs_metre_strip` where it was written per metre, and so suits only a solid slab."""

    value: float
    needs_metre_strip: bool
    rounding: float
    """Half of the last digit written."""


def figure_name(group: str, written: str, figures: Mapping[str, Figure]) -> str:
    """The quantity meant by a name such as `md_x` or `Md,x`."""
    alike = [written] if written in figures else [name for name in figures if _letters(name) == _letters(written)]
    if len(alike) != 1:
        offered = [name for name, figure in figures.items() if figure.givable or group == "claims"]
        raise BadValueError(suggesting(say("model.unknown_figure", value=shown(written)), written, offered))
    if group == "given" and not figures[alike[0]].givable:
        raise refusal("not_givable", alike[0])
    return alike[0]


@lru_cache(maxsize=256)
def figure_adapter(group: str, name: str, unit: Unit, heading_unit: str | None) -> Adapter:
    patterns = model_data("catalogue")["figures"]
    bare = _unit_of(unit, heading_unit, heading_unit) if heading_unit else (unit, False)
    always_per_metre = re.fullmatch(patterns["per_metre"], name) is not None
    never_zero = group == "given" and re.fullmatch(patterns["never_zero"], name) is not None

    def read(cell: Any) -> Stated:
        value, written = split_number(cell)
        own, per_metre = _unit_of(unit, written, cell) if written else bare
        if value < 0 and (group == "given" or unit.dimension in _FORCES):
            raise refusal("magnitude", cell)
        if value == 0 and never_zero:
            raise refusal("not_positive", cell)
        # A bare 0, or a factor such as 1, is a choice and not a rounded figure.
        digit = last_digit(cell)
        rounding = 0.0 if digit >= 1 and (value == 0 or own == NO_UNIT) else digit / 2 * own.factor
        if not abs(value := converted(value, own, unit)) < _LARGEST:
            raise refusal("not_finite", cell)
        return Stated(value * unit.factor, per_metre and not always_per_metre, rounding)

    return adapter_of(read_by(read))


def _unit_of(expected: Unit, written: str, cell: Any) -> tuple[Unit, bool]:
    """The unit, and whether it is per metre where the figure is per strip."""
    try:
        return unit_like(expected, written, cell), False
    except WrongUnitError as error:
        above, slash, below = written.rpartition("/")
        if not slash or expected.dimension not in _PER_STRIP:
            raise
        try:
            factor = unit_like(expected, above, cell).factor / unit_like(_METRE, below, cell).factor
        except BadValueError:
            raise error from None
        return Unit(written, factor, expected.dimension), True


def _letters(name: str) -> str:
    return fold(name).replace(" ", "")
