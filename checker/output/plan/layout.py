"""Where the members of one floor lie: at their coordinates, or else as their links place them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...model.plan.records import Placement, Plan
from ...results.records import Member
from ..drawings.geometry import bounds_of, column_ring
from ..drawings.placed import placement_of
from .panels import Part, lay_out
from .shapes import Shape

_GAP = 1.5


class Layout(NamedTuple):
    """`structures` are those of the members with coordinates, and hold the walls and loads.

    `apart` says that parts which nothing places against each other are drawn side by side.
    """

    shapes: list[Shape]
    structures: list[Plan]
    assumed: bool
    apart: bool


def layout_of(members: Sequence[Member]) -> Layout | None:
    """None where no member has coordinates, and no link places one against another."""
    placements = [(member, placement_of(member.workings)) for member in members]
    placed = [_shape(member, placement) for member, placement in placements if placement]
    structures = {placement.plan_code: placement.plan for _, placement in placements if placement}
    parts = lay_out([member for member, placement in placements if placement is None])
    if not placed and all(len(part.shapes) == 1 for part in parts):
        return None
    parts.sort(key=lambda part: -len(part.shapes))
    whole = [Part(placed, False), *parts] if placed else parts
    return Layout(_side_by_side(whole), list(structures.values()), any(part.assumed for part in parts), len(whole) > 1)


def _shape(member: Member, placement: Placement) -> Shape:
    record = placement.member
    if member.kind == "slab":
        shape = Shape(member, (record.outline, *record.openings))
    elif member.kind == "beam":
        shape = Shape(member, ((record.start, record.end),), record.width)
    else:
        shape = Shape(member, (column_ring(record),))
    return shape.moved(*placement.plan.origin)


def _side_by_side(parts: Sequence[Part]) -> list[Shape]:
    """The first part stays where it is, and the others go in rows below it."""
    boxes = [bounds_of(point for shape in part.shapes for point in shape.rings[0]) for part in parts]
    area = sum((right - left + _GAP) * (top - bottom + _GAP) for left, bottom, right, top in boxes)
    margin, floor, room = boxes[0][0], boxes[0][1], max(boxes[0][2] - boxes[0][0], 1.4 * math.sqrt(area))
    shapes, x, ceiling = list(parts[0].shapes), boxes[0][2] + _GAP, boxes[0][3]
    for part, (left, bottom, right, top) in zip(parts[1:], boxes[1:], strict=True):
        if x + right - left > margin + room:
            x, ceiling = margin, floor - _GAP
        shapes += [shape.moved(x - left, ceiling - top) for shape in part.shapes]
        x, floor = x + right - left + _GAP, min(floor, ceiling - (top - bottom))
    return shapes
