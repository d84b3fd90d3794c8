"""The shapes of a plan's members, and the little plane geometry that shapely lacks."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely
from shapely import affinity

from ...base.arrays import Floats
from ..cells.coordinates import Point
from .records import Beam, Column, Load, Side, Slab, Wall

Shape = Any
EXACT = 0.004
"""After snapping, what is this near a line is on it."""


def polygon_of(slab: Slab) -> Shape:
    """Its concrete. An opening may reach the outline."""
    whole = shapely.Polygon(slab.outline)
    return whole.difference(shapely.union_all(list(map(shapely.Polygon, slab.openings)))) if slab.openings else whole


def axis_of(line: Beam | Wall | Side) -> Shape:
    return shapely.LineString([line.start, line.end])


def section_of(column: Column) -> Shape:
    centre = shapely.Point(column.at)
    if not (column.bx and column.by):
        return centre
    if column.round:
        return centre.buffer(column.bx / 2)
    upright = shapely.box(-column.bx / 2, -column.by / 2, column.bx / 2, column.by / 2)
    return affinity.translate(affinity.rotate(upright, column.angle, (0, 0), use_radians=True), *column.at)


def place_of(load: Load) -> Shape:
    return {"point": shapely.Point, "line": shapely.LineString, "area": shapely.Polygon}[load.form](load.points)


def near(shapes: Sequence[Shape], others: Sequence[Shape], distance: float) -> list[list[int]]:
    """For each shape, the others that are within a distance of it, in order."""
    found: list[list[int]] = [[] for _ in shapes]
    if len(shapes) and len(others):
        pairs = shapely.STRtree(others).query(shapes, predicate="dwithin", distance=distance)
        for shape, other in sorted(pairs.T.tolist()):
            found[shape].append(other)
    return found


def edges_of(ring: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def direction_of(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def along_and_off(points: Floats | Sequence[Point], start: Point, end: Point) -> tuple[Floats, Floats]:
    """How far points are along a line from its start, and how far to its left."""
    turned = in_axes(np.asarray(points, dtype=float).reshape(-1, 2) - start, direction_of(start, end))
    return turned[:, 0], turned[:, 1]


def in_axes(points: Floats | Sequence[Point], angle: float) -> Floats:
    """Points in axes that are turned by an angle."""
    cos, sin = math.cos(angle), math.sin(angle)
    return np.asarray(np.asarray(points, dtype=float) @ np.array([[cos, -sin], [sin, cos]]))


def pair(point: Sequence[float] | Floats) -> Point:
    """To a micrometre, so that equal floors in different places are equal."""
    return round(float(point[0]), 6) + 0.0, round(float(point[1]), 6) + 0.0
