"""A slab's deflections in a solved floor, each with the span that it is judged on."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely

from ...base.arrays import Floats
from ...mechanics.floor.analysis import Forces
from ...model.plan.records import TOLERANCE, Placement
from ...model.plan.shapes import place_of, polygon_of
from .slab_shapes import inner_supports, local_spans, span


class _Wall(NamedTuple):
    """The part of a wall on one slab, and how far the slab runs in line with it."""

    start: tuple[float, float]
    end: tuple[float, float]
    span: float


def displacement(forces: Forces, slab: Placement) -> float:
    return forces.slab_deflections[slab.index].absolute


def rise(forces: Forces, slab: Placement) -> float:
    return forces.slab_deflections[slab.index].lift


def deflection_span(forces: Forces, slab: Placement, spanning: str) -> float:
    """Where a slab has several bays, that of the one which sags most for its span."""
    if not _has_bays(slab):
        return span(slab, spanning)
    below, spans = _by_bay(forces, slab, spanning)
    return float(spans[np.argmax(below / spans)])


def deflection(forces: Forces, slab: Placement, spanning: str, reference: float) -> float:
    """From its own supports. Another bay's counts in proportion, as if it had the reference span."""
    if not _has_bays(slab):
        return forces.slab_deflections[slab.index].relative
    below, spans = _by_bay(forces, slab, spanning)
    return float(max(0.0, (below / spans).max()) * reference)


def wall_span(forces: Forces, slab: Placement, masonry: Sequence[float], longest: float) -> float:
    """Along the wall that sags most for its span. A span counts up to `longest`."""
    walls = _walls(slab, masonry, longest)
    return max(walls, key=lambda wall: _under(forces, slab, wall) / wall.span).span if walls else math.nan


def wall_deflection(
    forces: Forces, slab: Placement, masonry: Sequence[float], longest: float, reference: float
) -> float:
    walls = _walls(slab, masonry, longest)
    return max((_under(forces, slab, wall) / wall.span for wall in walls), default=0.0) * reference


def _has_bays(slab: Placement) -> bool:
    return bool(slab.member.columns) or inner_supports(slab)


def _by_bay(forces: Forces, slab: Placement, spanning: str) -> tuple[Floats, Floats]:
    points, below = forces.below_supports(slab.index)
    return below, _local_spans(slab, spanning, points.tobytes())


@lru_cache(maxsize=256)
def _local_spans(slab: Placement, spanning: str, points: bytes) -> Floats:
    """Every solution of a floor has the same nodes."""
    return local_spans(slab, spanning, np.frombuffer(points).reshape(-1, 2))


def _under(forces: Forces, slab: Placement, wall: _Wall) -> float:
    """The most that the slab drops below its supports along a wall."""
    points, below = forces.below_supports(slab.index)
    gaps = shapely.distance(shapely.points(points), shapely.LineString([wall.start, wall.end]))
    return float(max(0.0, below[gaps <= gaps.min() + TOLERANCE].max()))


def _walls(slab: Placement, masonry: Sequence[float], longest: float) -> list[_Wall]:
    """`masonry` has a flag for each load on the slab. One that is no line runs whichever way is shorter."""
    polygon = polygon_of(slab.member)
    loads = [load for load in slab.plan.loads if slab.index in load.slabs]
    walls = []
    for load in (load for load, flag in zip(loads, masonry, strict=True) if flag):
        on = shapely.get_coordinates(place_of(load).intersection(polygon.buffer(TOLERANCE)))
        start, end = on[0], on[np.hypot(*(on - on[0]).T).argmax()]
        reach = span(slab, "xy")
        if load.form == "line":
            far = (end - start) / math.dist(start, end) * polygon.length
            pieces = shapely.get_parts(shapely.LineString([start - far, end + far]).intersection(polygon))
            reach = sum(piece.length for piece in pieces if piece.distance(place_of(load)) <= TOLERANCE)
        walls.append(_Wall((start[0], start[1]), (end[0], end[1]), min(reach, longest)))
    return walls
