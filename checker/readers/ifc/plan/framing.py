"""Where each run of beam meets columns, walls and other runs."""

from collections.abc import Sequence

import shapely

from ....base.arrays import Floats
from .account import Account
from .lines import NEAR, TOUCH, Line, Shape, apart, grown, nearest_in
from .parts import Post, Strip
from .runs import Run, Stop

_LOOSE = 0.06
"""An end that touches nothing is taken on to what lies this near."""
_FARTHEST = 1.0
"""Axes that cross further than this from where their solids touch are all but parallel."""


def frame(runs: Sequence[Run], posts: Sequence[Post], walls: Sequence[Strip], account: Account) -> None:
    """Fill in each run's supports and joints. Walls are drawn out to the axes that they meet."""
    holders: list[Post | Strip] = [*posts, *walls]
    held = shapely.STRtree([holder.footprint for holder in holders])
    beams = shapely.STRtree([run.axis.band(run.width) for run in runs])
    for run in runs:
        _close_gaps(run, runs, beams, held, account)
        _bring_under(run, [each for i in held.query(run.core()) if isinstance(each := holders[i], Strip)])
    _join_walls(walls)
    for run in runs:
        core = run.core()
        for holder in (holders[i] for i in sorted(held.query(core, "intersects"))):
            if run.piece_at(holder.solid.centre).solid.reaches(holder.solid, run.axis.nearest(holder.solid.centre)):
                run.supports += [_at_post(run, holder, core)] if isinstance(holder, Post) else _at_wall(run, holder)
    pairs = beams.query([run.core() for run in runs], "intersects").T.tolist() if runs else []
    for first, second in sorted({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]}):
        _join(runs[first], runs[second])


def _close_gaps(run: Run, runs: Sequence[Run], beams: Shape, held: Shape, account: Account) -> None:
    """Two ends that face each other across a gap are at a movement joint, and are left apart."""

    def finds(first: float, last: float, in_line: bool) -> bool:
        probe = run.axis.band(run.width / 2, first, last)
        others = [runs[i] for i in beams.query(probe, "intersects") if runs[i] is not run]
        return any(in_line or not other.axis.is_parallel(run.axis) for other in others) or bool(
            held.query(probe, "intersects").size
        )

    for end, (station, sign) in enumerate(((0.0, -1), (run.axis.length, 1))):
        inside = station - sign * min(run.width, run.axis.length / 2)
        if not finds(inside, station + sign * TOUCH, True) and finds(station, station + sign * _LOOSE, False):
            run.reach[end] = _LOOSE
            account.guess(run.pieces[-end].solid.element, "gap_closed")


def _bring_under(run: Run, walls: Sequence[Strip]) -> None:
    """A wall that runs under a beam holds it on the beam's own axis."""
    for wall in walls:
        is_under = wall.axis.is_parallel(run.axis) and abs(run.axis.offset(wall.axis.middle)) < wall.width / 2
        first, last = run.axis.extent(wall.axis.shape)
        if is_under and min(last, run.axis.length) - max(first, 0) > wall.axis.length / 2:
            wall.axis = Line(run.axis.at(first), run.axis.at(last))


def _join_walls(walls: Sequence[Strip]) -> None:
    tree = shapely.STRtree([wall.footprint for wall in walls])
    for wall in walls:
        for other in (walls[i] for i in sorted(tree.query(wall.footprint, "dwithin", TOUCH))):
            if not other.axis.is_parallel(wall.axis):
                slack = other.width / 2 / wall.axis.sine(other.axis) + NEAR
                _draw_to(wall, wall.axis.crossing(other.axis), slack, slack)


def _draw_to(wall: Strip, station: float, outwards: float, inwards: float = 0.0) -> None:
    """Move the nearer end of a wall to a station, if it is within these distances of it."""
    axis = wall.axis
    if station < axis.length / 2 and -outwards <= station <= inwards:
        wall.axis = Line(axis.at(station), axis.end)
    elif station > axis.length / 2 and -inwards <= station - axis.length <= outwards:
        wall.axis = Line(axis.start, axis.at(station))


def _at_post(run: Run, post: Post, core: Shape) -> Stop:
    """Abreast of the column's centre; or, where that is outside its section, at the nearest point inside."""
    point = run.axis.at(run.axis.station(post.centre))
    inner = grown(post.section, -2 * TOUCH)
    if not inner.intersects(shapely.points(point)):
        on_axis = inner.intersection(run.axis.band(TOUCH / 5, -_FARTHEST, run.axis.length + _FARTHEST))
        point = nearest_in(inner if on_axis.is_empty else on_axis, point)
    station = run.axis.station(point)
    whole = run.axis.band(run.width - 4 * TOUCH, station - 2 * _FARTHEST, station + 2 * _FARTHEST)
    first, last = run.axis.extent(post.footprint.intersection(whole.union(core)))
    return Stop(station, point, max(station - first, last - station), post)


def _at_wall(run: Run, wall: Strip) -> list[Stop]:
    axis = run.axis
    if not axis.is_parallel(wall.axis):
        station, half = axis.crossing(wall.axis), wall.width / 2 / axis.sine(wall.axis)
        if -_FARTHEST < station < axis.length + _FARTHEST and half < _FARTHEST:
            _draw_to(wall, wall.axis.crossing(axis), run.width + NEAR)
            point = wall.axis.nearest(axis.at(station))
            return [Stop(axis.station(point), point, half, wall)]
    ends = [wall.axis.nearest(axis.start), wall.axis.nearest(axis.end)]
    return [Stop(axis.station(end), end, 0.0, wall) for end in ends]


def _join(one: Run, other: Run) -> None:
    point = _meeting(one, other)
    if point is None or not one.piece_at(point).solid.reaches(other.piece_at(point).solid, point):
        return
    posts = {stop.other for stop in one.supports} & {stop.other for stop in other.supports}
    near = shapely.points(point).buffer(max(one.width, other.width))
    if any(isinstance(post, Post) and post.footprint.intersects(near) for post in posts):
        return
    sine = max(one.axis.sine(other.axis), 0.3)
    for run, met in ((one, other), (other, one)):
        run.joints.append(Stop(run.axis.station(point), point, met.width / 2 / sine, met))


def _meeting(one: Run, other: Run) -> Floats | None:
    """Where the axes cross; or, for runs that are nearly in line, halfway between the ends that touch."""
    if not one.axis.is_parallel(other.axis):
        point = one.axis.at(one.axis.crossing(other.axis))
        if all(apart(run.axis.nearest(point), point) < max(one.width, other.width) * 2 for run in (one, other)):
            return point
    ends = [(mine, theirs) for mine in (one.axis.start, one.axis.end) for theirs in (other.axis.start, other.axis.end)]
    mine, theirs = min(ends, key=lambda pair: apart(*pair))
    return (mine + theirs) / 2 if apart(mine, theirs) < max(one.width, other.width) else None
