"""What makes a text look like a load, a unit, a bar or a member. Such a text is used, or the design cannot pass."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...language.units import Unit
from .headings import unit_of
from .words import holds_one_of, spelt_units

_MAX_TEXT = 1000
_LENGTH = r"(?:mm|cm|m)\^?[234]?"
_FORCE = r"(?:kgf|kg|tf|ton|t|kN|daN|N)"
_UNIT = re.compile(
    rf"(?<![^\W\d])(?<!/)(?:{_FORCE}(?:[.·*]?{_LENGTH})?(?: ?/ ?{_LENGTH})?|[kM]Pa|{_LENGTH})(?![\w/])", re.IGNORECASE
)
# Alone, these are as likely to be an initial or a weight of steel, unless a word or a sign announces a unit.
_WEAK_UNITS = ("t", "n", "m", "kg", "ton")
_ANNOUNCED = re.compile(r"(?:\b(?:em|in|e|and)|[(\[:,;])\s*$", re.IGNORECASE)
_AFTER_NUMBER = re.compile(r"(?<![^\W\d])\d[\d.,]*\s*$")
_BARS = re.compile(r"[φøØ⌀∅Φϕ]\s*\d|\d\s*c\s*/\s*\d")
_MEMBER = re.compile(r"\s*[LV][A-Z]?[-. ]?\d{1,4}[a-zA-Z]?\s*")
_FORCES = ((0, 1, 0, 0), (-1, 1, 0, 0), (-2, 1, 0, 0))
_GREATEST_LOAD_UNIT = 10  # tf/m². Larger units of that dimension are strengths.


class Mention(NamedTuple):
    """A unit in a text, and the words since the previous one. It is `valued` if a number stands before it."""

    before: str
    written: str
    unit: Unit
    valued: bool


def mentions(text: str) -> Iterator[Mention]:
    text, start = spelt_units(unicodedata.normalize("NFKC", text[:_MAX_TEXT])), 0
    for found in _UNIT.finditer(text):
        before = text[start : found.start()]
        if (unit := unit_of(found[0])) and (found[0].lower() not in _WEAK_UNITS or _ANNOUNCED.search(before)):
            yield Mention(before, found[0], unit, bool(_AFTER_NUMBER.search(before)))
            start = found.end()


def is_load_unit(unit: Unit | None) -> bool:
    if unit is None or (unit.dimension == _FORCES[0] and "/" in unit.label):  # As kN·m/m, a moment.
        return False
    return unit.dimension in _FORCES and unit.factor <= _GREATEST_LOAD_UNIT


def names_load_unit(text: str) -> bool:
    """Not where the words say that it is a result, such as a shear force or a rate of steel."""
    return any(is_load_unit(found.unit) for found in mentions(text)) and not holds_one_of("results", text)


def holds_load(text: str) -> bool:
    return any(
        found.valued and is_load_unit(found.unit) and not holds_one_of("results", found.before)
        for found in mentions(text)
    )


def holds_bars(text: str) -> bool:
    return bool(_BARS.search(text))


def holds_data(text: str) -> bool:
    return holds_load(text) or holds_bars(text)


def is_member_name(cell: str) -> bool:
    return bool(_MEMBER.fullmatch(cell))


def is_member_row(cells: list[str]) -> bool:
    return any(map(is_member_name, cells)) and sum(cell.strip()[:1].isdigit() for cell in cells) >= 2
