"""Numbers as people write them: either decimal mark, grouped thousands, and a unit."""

import math
import re
import reprlib
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ...base.errors import BadValueError
from ...base.text import Text, printable, say
from ...language.units import NO_UNIT, Unit, parse_unit
from ..vocabulary import is_placeholder

MAX_CELL = 2000
_MAX_SHOWN = 60

_PLAIN = re.compile(r"[0-9]{1,15}(?:[.,][0-9]{1,20})?")
_NUMBER_AND_REST = re.compile(r"([+-]?[0-9.,]+(?: [0-9]{3}[0-9.,]*)*)([eE][+-]?[0-9]{1,3})?\s*(.*)", re.DOTALL)
_UNGROUPED = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_SPACES_AND_MINUS = str.maketrans("\u00a0\u202f\u2009−", "   -")
_ERROR_CELL = re.compile(r"#(?:[A-ZÚÁ/0.]{3,15}[!?]|N/[AD]|#+)|Err:[0-9]{3}", re.IGNORECASE)
_MASS_FOR_FORCE = re.compile(r"\b(?:(kg)|t|ton)\b", re.IGNORECASE)


class WrongUnitError(BadValueError):
    """The unit is known, but measures something else."""


def shown(cell: Any) -> str:
    """A cell as a message quotes it."""
    if isinstance(cell, float):
        return f"{cell:.12g}"
    text = printable(cell.strip() if isinstance(cell, str) else reprlib.repr(cell))
    return text if len(text) <= _MAX_SHOWN else f"{text[:_MAX_SHOWN]}…"


def refusal(message: str, cell: Any, **values: object) -> BadValueError:
    """The error `model.<message>` about a cell, which is its `{value}`."""
    return BadValueError(say(f"model.{message}", value=shown(cell), **values))


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def text_of(cell: Any, limit: int = MAX_CELL) -> str:
    """A single value as text. A spreadsheet's 12.0 is `12`."""
    if isinstance(cell, str):
        text = cell.strip()
    elif isinstance(cell, bool):
        raise refusal("not_a_flag_field", cell)
    elif isinstance(cell, int | float):
        if isinstance(cell, float) and not math.isfinite(cell):
            raise refusal("not_finite", cell)
        text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    else:
        raise refusal("not_single", cell)
    if len(text) > limit:
        raise refusal("too_long", text, limit=limit)
    if text[:1] in "#E" and _ERROR_CELL.fullmatch(text):
        raise refusal("error_cell", text)
    return text


def stated(cell: Any, limit: int = MAX_CELL) -> str:
    """A cell's text, unless it is a dash or "n/a", which could mean either none or unknown."""
    text = text_of(cell, limit)
    if is_placeholder(text):
        raise refusal("placeholder", text)
    return text


def split_number(cell: Any) -> tuple[float, str]:
    """A cell's number and the text after it. One point or one comma is always a decimal mark."""
    if isinstance(cell, str) and _PLAIN.fullmatch(cell):
        return float(cell.replace(",", ".")), ""
    if isinstance(cell, float) and math.isfinite(cell):
        return cell, ""
    digits, rest = _split(cell)
    if not math.isfinite(value := float(digits)):
        raise refusal("not_finite", cell)
    return value + 0.0, rest


def last_digit(cell: Any) -> float:
    """What one unit in the last place written is worth. A sheet's number does not keep its zeros, so 4 is 4.0."""
    digits = repr(float(f"{cell:.15g}")) if isinstance(cell, float) else _split(cell)[0]
    return float(f"1e{Decimal(digits).as_tuple().exponent}")


def _split(cell: Any) -> tuple[str, str]:
    """The number as Python writes one, with the digits that the cell has, and the text after it."""
    found = _NUMBER_AND_REST.fullmatch(stated(cell).translate(_SPACES_AND_MINUS))
    if found is None:
        raise refusal("not_a_number", cell)
    digits, exponent, rest = found.groups("")
    if grouped := None if _UNGROUPED.fullmatch(digits) else _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
    if not _UNGROUPED.fullmatch(digits) or not (rest == "" or rest[0].isalpha() or rest in "%‰"):
        raise refusal("not_a_number", cell)
    return digits.replace(",", ".") + exponent, rest


@lru_cache(maxsize=512)
def loose_unit(written: str) -> Unit:
    """A unit in which kg and t are forces, as in the loads of older calculations."""
    return parse_unit(_MASS_FOR_FORCE.sub(lambda found: "kgf" if found[1] else "tf", written))


def unit_like(expected: Unit, written: str, cell: Any) -> Unit:
    """The unit written in a cell or heading, which must measure what `expected` does."""
    has_mass = expected.dimension[-1] != 0
    try:
        unit = parse_unit(written) if has_mass else loose_unit(written)
    except BadValueError:
        raise refusal("unknown_unit", cell, unit=unit_name(expected)) from None
    if unit.dimension != expected.dimension:
        raise WrongUnitError(say("model.wrong_dimension", value=shown(cell), unit=unit_name(expected)))
    return unit


def converted(value: float, unit: Unit, target: Unit) -> float:
    """A value in another unit, rounded so that 120 mm and 12 cm are the very same number."""
    return value if unit.factor == target.factor else float(f"{value * unit.factor / target.factor:.14g}")


def unit_name(unit: Unit) -> Text:
    if unit == NO_UNIT:
        return say("model.no_unit")
    return say("model.months") if unit.label == "months" else Text.same(unit.label)
