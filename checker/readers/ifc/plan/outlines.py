"""A slab's outline, moved from where it is drawn to the axes of its supports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from ....base.arrays import Floats
from .lines import NEAR, TOUCH, Line, Shape, apart, grown, polygons_of
from .parts import Plate, Post, Strip

_ALONG = 0.35
"""The sine of the widest angle between an edge and the chord of a curved beam that it follows."""
_SMOOTH = 0.008
_CORNER = 0.6
"""How far past the notch of a column two sides may be drawn on to meet."""
_SHORTEST_SIDE = 0.04


@dataclass
class _Side:
    """A stretch of the outline along `line`, which is the axis of `support` or else a free edge."""

    line: Line
    start: Floats
    end: Floats
    support: Strip | None


def outline_of(plate: Plate, strips: Sequence[Strip], posts: Sequence[Post]) -> Shape:
    """Empty where no outline is left, as of a slab that lies wholly within beams."""
    drawn = shapely.orient_polygons(plate.footprint.simplify(_SMOOTH))
    held = [strip.axis.band(strip.width, -strip.width / 2, strip.axis.length + strip.width / 2) for strip in strips]
    solid = grown(shapely.union_all([*held, *(post.footprint for post in posts)]), TOUCH + _SMOOTH)
    outer, *holes = (_ring(ring, strips, solid) for ring in shapely.get_rings(drawn))
    outline = outer.difference(shapely.union_all(holes))
    # With no beam to bring it there, a slab that only abuts a column must still reach the column's axis.
    for post in posts:
        is_bare = not any(strip.footprint.distance(post.footprint) < TOUCH for strip in strips)
        if is_bare and not outline.dwithin(shapely.points(post.centre), TOUCH):
            outline = outline.union(grown(post.footprint, TOUCH))
    return tidy(outline)


def tidy(shape: Shape) -> Shape:
    """The largest part, without spikes, slits or needless corners."""
    opened = grown(grown(grown(shape, TOUCH), -2 * TOUCH), TOUCH)
    return next((part.simplify(TOUCH / 2) for part in polygons_of(opened)), shapely.Polygon())


def _ring(ring: Shape, strips: Sequence[Strip], solid: Shape) -> Shape:
    sides: list[_Side] = []
    for start, end in pairwise(shapely.get_coordinates(ring)):
        for side in _sides(Line(start, end), strips, solid):
            if sides and sides[-1].line is side.line:
                sides[-1].end = side.end
            else:
                sides.append(side)
    sides = [side for side in sides if side.support or apart(side.start, side.end) > _SHORTEST_SIDE]
    corners = [corner for before, after in pairwise([*sides, *sides[:1]]) for corner in _corners(before, after)]
    if len(corners) < 3:
        return shapely.Polygon()
    return shapely.union_all(polygons_of(shapely.make_valid(shapely.polygons(corners))))


def _sides(edge: Line, strips: Sequence[Strip], solid: Shape) -> Iterator[_Side]:
    """The stretches of an edge. Those that only skirt a column or the end of a beam are left out."""
    beside = [strip for strip in strips if edge.sine(strip.axis) < _ALONG and strip.footprint.dwithin(edge.shape, NEAR)]
    stations = [edge.station(point) for point in shapely.get_coordinates(edge.shape.difference(solid))]
    stations += [station for strip in beside for station in edge.extent(strip.axis.shape)]
    for first, last in pairwise(np.unique(np.clip([0, edge.length, *stations], 0, edge.length).round(4))):
        start, end, middle = edge.at(first), edge.at(last), edge.at((first + last) / 2)
        under = [strip for strip in beside if _lies_on(strip, middle, edge)]
        if under:
            strip = min(under, key=lambda strip: abs(strip.axis.offset(middle)))
            yield _Side(strip.axis, strip.axis.nearest(start), strip.axis.nearest(end), strip)
        elif not solid.intersects(shapely.points(middle)):
            yield _Side(edge, start, end, None)


def _lies_on(strip: Strip, point: Floats, edge: Line) -> bool:
    axis = strip.axis
    if not 0 <= axis.station(point) <= axis.length:
        return False
    # The axis may have been bent or cut into chords, so it is the solid that must touch.
    solids = [piece.solid.footprint for piece in getattr(strip, "pieces", [strip])]
    is_close = abs(axis.offset(point)) <= strip.width / 2 + TOUCH
    return bool(is_close or shapely.dwithin(solids, shapely.points(point), TOUCH + _SMOOTH / 2).any())


def _corners(before: _Side, after: _Side) -> list[Floats]:
    """Where two sides meet: at the crossing of their lines, or else by a step from one to the other."""
    reach = apart(before.end, after.start) + _CORNER
    last, first = _drawn_on(before, before.end, before.start), _drawn_on(after, after.start, after.end)
    if before.support and after.support and apart(last, first) < TOUCH:
        return [last]
    if before.line.sine(after.line) > 0.05:
        corner = before.line.at(before.line.crossing(after.line))
        if max(apart(corner, before.end), apart(corner, after.start)) < reach:
            return [corner]
    if before.support and not after.support:
        first = after.line.at(after.line.station(last))
    elif after.support and not before.support:
        last = before.line.at(before.line.station(first))
    return [last, first]


def _drawn_on(side: _Side, point: Floats, away_from: Floats) -> Floats:
    """The end of a side's support, if that is just ahead, in a column."""
    if side.support is None:
        return point
    end = side.line.end if (point - away_from) @ side.line.along > 0 else side.line.start
    face = max(getattr(side.support, "faces", (0.0,)))
    return end if apart(end, point) <= face + 2 * NEAR else point
