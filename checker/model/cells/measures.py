"""The value of a numeric field: its unit, its plausible bounds, and the likely slip when it is outside them."""

from collections.abc import Callable
from typing import Annotated, Any

import pydantic
from pydantic import WrapValidator

from ...base.errors import BadValueError
from ...base.text import Text, say
from ...language.units import Unit, parse_unit
from ..fields import Field, model_data
from ..vocabulary import fold, means_none
from .numbers import converted, refusal, shown, split_number, unit_like, unit_name

# How far past a soft bound a value may go once its unit is written beside it.
_SOFT_REACH = 100


def measure_type(field: Field, bare: Unit) -> Any:
    """The pydantic type of a number in the field's unit. `bare` is the unit of a number written without one."""

    def within_bounds(cell: Any, check: Callable[[float], float]) -> float:
        value, has_unit = read_measure(field, cell, bare)
        if field.soft and has_unit and field.most < value <= field.most * _SOFT_REACH:
            return value
        try:
            return check(value)
        except pydantic.ValidationError:
            raise BadValueError(_implausible(field, cell, value, bare, has_unit)) from None

    bounds = pydantic.Field(ge=field.least, le=field.most, multiple_of=1 if field.whole else None)
    return Annotated[float, bounds, WrapValidator(within_bounds)]


def read_measure(field: Field, cell: Any, bare: Unit) -> tuple[float, bool]:
    """A cell's value in the field's unit, and whether the cell itself settles the unit."""
    if isinstance(cell, str) and cell.lstrip()[:1].isalpha():
        named = model_data("catalogue")["named_values"].get(field.name, {}).get(fold(cell))
        if named is not None or (field.least == 0 and means_none(cell)):
            return float(named or 0), True
        grade = cell.strip().upper().removeprefix(field.prefix).lstrip(" -")
        if field.prefix and grade.isascii() and grade.isdigit():
            return split_number(grade)[0], True
    value, written = split_number(cell)
    return converted(value, unit_like(field.unit, written, cell) if written else bare, field.unit), bool(written)


def _implausible(field: Field, cell: Any, value: float, bare: Unit, has_unit: bool) -> Text:
    if value < 0 or (value == 0 and field.least > 0):
        return refusal("not_positive" if field.least > 0 else "negative", cell).cause
    if field.least <= value <= field.most:
        return refusal("not_whole", cell).cause
    sentences = [
        say(
            "model.implausible",
            value=shown(cell) if has_unit else _with_unit(shown(cell), bare),
            least=field.least,
            most=_with_unit(say("model.number", value=field.most), field.unit),
        )
    ]
    if not has_unit:
        number = split_number(cell)[0]
        for unit in (field.unit, *map(parse_unit, field.slips)):
            if field.least <= converted(number, unit, field.unit) <= field.most:
                sentences.append(say("model.likely_unit", value=shown(cell), unit=unit_name(unit)))
                break
        if field.soft and value > field.most:
            sentences.append(say("model.confirm_with_unit", value=shown(cell), unit=unit_name(bare)))
    return Text.join(" ", sentences)


def _with_unit(number: str | Text, unit: Unit) -> Text:
    number = Text.same(number) if isinstance(number, str) else number
    return Text.join(" ", [number, unit_name(unit)]) if unit.label else number
