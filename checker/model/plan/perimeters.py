"""A perimeter around a column, and the part of it that openings and the slab's edges take away."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from .column_site import Site
from .shapes import EXACT, Shape

_FAR = 1e3
_ARC_PIECES = 64


class Perimeter(NamedTuple):
    """At `distance` from a column of these sides. Where the slab ends along an axis, only a `leg` of that side counts.

    A leg of 0 is no edge. A round column is round only with no edge.
    """

    side_x: float
    side_y: float
    round: float
    distance: float
    leg_x: float
    leg_y: float


def curve_of(perimeter: Perimeter, inward: tuple[int, int]) -> Shape:
    sides, legs = (perimeter.side_x, perimeter.side_y), (perimeter.leg_x, perimeter.leg_y)
    if perimeter.round and not any(legs):
        return shapely.Point(0, 0).buffer(perimeter.side_x / 2 + perimeter.distance, _ARC_PIECES).exterior
    body = [(-_FAR if leg else -side / 2, side / 2) for side, leg in zip(sides, legs, strict=True)]
    kept = [(side / 2 - leg if leg else -_FAR, _FAR) for side, leg in zip(sides, legs, strict=True)]
    return _box(body, inward).buffer(perimeter.distance, _ARC_PIECES).exterior.intersection(_box(kept, inward))


def near_openings(site: Site, perimeter: Perimeter, reach: float) -> list[Shape]:
    column = shapely.Polygon(curve_of(perimeter._replace(distance=0, leg_x=0, leg_y=0), site.inward))
    return [opening for opening in site.openings if opening.distance(column) <= reach]


def lost_part(site: Site, perimeter: Perimeter, reach: float) -> Shape:
    """What lies outside the slab, or between the centre's tangents to an opening within `reach` of the column."""
    curve = curve_of(perimeter, site.inward)
    voids = [wedge for opening in near_openings(site, perimeter, reach) for wedge in _wedges(opening)]
    if site.slab is not None:
        voids.append(curve.envelope.buffer(1).difference(site.slab.buffer(EXACT / 4, join_style="mitre")))
    return curve.intersection(shapely.union_all(voids))


def _box(spans: list[tuple[float, float]], inward: tuple[int, int]) -> Shape:
    (left, right), (low, high) = (sorted(sign * end for end in span) for span, sign in zip(spans, inward, strict=True))
    return shapely.box(left, low, right, high)


def _wedges(opening: Shape) -> list[Shape]:
    """One for each side, so that an opening may wrap around the column."""
    wedges = []
    for part in shapely.get_parts(opening):
        angles = np.arctan2(*shapely.get_coordinates(part).T[::-1])
        for start, turn in zip(angles, (np.diff(angles) + math.pi) % math.tau - math.pi, strict=False):
            if abs(turn) > 1e-9:
                rays = start + turn * np.array([0, 0.5, 1])
                wedges.append(shapely.Polygon([(0, 0), *(_FAR * np.column_stack([np.cos(rays), np.sin(rays)]))]))
    return wedges
