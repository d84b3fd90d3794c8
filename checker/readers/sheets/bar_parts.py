"""Bars whose count, diameter and spacing are in separate columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from .headings import Heading, part_named, unit_of

_SIGN = re.compile(r"^(?:[φøØ⌀∅Φϕ]|c ?/|@)\s*")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class Part(NamedTuple):
    position: int
    cells: Sequence[str]
    unit: str | None


def with_bare_parts(headings: Sequence[Heading]) -> tuple[Heading, ...]:
    """Right after "φ x", a bare "Esp." is the spacing of those bars, and not a thickness."""
    joined = list(headings)
    for position, heading in enumerate(headings[1:], 1):
        before = joined[position - 1]
        if before.part == "diameter" and not heading.part and part_named(heading.name) == "spacing":
            joined[position] = replace(heading, field=before.field, part="spacing")
    return tuple(joined)


def joined_bars(parts: Mapping[str, Part]) -> list[str]:
    """Each row as a drawing would write it. What is incomplete stays so, for the notation to refuse."""
    rows = zip(*(part.cells for part in parts.values()), strict=True)
    units = {name: part.unit for name, part in parts.items()}
    return [_notation(dict(zip(parts, map(str.strip, row), strict=True)), units) for row in rows]


def same_figures(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether two columns of bars differ in spelling alone."""
    return all(_figures(one) == _figures(other) for one, other in zip(first, second, strict=True))


def _notation(row: Mapping[str, str], units: Mapping[str, str | None]) -> str:
    diameter, spacing = (_SIGN.sub("", row.get(name, "")) for name in ("diameter", "spacing"))
    if not any(character in "123456789" for cell in row.values() for character in cell):
        return diameter  # Blank, 0, a dash or "none".
    if (unit := unit_of(units["diameter"] or "")) and _NUMBER.fullmatch(diameter):
        diameter = f"{float(diameter.replace(',', '.')) * unit.factor * 1000:.6g}"
    if units.get("spacing") and _NUMBER.fullmatch(spacing):
        spacing += f" {units['spacing']}"
    legs = row.get("legs", "")
    return f"{row.get('count', '')}φ{diameter}" + f" c/{spacing}" * bool(spacing) + f" {legs}R" * bool(legs)


def _figures(cell: str) -> list[float]:
    return [float(number.replace(",", ".")) for number in _NUMBER.findall(cell)]
