"""Runs of beam cut into spans at their supports."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise

import shapely

from .lines import NEAR, TOUCH, Line, apart, nearest_in
from .parts import Post, Span, Strip
from .runs import SHORTEST, Run, Stop

_SECTION = ("bw", "h", "fck", "cover", "exposure")
_SHORTEST_CUT = 0.3
_MUCH_STIFFER = 3.0
_KINK = (0.01, 0.7)
"""The sines of the angles between two lengths of one beam."""


def cut_spans(runs: Sequence[Run]) -> list[Span]:
    cuts = {run: _cuts(run) for run in runs}
    _meet_at_kinks(cuts)
    # A run that bends into a column which it would miss takes with it the ends that rest on it.
    lines = {run: shapely.linestrings([stop.point for stop in stops]) for run, stops in cuts.items() if len(stops) > 1}
    for stops in cuts.values():
        for end in (0, -1):
            if isinstance(carrier := stops[end].other, Run) and carrier in lines:
                stops[end] = stops[end]._replace(point=nearest_in(lines[carrier], stops[end].point))
    return [span for run, stops in cuts.items() for span in _spans(run, stops, runs)]


def _meet_at_kinks(cuts: Mapping[Run, list[Stop]]) -> None:
    """A beam that changes direction in a column ends where its two axes cross, rather than each a little past it."""
    ending: dict[Post, list[tuple[Run, int]]] = defaultdict(list)
    for run, stops in cuts.items():
        for end in (0, -1) if len(stops) > 1 else ():
            if isinstance(post := stops[end].other, Post):
                ending[post].append((run, end))
    for post, ends in ending.items():
        for pair in combinations(ends, 2):
            (one, _), (other, _) = pair
            if _KINK[0] < one.axis.sine(other.axis) < _KINK[1]:
                point = one.axis.at(one.axis.crossing(other.axis))
                for run, end in pair if post.section.dwithin(shapely.points(point), TOUCH) else ():
                    cuts[run][end] = cuts[run][end]._replace(point=point)


def _cuts(run: Run) -> list[Stop]:
    """The ends of its spans, in order."""
    ends = [_end(run, 0), _end(run, 1)]
    stops = ends[:1] if ends[1].station - ends[0].station < SHORTEST else list(ends)

    def add(stop: Stop, room: float) -> None:
        is_inside = ends[0].station < stop.station < ends[1].station
        if is_inside and all(abs(stop.station - other.station) >= room for other in stops):
            stops.append(stop)

    for support in run.supports:
        add(support, SHORTEST)
    for joint in run.joints:
        if _rests_on(run, joint):
            add(joint, _SHORTEST_CUT)
    for before, after in pairwise(run.pieces):
        if any(before.values.get(name) != after.values.get(name) for name in _SECTION):
            last, first = run.axis.extent(before.axis.shape)[1], run.axis.extent(after.axis.shape)[0]
            station = (last + first) / 2
            add(Stop(station, run.axis.at(station), 0.0, None), _SHORTEST_CUT + abs(first - last) / 2)
    return sorted(stops, key=lambda stop: stop.station)


def _end(run: Run, end: int) -> Stop:
    """At the axis of what holds it there, unless it runs on past that as a cantilever."""
    tip, outwards = (run.axis.length, 1) if end else (0.0, -1)

    def is_near(stop: Stop) -> bool:
        is_this_end = abs(stop.station - tip) <= abs(stop.station - (run.axis.length - tip))
        return is_this_end and outwards * (tip - stop.station) < stop.half + SHORTEST

    supports = list(filter(is_near, run.supports))
    sections = [stop.other.section for stop in supports if isinstance(stop.other, Post)]
    joints = [
        joint
        for joint in filter(is_near, run.joints)
        if not shapely.dwithin(sections, shapely.points(joint.point), NEAR / 2).any()
    ]
    if stops := supports + joints:
        return max(
            stops,
            key=lambda stop: (
                outwards * stop.station + (SHORTEST if stop.other in (each.other for each in supports) else 0)
            ),
        )
    return Stop(tip, run.axis.at(tip), 0.0, None)


def _rests_on(run: Run, joint: Stop) -> bool:
    """Whether the other beam holds this one there, rather than hangs on it. The analysis joins them either way."""
    other = joint.other
    assert isinstance(other, Run)
    mirrored = next(each for each in other.joints if each.other is run)
    crosses = mirrored.half + SHORTEST < mirrored.station < other.axis.length - mirrored.half - SHORTEST
    mine, theirs = _stiffness(run, joint), _stiffness(other, mirrored)
    if crosses and math.isclose(mine, theirs, rel_tol=1e-3):
        return bool(abs(run.axis.along[0]) < abs(other.axis.along[0]))
    names = {
        run.piece_at(run.axis.at(joint.station + step)).solid.element.name for step in (-_SHORTEST_CUT, _SHORTEST_CUT)
    }
    if len(names) > 1:  # The designer ends a beam there.
        return theirs * _MUCH_STIFFER > mine
    return theirs > mine * (1 if crosses else _MUCH_STIFFER)


def _stiffness(run: Run, joint: Stop) -> float:
    """Of the run alone under a force at the joint, simply supported or as a cantilever, in any consistent unit."""
    held = [stop.station for stop in run.supports]
    if held and min(abs(station - joint.station) for station in held) < _SHORTEST_CUT:
        return math.inf
    ends = (_end(run, 0), _end(run, 1))
    resting = [stop.station for stop in ends if isinstance(stop.other, Run) and stop.other is not joint.other]
    before = min((joint.station - each for each in held + resting if each < joint.station), default=None)
    after = min((each - joint.station for each in held + resting if each > joint.station), default=None)
    piece = run.piece_at(joint.point)
    inertia = piece.width * (piece.top - piece.bottom) ** 3
    if before and after:
        return inertia * (before + after) / (before * after) ** 2
    is_clamped = len(held + resting) > 1 or any(
        isinstance(stop.other, Post) and stop.other.restrains for stop in run.supports
    )
    arm = min(abs(station - joint.station) for station in held) if held and is_clamped else math.inf
    return inertia / arm**3 / _MUCH_STIFFER  # Its support turns.


def _spans(run: Run, stops: list[Stop], runs: Sequence[Run]) -> Iterator[Span]:
    for start, end in pairwise(stops):
        if apart(start.point, end.point) < SHORTEST:
            continue
        first, last = start.station + start.half, end.station - end.half
        shares = {piece: _overlap(run, piece, min(first, last), max(first, last)) for piece in run.pieces}
        main = max(shares, key=shares.__getitem__)
        pieces = [piece for piece, share in shares.items() if share > TOUCH or piece is main]
        axis = _clear_of_joint(Line(start.point, end.point), start, end, run, runs)
        faces = (start.half, end.half)
        yield Span(main.solid, axis, main.width, main.bottom, main.top, dict(main.values), pieces, faces)


def _overlap(run: Run, piece: Strip, first: float, last: float) -> float:
    start, end = run.axis.extent(piece.axis.shape)
    return min(end, last) - max(start, first)


def _clear_of_joint(axis: Line, start: Stop, end: Stop, run: Run, runs: Sequence[Run]) -> Line:
    """A free end is drawn back from one that faces it, or the plan would take the two for one point."""
    points = []
    for stop, inwards in ((start, axis.along), (end, -axis.along)):
        tips = (tip for other in runs if other is not run for tip in (other.axis.start, other.axis.end))
        is_faced = (
            stop.other is None and axis.length > _SHORTEST_CUT and any(apart(tip, stop.point) < NEAR for tip in tips)
        )
        points.append(stop.point + inwards * NEAR / 2 if is_faced else stop.point)
    return Line(*points)
