"""A slab that has coordinates, to scale and turned so that its x bars are level."""

import math
from collections.abc import Iterator

from ...model.plan.records import Placement, Side, Slab
from ...results.workings import Workings
from ..phrases import phrase
from .geometry import Point, bounds_of, column_ring, room_in
from .panel import HATCH, HELD, Frame, edge_labels, frame_for, span_dimensions
from .svg import Drawing, bars_label, equation, label, path

_LINE = 14


def placement_of(member: Workings) -> Placement | None:
    found: Placement | None = member.content("placement") if member.has("placement") else None
    return found


def outline_drawing(slab: Workings) -> Drawing | None:
    if (placement := placement_of(slab)) is None:
        return None
    record: Slab = placement.member
    cos, sin = math.cos(record.angle), math.sin(record.angle)

    def turned(point: Point) -> Point:
        return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin

    left, bottom, right, top = bounds_of(map(turned, record.outline))
    frame = frame_for(right - left, top - bottom)

    def drawn(point: Point) -> Point:
        x, y = turned(point)
        return frame.left + (x - left) * frame.scale, frame.top + (top - y) * frame.scale

    rings = [tuple(map(drawn, ring)) for ring in (record.outline, *record.openings)]
    shapes = [path("slab", *rings, closed=True)]
    shapes += (_side(side, drawn(side.start), drawn(side.end)) for side in record.sides)
    for column in (placement.plan.columns[index] for index in record.columns):
        shapes.append(path("concrete", map(drawn, column_ring(column)), closed=True))
    for edge, (start, end, outward) in frame.edges().items():
        if any(side.facing == edge for side in record.sides):
            shapes += edge_labels(slab, edge, start, end, outward)
    shapes += *_bottom_bars(slab, room_in(rings), frame), *span_dimensions(slab, frame)
    caption = phrase("plan_ribs" if slab.value("ribs") else "plan", slab.lang)
    return Drawing(frame.width, frame.foot + 2 * _LINE, "".join(shapes), caption)


def _side(side: Side, start: Point, end: Point) -> str:
    """Sides run anticlockwise, so the hatch lies to their right."""
    reach = HATCH / 2 / (math.dist(start, end) or 1)
    dx, dy = (start[1] - end[1]) * reach, (end[0] - start[0]) * reach
    hatch = path("hatch", [(x + dx, y + dy) for x, y in (start, end)]) if side.support in HELD else ""
    return hatch + path("free" if side.support == "free" else "edge", [start, end])


def _bottom_bars(slab: Workings, room: tuple[Point, float, float], frame: Frame) -> Iterator[str]:
    (x, y), width, height = room
    lines = {"x": [(x - width * 0.4, y), (x + width * 0.4, y)], "y": [(x, y - height * 0.4), (x, y + height * 0.4)]}
    for row, (way, line) in enumerate(lines.items()):
        bars = bars_label(slab, f"bottom_{way}")
        if told := " · ".join(filter(None, [bars, equation(slab, f"md_{way}")])):
            yield path("bar", line) if bars else ""
            text = phrase("bottom_bars", slab.lang, way, told)
            yield label((frame.left + frame.right) / 2, frame.foot + _LINE * row + 8, text, "bar")
