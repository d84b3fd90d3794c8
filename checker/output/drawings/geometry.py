"""Points and outlines."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ...model.plan.records import Column

Point = tuple[float, float]
Ring = tuple[Point, ...]
_PRECISION = 0.002
_ROUND_SIDES, _TOKEN = 16, 0.2
_SQUARE = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]


def bounds_of(points: Iterable[Point]) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def column_ring(column: Column) -> Ring:
    """Its section, at a token size where none is stated."""
    turns = [2 * math.pi * side / _ROUND_SIDES for side in range(_ROUND_SIDES)]
    corners = [(math.cos(turn), math.sin(turn)) for turn in turns] if column.round else _SQUARE
    sized = [(x * (column.bx or _TOKEN) / 2, y * (column.by or _TOKEN) / 2) for x, y in corners]
    (left, up), cos, sin = column.at, math.cos(column.angle), math.sin(column.angle)
    return tuple((left + x * cos - y * sin, up + x * sin + y * cos) for x, y in sized)


def room_in(rings: Sequence[Ring]) -> tuple[Point, float, float]:
    """A point well inside an outline and clear of its openings, with the width and the height that are free there."""
    left, bottom, right, top = bounds_of(rings[0])
    if len(rings) == 1 and all(x in (left, right) and y in (bottom, top) for x, y in rings[0]):
        return ((left + right) / 2, (bottom + top) / 2), right - left, top - bottom
    from shapely import Polygon
    from shapely.ops import polylabel

    x, y = polylabel(Polygon(rings[0], rings[1:]), _PRECISION * (right - left + top - bottom)).coords[0]
    turned = [tuple((y, x) for x, y in ring) for ring in rings]
    return (x, y), _room_at(x, _chords(rings, y)), _room_at(y, _chords(turned, x))


def _room_at(middle: float, chords: Sequence[tuple[float, float]]) -> float:
    return max((2 * min(middle - start, end - middle) for start, end in chords), default=0)


def _chords(rings: Sequence[Ring], y: float) -> list[tuple[float, float]]:
    """The stretches of a level line that lie inside."""
    crossings = sorted(
        x1 + (y - y1) / (y2 - y1) * (x2 - x1)
        for ring in rings
        for (x1, y1), (x2, y2) in pairwise((*ring, ring[0]))
        if (y1 <= y) != (y2 <= y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=False))
