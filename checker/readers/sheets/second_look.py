"""Headings whose meaning depends on the cells below them, or on the rest of the file."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...model.vocabulary import fold
from .header import Header
from .headings import Heading
from .kinds import is_plan_field
from .telltales import holds_load

_POINT = re.compile(r"\s*[(\[\s]*[-+−]?\d[\d.,]*\s*(?:[cm]?m)?\s*(?:;|,\s|\s)\s*[-+−]?\d|\s*[(\[]+\d[\d.]*,\d")
_FRACTION = re.compile(r"\s*\d+[.,]\d*[1-9]")
_WHOLE = re.compile(r"\s*\d+(?:[.,]0*)?\s*")


def holds_points(cells: Sequence[str]) -> bool:
    return any(map(_POINT.match, cells))


def reconsidered(header: Header, heading: Heading, cells: Sequence[str], in_plan: bool) -> Heading:
    filled = [cell for cell in set(cells) if cell.strip()]
    # Without a plan, "Início" may name a column and "Ângulo" be a stair's. "Level" is then the floor's name.
    if filled and not in_plan and is_plan_field(header.kind, heading.field) and fold(heading.name) != "level":
        return replace(heading, field=None)
    if heading.field == "finishes" and fold(heading.name) == "rev" and not heading.unit:
        return _revision_or_finishes(header, heading, filled)
    return heading


def _revision_or_finishes(header: Header, heading: Heading, filled: Sequence[str]) -> Heading:
    """Both are shortened to "Rev.". Revisions are letters or whole numbers."""
    if sum(other.field == "finishes" for other in header.headings) > 1:
        return replace(heading, field=None)
    if any(_FRACTION.match(cell) or holds_load(cell) for cell in filled):
        return heading
    return replace(
        heading, field=None, doubt="sheets.revision_or_finishes" if any(map(_WHOLE.fullmatch, filled)) else None
    )
