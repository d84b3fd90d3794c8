"""Members as shapes in plan, in metres, with y upwards."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...results.records import Member

Point = tuple[float, float]
Ring = tuple[Point, ...]
_LEVELS = 12
_ROUND_SIDES = 16


@dataclass(frozen=True)
class Shape:
    """A slab's or a column's `rings` are its outline and its openings. A beam has one: the two ends of its axis."""

    member: Member
    rings: tuple[Ring, ...]
    width: float = 0.0

    def moved(self, right: float, up: float) -> "Shape":
        return replace(self, rings=tuple(tuple((x + right, y + up) for x, y in ring) for ring in self.rings))


def bounds_of(points: Iterable[Point]) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def section_ring(centre: Point, bx: float, by: float, angle: float, is_round: bool) -> Ring:
    """A column's section."""
    turns = [2 * math.pi * side / _ROUND_SIDES for side in range(_ROUND_SIDES)]
    corners = [(math.cos(turn), math.sin(turn)) for turn in turns] if is_round else [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    cos, sin = math.cos(angle) / 2, math.sin(angle) / 2
    return tuple((centre[0] + x * bx * cos - y * by * sin, centre[1] + x * bx * sin + y * by * cos) for x, y in corners)


def room_in(rings: Sequence[Ring]) -> tuple[Point, float, float]:
    """A point well inside an outline and clear of its openings, with the width and the height that are free there."""
    left, bottom, right, top = bounds_of(rings[0])
    turned = [tuple((y, x) for x, y in ring) for ring in rings]
    best = -1.0, ((left + right) / 2, (bottom + top) / 2), 0.0, 0.0
    is_box = len(rings) == 1 and all(x in (left, right) and y in (bottom, top) for x, y in rings[0])
    for share in (0.5,) if is_box else sorted((n / _LEVELS for n in range(1, _LEVELS)), key=lambda s: abs(s - 0.5)):
        y = bottom + share * (top - bottom)
        for start, end in _chords(rings, y):
            x = (start + end) / 2
            low, high = next(((low, high) for low, high in _chords(turned, x) if low <= y <= high), (y, y))
            height = 2 * min(y - low, high - y)
            if (room := min(end - start, 2 * height)) > best[0] * 1.01:
                best = room, (x, y), end - start, height
    return best[1:]


def _chords(rings: Sequence[Ring], y: float) -> list[tuple[float, float]]:
    """The stretches of a level line that lie inside."""
    crossings = sorted(
        x1 + (y - y1) / (y2 - y1) * (x2 - x1)
        for ring in rings
        for (x1, y1), (x2, y2) in pairwise((*ring, ring[0]))
        if (y1 <= y) != (y2 <= y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=False))
