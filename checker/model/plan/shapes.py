"""The shapes of a plan's members."""

from collections.abc import Sequence
from typing import Any

import shapely
from shapely import affinity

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
