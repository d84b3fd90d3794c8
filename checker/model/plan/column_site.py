"""What surrounds a column: the slab's edges and its openings, in the column's own axes with its centre as origin."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import shapely
from shapely import affinity

from ...base.arrays import object_of
from ..cells.coordinates import Point
from .records import TOLERANCE, Placement
from .shapes import EXACT, Shape, polygon_of, section_of

_FAR = 1e4


@dataclass(frozen=True)
class Site:
    """Pairs are along x and y. `gaps` run from a face to the nearer edge, and the sign `inward` leads away from it.

    `slab` is the concrete with its openings filled in. Out of a plan it is None, and ends wherever the column says.
    """

    openings: tuple[Shape, ...] = ()
    slab: Shape | None = None
    gaps: tuple[float, float] = (0.0, 0.0)
    inward: tuple[int, int] = (1, 1)


def stated_site(openings: Iterable[Iterable[Point]]) -> Site:
    return Site(tuple(shapely.make_valid(shapely.Polygon(outline)) for outline in openings))


@lru_cache(maxsize=4096)
def site_of(placement: Placement) -> Site | None:
    """None for a column under no slab. Slabs at another level do not carry its shear."""
    plan, column = placement.plan, placement.member
    section = section_of(column)
    held = [plan.slabs[index] for index in column.slabs] or plan.slabs
    parts = [part for level in {slab.level for slab in held} for part in _concrete(placement.plan_code, level)]
    touching = [part for part in parts if part.distance(section) <= TOLERANCE]
    if not touching:
        return None
    concrete = max(touching, key=lambda part: part.intersection(section.buffer(2 * TOLERANCE)).area)

    def local(shape: Shape) -> Shape:
        moved = affinity.translate(shape, -column.at[0], -column.at[1])
        return affinity.rotate(moved, -column.angle, (0, 0), use_radians=True)

    slab = local(shapely.Polygon(concrete.exterior))
    probe = slab.intersection(local(section).buffer(2 * TOLERANCE)).representative_point()
    probe = shapely.Point(0, 0) if slab.buffer(-EXACT).contains(shapely.Point(0, 0)) else probe
    (gap_x, inward_x), (gap_y, inward_y) = _edge(slab, probe, 0, column.bx), _edge(slab, probe, 1, column.by)
    openings = tuple(local(shapely.Polygon(ring)) for ring in concrete.interiors)
    return Site(openings, slab, (gap_x, gap_y), (inward_x, inward_y))


def has_lone_beam(placement: Placement) -> bool:
    """Whether one beam ends on a column that the slab surrounds, so that the slab loads its other faces directly."""
    column, site = placement.member, None
    if len(column.beams) == 1:
        beam = placement.plan.beams[column.beams[0]]
        ends = [contact for end in (0, 1) for contact in beam.at_end(end)]
        if any((contact.kind, contact.index) == ("column", placement.index) for contact in ends):
            site = site_of(placement)
    return site is not None and min(site.gaps) > max(column.bx, column.by, TOLERANCE)


@lru_cache(maxsize=16)
def _concrete(plan_code: float, level: float) -> tuple[Shape, ...]:
    """The connected pieces of slab at one level."""
    slabs = [polygon_of(slab) for slab in object_of(plan_code).slabs if abs(slab.level - level) < EXACT]
    return tuple(shapely.get_parts(shapely.union_all(slabs, grid_size=EXACT / 10)))


def _edge(slab: Shape, probe: Shape, axis: int, side: float) -> tuple[float, int]:
    ends = [(reach, probe.y) if axis == 0 else (probe.x, reach) for reach in (-_FAR, _FAR)]
    runs = shapely.get_parts(shapely.line_merge(slab.intersection(shapely.LineString(ends))))
    bounds = min(runs, key=probe.distance).bounds
    behind, ahead = -bounds[axis] - side / 2, bounds[axis + 2] - side / 2
    return min(behind, ahead), int(math.copysign(1, ahead - behind))
