"""Which members nothing holds: those that can move while none of them bends.

Members that are rigidly joined form a body, which can drop and tilt both ways. Supports and hinges constrain those
motions, and any that is left over is a mechanism. A beam that can only spin about its own axis is harmless.
"""

from collections.abc import Iterator, Sequence

import networkx as nx
import numpy as np
import shapely

from ...base.arrays import Floats
from ...base.text import say
from ..cells.coordinates import Point
from ..fields import CONTINUOUS
from .faults import Fault
from .records import TOLERANCE, Plan
from .shapes import axis_of, polygon_of

Part = tuple[str, int]
_Tie = tuple[Part, Part | None, Point, Point | None]
"""Two parts, or one and the ground, that drop alike at a point or, given a direction, tilt alike along it."""

_SLACK = 1e-4  # Supports that are in line within this, in metres, hold no tilt.


def loose_faults(plan: Plan) -> Iterator[Fault]:
    body = {part: number for number, parts in enumerate(nx.connected_components(_rigid(plan))) for part in parts}
    size = 3 * (max(body.values(), default=-1) + 1)
    normal = np.zeros((size, size))
    for part, other, point, direction in _ties(plan):
        motion = np.array([0.0, *direction] if direction else [1.0, *point])
        if other is None or body[other] != body[part]:
            signed = [(3 * body[part], 1)] + ([(3 * body[other], -1)] if other else [])
            for row, row_sign in signed:
                for column, sign in signed:
                    normal[row : row + 3, column : column + 3] += row_sign * sign * np.outer(motion, motion)
    stiffness, modes = np.linalg.eigh(normal)
    free = modes[:, stiffness < _SLACK**2 + 1e-13 * stiffness.max(initial=0)]
    for (kind, index), number in body.items():
        if kind != "column" and _moves(plan, kind, index, free[3 * number : 3 * number + 3]):
            name, field = plan.of_kind(kind)[index].name, "outline" if kind == "slab" else "start"
            yield Fault(kind, name, field, say(f"plan.loose_{kind}"))
    idle = [column.name for column in plan.columns if not column.beams and not column.slabs]
    yield from (Fault("column", name, "at", say("plan.idle_column")) for name in idle)


def _moves(plan: Plan, kind: str, index: int, modes: Floats) -> bool:
    member = plan.of_kind(kind)[index]
    points = np.array(member.outline if kind == "slab" else (member.start, member.end))
    return bool(np.abs(modes[0] + points @ modes[1:]).max(initial=0) > TOLERANCE / 30)


def _rigid(plan: Plan) -> "nx.Graph[Part]":
    graph: nx.Graph[Part] = nx.Graph()
    graph.add_nodes_from(
        (kind, index) for kind in ("slab", "beam", "column") for index in range(len(plan.of_kind(kind)))
    )
    for index, slab in enumerate(plan.slabs):
        graph.add_edges_from((("slab", index), ("column", other)) for other in slab.columns)
        for side in slab.sides:
            if side.support == CONTINUOUS and side.neighbour is not None:
                graph.add_edge(("slab", index), ("slab", side.neighbour))
            if side.support == "fixed" and side.beam is not None:
                graph.add_edge(("slab", index), ("beam", side.beam))
    for index, beam in enumerate(plan.beams):
        for contact in beam.contacts:
            point = beam.point(contact.distance)
            joined = contact.kind == "column" or (contact.kind == "beam" and not _hinged(plan, contact.index, point))
            if joined and not _hinged(plan, index, point):
                graph.add_edge(("beam", index), (contact.kind, contact.index))
    return graph


def _hinged(plan: Plan, index: int, point: Point) -> bool:
    beam = plan.beams[index]
    ends = zip(beam.hinges, (beam.start, beam.end), strict=True)
    return any(hinge and np.hypot(*np.subtract(end, point)) <= TOLERANCE for hinge, end in ends)


def _ties(plan: Plan) -> Iterator[_Tie]:
    for index, column in enumerate(plan.columns):
        yield ("column", index), None, column.at, None
        if column.restrains:
            yield from ((("column", index), None, column.at, direction) for direction in ((1.0, 0.0), (0.0, 1.0)))
    for index, beam in enumerate(plan.beams):
        across = (beam.start[1] - beam.end[1]) / beam.length, (beam.end[0] - beam.start[0]) / beam.length
        for contact in beam.contacts:
            other, point = (
                None if contact.kind == "wall" else (contact.kind, contact.index),
                beam.point(contact.distance),
            )
            yield ("beam", index), other, point, None
            if other:  # A hinge frees bending, but not twist.
                yield ("beam", index), other, point, across
    for index, slab in enumerate(plan.slabs):
        yield from _slab_ties(plan, index, polygon_of(slab).buffer(TOLERANCE / 3))


def _slab_ties(plan: Plan, index: int, reach: shapely.Geometry) -> Iterator[_Tie]:
    slab, part = plan.slabs[index], ("slab", index)

    def under(line: Sequence[Point]) -> list[Point]:
        return [(x, y) for x, y in shapely.get_coordinates(reach.intersection(shapely.LineString(line))).tolist()]

    for other in slab.beams:
        yield from ((part, ("beam", other), point, None) for point in under(axis_of(plan.beams[other]).coords))
    for other in slab.walls:
        yield from ((part, None, point, None) for point in under(axis_of(plan.walls[other]).coords))
    for side in slab.sides:
        if side.support != "free" and side.neighbour is not None and not side.borne:
            yield from ((part, ("slab", side.neighbour), point, None) for point in (side.start, side.end))
        if side.support == "fixed" and side.beam is None:
            yield part, None, side.start, (side.start[1] - side.end[1], side.end[0] - side.start[0])
