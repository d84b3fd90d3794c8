"""Points and outlines in plan, from lists or from the text of a cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...base.errors import BadValueError
from ...base.text import say
from ...language.units import Unit, parse_unit
from ..vocabulary import means_none
from .numbers import converted, shown, split_number, stated, unit_like

Point = tuple[float, float]

MAX_POINTS = 1000
_MAX_TEXT = 40 * MAX_POINTS
_FARTHEST = 1e8  # Past any map's coordinates, in metres.
_METRE = parse_unit("m")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BETWEEN_OUTLINES = re.compile(r"\||(?<=[)\]])\s*[)\]]\s*[,;]?\s*[(\[]\s*(?=[(\[])")


@dataclass(frozen=True, slots=True)
class Coordinates:
    """Runs of points, in metres: one point, one outline, or several outlines. `str()` reads back the same."""

    runs: tuple[tuple[Point, ...], ...] = ()

    @property
    def points(self) -> tuple[Point, ...]:
        return self.runs[0]

    def __str__(self) -> str:
        return " | ".join(" ".join(f"({x:.12g}; {y:.12g})" for x, y in run) for run in self.runs) or "none"


def read_position(cell: Any, heading_unit: str | None = None) -> Coordinates:
    points = _points([cell] if _is_pair(cell) else cell, _bare(heading_unit))
    if len(points) != 1:
        raise _refusal("not_a_point", cell)
    return Coordinates((points,))


def read_outline(cell: Any, heading_unit: str | None = None) -> Coordinates:
    return Coordinates((_outline(cell, _bare(heading_unit)),))


def read_outlines(cell: Any, heading_unit: str | None = None) -> Coordinates:
    if isinstance(cell, list | tuple):
        outlines = [cell] if cell and _is_pair(cell[0]) else cell
    else:
        text = stated(cell, _MAX_TEXT)
        outlines = [] if means_none(text) else _BETWEEN_OUTLINES.split(text)
    if len(outlines) > MAX_POINTS:
        raise _refusal("too_many_points", cell, limit=MAX_POINTS)
    return Coordinates(tuple(_outline(outline, _bare(heading_unit)) for outline in outlines))


def _bare(heading_unit: str | None) -> Unit:
    return unit_like(_METRE, heading_unit, heading_unit) if heading_unit else _METRE


def _is_pair(cell: Any) -> bool:
    """A list of plain numbers, as against a list of points."""
    return isinstance(cell, list | tuple) and all(
        not isinstance(item, list | tuple) and not _BRACKETED.search(str(item)) for item in cell
    )


def _outline(cell: Any, bare: Unit) -> tuple[Point, ...]:
    points = _points(cell, bare)
    points = points[:-1] if len(points) > 1 and points[0] == points[-1] else points
    if len(set(points)) < 3:
        raise _refusal("not_an_outline", cell)
    return points


def _points(cell: Any, bare: Unit) -> tuple[Point, ...]:
    written: Sequence[Any] = cell
    if not isinstance(cell, list | tuple):
        text = stated(cell, _MAX_TEXT)
        written = _BRACKETED.findall(text) or [text]
        if _BRACKETED.search(text) and _BRACKETED.sub("", text).strip("()[],; \t\r\n"):
            raise _refusal("not_a_point", cell)
    if len(written) > MAX_POINTS:
        raise _refusal("too_many_points", cell, limit=MAX_POINTS)
    return tuple(_point(pair, bare) for pair in written)


def _point(written: Any, bare: Unit) -> Point:
    parts = written if isinstance(written, list | tuple) else _split(stated(written).strip("()[] "))
    if len(parts) != 2:
        raise _refusal("not_a_point", written)
    x, y = (_length(part, bare) for part in parts)
    return x, y


def _split(text: str) -> list[str]:
    """A comma parts two numbers only where nothing else does, since it is also a decimal mark."""
    for separator in (r";", r",\s+", r"\s+(?=[-+−.\d])"):
        if len(parts := re.split(separator, text)) > 1:
            return parts
    return text.split(",")


def _length(cell: Any, bare: Unit) -> float:
    value, unit = split_number(cell)
    metres = converted(value, unit_like(_METRE, unit, cell) if unit else bare, _METRE)
    if abs(metres) > _FARTHEST:
        raise _refusal("not_a_point", cell)
    return metres


def _refusal(message: str, cell: Any, **values: object) -> BadValueError:
    return BadValueError(say(f"plan.{message}", value=shown(cell), **values))
