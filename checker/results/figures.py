"""Values as results hold them, and as people read them."""

import math
import re
from itertools import chain
from typing import Any

from ..base.arrays import object_of
from ..base.text import Lang, number, say
from ..language.ruleset import Quantity, RuleSet
from ..language.types import Input
from ..language.units import NO_UNIT, Unit

Plain = float | bool | str | None
_SPELT_OUT = {"month": "months", "months": "months", "deg": "degrees"}
_OPAQUE = "…"


def figure(value: float, unit: Unit = NO_UNIT) -> float | None:
    """In `unit`, to ten significant figures, which drops the noise of converting units."""
    return float(f"{value / unit.factor:.10g}") + 0.0 if math.isfinite(value) else None


def plain_value(value: float, about: Quantity | Input) -> Plain:
    """As a design file states it."""
    if math.isnan(value):
        return None
    if about.type.sort == "number":
        return figure(value, about.unit)
    if about.type.sort == "flag":
        return bool(value)
    found = object_of(value)
    if about.type.sort == "points":
        return _point_loads(found)
    # What a solver hands on, such as a solved floor, has no text of its own.
    return str(found) if any("__str__" in vars(sort) for sort in type(found).__mro__[:-1]) else _OPAQUE


def worded(value: Plain, about: Quantity | Input, rules: RuleSet, lang: Lang) -> str:
    """Without its unit."""
    if value is None:
        return "?"
    if isinstance(value, bool):
        return say("results.yes" if value else "results.no")[lang]
    if isinstance(value, float):
        return number(value, lang)
    if about.type.sort == "word":
        return about.choices[value][lang] if value in about.choices else word_text(value, rules, lang)
    if value == "none":
        return say("results.none")[lang]
    return re.sub(r"(?<=\d)\.(?=\d)", ",", value) if lang == "pt" else value


def with_unit(value: float | None, unit: str, lang: Lang) -> str:
    return "?" if value is None else f"{number(value, lang)} {unit}".strip()


def word_text(word: str, rules: RuleSet, lang: Lang) -> str:
    """A word that no field or quantity labels is its own label."""
    of_fields = (field.choices for fields in rules.inputs.values() for field in fields.values())
    of_quantities = (quantity.choices for quantity in rules.quantities.values())
    return next((labels[word][lang] for labels in chain(of_fields, of_quantities) if word in labels), word)


def unit_text(unit: Unit, lang: Lang, value: Plain = None) -> str:
    """A unit that is a word agrees with the `value` that it follows."""
    spelt_out = _SPELT_OUT.get(unit.label)
    if spelt_out == "months" and isinstance(value, float):
        return say("explain.month" if value == 1 else "explain.months")[lang]
    return say(f"results.{spelt_out}")[lang] if spelt_out else unit.label


def _point_loads(loads: tuple[Any, ...]) -> str:
    return "; ".join(f"{at:g} m: {dead:g} + {live:g} kN" for at, dead, live in loads) or "none"
