"""Where the members of one floor lie: at their coordinates, or else as their links place them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...model.cells.coordinates import Coordinates
from ...results.records import Member
from ...results.workings import Workings
from ..drawings.svg import size
from .panels import Part, lay_out
from .shapes import Ring, Shape, bounds_of, section_ring

_GAP, _CM = 1.5, 100


class Layout(NamedTuple):
    """`apart` says that parts which nothing places against each other are drawn side by side."""

    shapes: list[Shape]
    from_links: bool
    assumed: bool
    apart: bool


def layout_of(members: Sequence[Member]) -> Layout | None:
    """None where no member has coordinates, and no link places one against another."""
    placed = {member.label: shape for member in members if (shape := _placed(member))}
    parts = lay_out([member for member in members if member.label not in placed])
    if not placed and all(len(part.shapes) == 1 for part in parts):
        return None
    parts.sort(key=lambda part: -len(part.shapes))
    whole = [Part(list(placed.values()), False), *parts] if placed else parts
    return Layout(_side_by_side(whole), not placed, any(part.assumed for part in parts), len(whole) > 1)


def runs_of(member: Workings, name: str) -> tuple[Ring, ...]:
    """The points of a field of coordinates; none where it is blank."""
    found = member.content(name) if member.has(name) else None
    return found.runs if isinstance(found, Coordinates) else ()


def _placed(member: Member) -> Shape | None:
    own = member.workings
    if outline := runs_of(own, "outline"):
        return Shape(member, (*outline, *runs_of(own, "openings")))
    if (start := runs_of(own, "start")) and (end := runs_of(own, "end")):
        return Shape(member, ((*start[0], *end[0]),), size(own, "bw") / _CM)
    if at := runs_of(own, "at"):
        diameter = size(own, "diameter")
        bx, by = ((diameter or size(own, side)) / _CM for side in ("bx", "by"))
        return Shape(member, (section_ring(at[0][0], bx, by, math.radians(size(own, "angle")), bool(diameter)),))
    return None


def _side_by_side(parts: Sequence[Part]) -> list[Shape]:
    """The first part stays where it is, and the others go in rows below it."""
    boxes = [bounds_of(point for shape in part.shapes for point in shape.rings[0]) for part in parts]
    area = sum((right - left + _GAP) * (top - bottom + _GAP) for left, bottom, right, top in boxes)
    margin, floor, room = boxes[0][0], boxes[0][1], max(boxes[0][2] - boxes[0][0], 1.3 * math.sqrt(area))
    shapes, x, ceiling = list(parts[0].shapes), boxes[0][2] + _GAP, boxes[0][3]
    for part, (left, bottom, right, top) in zip(parts[1:], boxes[1:], strict=True):
        if x + right - left > margin + room:
            x, ceiling = margin, floor - _GAP
        shapes += [shape.moved(x - left, ceiling - top) for shape in part.shapes]
        x, floor = x + right - left + _GAP, min(floor, ceiling - (top - bottom))
    return shapes
