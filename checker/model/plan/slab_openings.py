"""The size of a slab's openings and their distances, in the slab's own axes."""

from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import shapely
from shapely import affinity

from ..cells.coordinates import Point
from .records import Placement
from .shapes import Shape, axis_of

_FAR = 1e4


class Openings(NamedTuple):
    """The largest sizes and the least distances among them. A lone opening is far from any other."""

    size_x: float
    size_y: float
    gap_x: float
    gap_y: float
    apart: float


def measure_openings(placement: Placement, outlines: Iterable[Iterable[Point]]) -> Openings:
    """`outlines` are as the design states them, so that one that reaches the slab's edge counts too."""
    plan, slab = placement.plan, placement.member

    def turned(shape: Shape) -> Shape:
        return affinity.rotate(shape, -slab.angle, (0, 0), use_radians=True)

    stated = shapely.union_all([shapely.make_valid(shapely.Polygon(outline)) for outline in outlines])
    holes = list(shapely.get_parts(turned(affinity.translate(stated, -plan.origin[0], -plan.origin[1]))))
    lines = [*(plan.beams[index] for index in slab.beams), *(plan.walls[index] for index in slab.walls)]
    bounds = turned(shapely.union_all([shapely.LinearRing(slab.outline), *map(axis_of, lines)]))
    boxes = [hole.bounds for hole in holes]
    return Openings(
        max(right - left for left, _, right, _ in boxes),
        max(high - low for _, low, _, high in boxes),
        min(_gap(hole, bounds, (-_FAR, box[1], _FAR, box[3])) for hole, box in zip(holes, boxes, strict=True)),
        min(_gap(hole, bounds, (box[0], -_FAR, box[2], _FAR)) for hole, box in zip(holes, boxes, strict=True)),
        min((one.distance(other) for one, other in combinations(holes, 2)), default=_FAR),
    )


def _gap(hole: Shape, bounds: Shape, band: tuple[float, float, float, float]) -> float:
    crossed = bounds.intersection(shapely.box(*band))
    return 0.0 if crossed.is_empty else float(hole.distance(crossed))
