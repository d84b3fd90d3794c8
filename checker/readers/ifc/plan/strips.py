"""The axes of beams and walls, from their footprints."""

import math
from itertools import pairwise

import numpy as np
import shapely

from ....base.arrays import Floats
from .lines import NEAR, TOUCH, Line, Shape, apart, centre_of, cross, grown, least_rectangle, polygons_of

_STRAIGHT = 0.8
"""A footprint with mitred ends, or notched by columns, still fills this much of its rectangle."""
_WIDEST_TAIL = 0.09
_CHIP = 0.04
"""A loose part thinner than this is what a column has left of a corner."""
_CHORD_SAG = 0.03
_STEP = 0.02


def axes_of(footprint: Shape, stated_width: float | None = None) -> list[tuple[Line, float]]:
    """Each straight length with its width: one, or the chords of a curve, or the legs of an L or a T."""
    parts = polygons_of(footprint)
    bodies = [part for part in parts if not grown(part, -_CHIP / 2).is_empty] or parts
    return [axis for polygon in bodies for axis in _axes(polygon, stated_width)]


def _axes(polygon: Shape, stated_width: float | None) -> list[tuple[Line, float]]:
    axis, width = least_rectangle(polygon)
    if stated_width and abs(axis.length - stated_width) < TOUCH < abs(width - stated_width):  # Shorter than it is wide.
        return [(Line(axis.middle - axis.left * width / 2, axis.middle + axis.left * width / 2), axis.length)]
    if polygon.area >= _STRAIGHT * axis.length * width or _has_skew_ends(polygon, axis, width):
        return [(axis, width)]
    return _without_tails(polygon, width) or _legs(polygon) or _chords(polygon)


def _has_skew_ends(polygon: Shape, axis: Line, width: float) -> bool:
    """Whether it runs along both sides of its rectangle, and only its ends are cut away."""
    rims = polygons_of(polygon.difference(axis.band(width - 2 * TOUCH, -NEAR, axis.length + NEAR)), 0)
    sides = {axis.offset(centre_of(rim)) > 0 for rim in rims if np.ptp(axis.extent(rim)) > 0.4 * axis.length}
    return len(sides) == 2 and polygon.area >= _STRAIGHT * polygon.convex_hull.area


def _without_tails(polygon: Shape, width: float) -> list[tuple[Line, float]]:
    """A straight beam that is wider than its columns keeps a sliver beside each, where they are cut out of it."""
    half_tail = min(_WIDEST_TAIL, 0.6 * width) / 2
    bodies = polygons_of(grown(grown(polygon, -half_tail), half_tail).intersection(polygon))
    if not bodies:
        return []
    axis, breadth = least_rectangle(body := shapely.union_all(bodies))
    if breadth < width - TOUCH or body.area < _STRAIGHT * axis.length * breadth:
        return []
    return [(Line(*map(axis.at, axis.extent(polygon))), breadth)]


def _legs(polygon: Shape) -> list[tuple[Line, float]]:
    """The rectangles between facing sides, where they make up the whole shape."""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.orient_polygons(polygon))]
    sides = [Line(start, end) for ring in rings for start, end in pairwise(ring)]
    thickness, inside = 2 * polygon.area / polygon.length, grown(polygon, TOUCH)
    legs: list[tuple[Line, float]] = []
    for side in sorted(sides, key=lambda side: -side.length):
        facing = [side.offset(other.middle) for other in sides if side.along @ other.along < -0.9999]
        width = min((gap for gap in facing if gap > TOUCH), default=math.inf)
        if width > 3 * thickness or side.length < width:
            continue
        shift = side.left * width / 2
        axis = Line(side.start + shift, side.end + shift)
        reach = axis.band(TOUCH, -polygon.length, polygon.length).intersection(polygon)
        first, last = axis.extent(min(polygons_of(reach, 0), key=lambda part: part.distance(axis.shape)))
        leg = Line(axis.at(first), axis.at(last))
        is_known = any(
            known.band(size).covers(shapely.points(leg.middle)) and known.is_parallel(leg) for known, size in legs
        )
        if not is_known and leg.band(width).difference(inside).area < 0.1 * width * leg.length:
            legs.append((leg, width))
    covered = shapely.union_all([leg.band(width) for leg, width in legs]).intersection(polygon)
    is_curve = any(0.02 < one.sine(other) < 0.3 for one, _ in legs for other, _ in legs)
    return legs if covered.area > 0.95 * polygon.area and not is_curve else []


def _chords(polygon: Shape) -> list[tuple[Line, float]]:
    """Along the middle of a curved strip: an open one between its two square ends, or a ring."""
    if len(polygon.interiors) == 1:
        one, other = polygon.exterior, polygon.interiors[0]
    elif sides := _long_sides(shapely.get_coordinates(shapely.orient_polygons(polygon).exterior)[:-1]):
        one, other = sides
    else:
        return []
    samples = shapely.line_interpolate_point(one, np.linspace(0, one.length, int(one.length / _STEP) + 2))
    across = shapely.get_coordinates(shapely.shortest_line(samples, other)).reshape(-1, 2, 2)
    width = float(np.median(np.linalg.norm(across[:, 0] - across[:, 1], axis=1)))
    middle = shapely.linestrings(across.mean(axis=1)).simplify(_CHORD_SAG)
    if abs(middle.length * width - polygon.area) > 0.1 * polygon.area:
        return []
    points = shapely.get_coordinates(middle)
    return [(Line(start, end), width) for start, end in pairwise(points)]


def _long_sides(corners: Floats) -> tuple[Shape, Shape] | None:
    """What is left of a ring without the two short edges at which it turns back."""
    edges = np.roll(corners, -1, axis=0) - corners
    turns = [math.atan2(cross(edges[i - 1], edges[i]), edges[i - 1] @ edges[i]) for i in range(len(edges))]
    ends = [i for i in range(len(edges)) if turns[i] + turns[(i + 1) % len(edges)] > math.radians(150)]
    ends = sorted(sorted(ends, key=lambda i: apart(edges[i], np.zeros(2)))[:2])
    if len(ends) < 2 or not 1 < ends[1] - ends[0] < len(edges) - 1:
        return None
    turned = np.roll(corners, -ends[0] - 1, axis=0)
    return shapely.linestrings(turned[: ends[1] - ends[0]]), shapely.linestrings(turned[ends[1] - ends[0] :])
