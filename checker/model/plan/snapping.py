"""Makes points that nearly meet, meet. Axes move least, and the order of the members does not matter."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import networkx as nx
import numpy as np
import shapely

from ..cells.coordinates import Point
from .points import along_and_off, edges_of, pair
from .records import TOLERANCE, Beam, Plan, Wall
from .shapes import EXACT, axis_of, near

Moves = Mapping[Point, Point]

_PASSES = 3  # An end that moves takes its axis along, on which other ends may lie.
_REACH = TOLERANCE + 1e-6  # Exactly that far is usual, and rounding must not decide it.
_CROSSING = 0.1  # The sine of the least angle at which two axes fix a point.


def snapped(plan: Plan) -> Plan:
    for _ in range(_PASSES):
        plan = _moved(plan, _merging(plan))
        plan = _moved(plan, _onto_axes(plan, _ends(plan)))
    plan = _moved(plan, _onto_axes(plan, {*_corners(plan), *_load_ends(plan)} - set(_ends(plan))))
    return _noded(plan)


def _ends(plan: Plan) -> list[Point]:
    return [point for line in plan.lines for point in (line.start, line.end)]


def _corners(plan: Plan) -> list[Point]:
    return [point for slab in plan.slabs for ring in (slab.outline, *slab.openings) for point in ring]


def _load_ends(plan: Plan) -> list[Point]:
    return [point for load in plan.loads for point in load.points]


def _merging(plan: Plan) -> Moves:
    """Each cluster goes to the point that most axes end at, or else that most members share."""
    ends, others = Counter(_ends(plan)), Counter([*_corners(plan), *(column.at for column in plan.columns)])
    points = list({*ends, *others, *_load_ends(plan)})
    shapes = shapely.points(points)
    graph = nx.Graph((one, other) for one, found in enumerate(near(shapes, shapes, _REACH)) for other in found)
    moves: dict[Point, Point] = {}
    for cluster in nx.connected_components(graph):
        votes = {points[index]: (ends[points[index]], others[points[index]]) for index in cluster}
        best = sorted(point for point, own in votes.items() if own == max(votes.values()))
        centre = pair(np.mean(best, axis=0))
        # A run of close points, as along a curve, is not one point.
        moves |= {point: centre for point in votes if math.dist(point, centre) <= 2 * TOLERANCE}
    return moves


def _onto_axes(plan: Plan, points: Iterable[Point]) -> Moves:
    lines, listed = plan.lines, list(set(points))
    moves = {}
    for point, found in zip(
        listed, near(shapely.points(listed) if listed else [], list(map(axis_of, lines)), _REACH), strict=True
    ):
        if beside := [lines[index] for index in found if point not in (lines[index].start, lines[index].end)]:
            moves[point] = _nearest_on(point, beside)
    return moves


def _nearest_on(point: Point, lines: Sequence[Beam | Wall]) -> Point:
    """On the axes, or where they cross."""
    tangents = np.array([np.subtract(line.end, line.start) / math.dist(line.start, line.end) for line in lines])
    normals = tangents[:, ::-1] * [-1, 1]
    offsets = np.array([along_and_off([point], line.start, line.end)[1][0] for line in lines])
    return pair(point - np.linalg.lstsq(normals, offsets, rcond=_CROSSING)[0])


def _moved(plan: Plan, moves: Moves) -> Plan:
    def to(point: Point) -> Point:
        return moves.get(point, point)

    def ring(points: Sequence[Point]) -> tuple[Point, ...]:
        return _without_spikes(list(map(to, points))) or (points[0],)

    return replace(
        plan,
        slabs=tuple(replace(s, outline=ring(s.outline), openings=tuple(map(ring, s.openings))) for s in plan.slabs),
        beams=tuple(replace(beam, start=to(beam.start), end=to(beam.end)) for beam in plan.beams),
        walls=tuple(replace(wall, start=to(wall.start), end=to(wall.end)) for wall in plan.walls),
        columns=tuple(replace(column, at=to(column.at)) for column in plan.columns),
        loads=tuple(replace(load, points=tuple(map(to, load.points))) for load in plan.loads),
    )


def _without_spikes(ring: list[Point]) -> tuple[Point, ...]:
    """Corners that have merged leave repeats, and sides that go out and come back."""
    ring = [point for point, following in edges_of(ring) if point != following]
    tip = next((at for at in range(len(ring)) if len(ring) > 4 and ring[at - 1] == ring[(at + 1) % len(ring)]), None)
    return tuple(ring) if tip is None else _without_spikes(ring[:tip] + ring[tip + 1 :])


def _noded(plan: Plan) -> Plan:
    """Outlines with a corner wherever another member's corner or end lies on them."""
    points = np.array(sorted({*_corners(plan), *_ends(plan)})).reshape(-1, 2)

    def noded(ring: Sequence[Point]) -> tuple[Point, ...]:
        found: list[Point] = []
        for start, end in edges_of(ring):
            along, off = along_and_off(points, start, end)
            on = np.flatnonzero((np.abs(off) <= TOLERANCE) & (along > EXACT) & (along < math.dist(start, end) - EXACT))
            between = (pair(points[index]) for index in on[np.argsort(along[on])])
            found += [start, *(point for point in between if point not in ring and point not in found)]
        return tuple(found)

    slabs = (replace(s, outline=noded(s.outline), openings=tuple(map(noded, s.openings))) for s in plan.slabs)
    return replace(plan, slabs=tuple(slabs))
