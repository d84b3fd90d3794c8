"""The fields of the panel form that a plan's geometry settles: spans, edges, ends and the widths of supports."""

import math
from collections.abc import Iterator

import numpy as np

from ..fields import CONTINUOUS, EDGES, ENDS
from .points import direction_of, in_axes
from .records import TOLERANCE, Beam, Column, Contact, Plan, Slab

Settled = Iterator[tuple[str, object]]
"""Fields with their values; numbers are in base units. None clears a field."""

_PRECEDENCE = (CONTINUOUS, "fixed", "simple", "free")
_SLIGHT = 0.1  # The share of an edge under which a hinge or a wall does not name it.


def slab_fields(slab: Slab) -> Settled:
    lx, ly = np.ptp(in_axes(slab.outline, slab.angle), axis=0).tolist()
    yield from (("lx", lx), ("ly", ly))
    for edge in EDGES:
        sides = [side for side in slab.sides if side.facing == edge]
        held = {side.support for side in sides}
        if sum(side.length for side in sides if side.support == "simple") < _SLIGHT * (ly if edge[0] == "x" else lx):
            held.discard("simple")
        yield f"edge_{edge}", next((word for word in _PRECEDENCE if word in held), "free")
        # Where the bars vary along an edge, the rules take those of its worst piece.
        if bars := {side.bars for side in sides if side.hogs}:
            yield f"top_{edge}", bars.pop() if len(bars) == 1 else None


def beam_fields(plan: Plan, beam: Beam) -> Settled:
    yield "span", beam.length
    for end, name in enumerate(ENDS):
        yield f"end_{name}", _end_word(plan, beam, end)


def support_widths(plan: Plan, beam: Beam) -> Settled:
    """Twice the distance from each end to the face of its column or wall. Another beam is no direct support."""
    for end, name in enumerate(ENDS):
        tip, far = (beam.start, beam.end)[:: -1 if end else 1]
        heading, widths = direction_of(tip, far), [0.0]
        for contact in beam.at_end(end):
            if contact.kind == "column":
                widths.append(2 * _to_face(plan.columns[contact.index], tip, heading))
            elif contact.kind == "wall":
                widths.append(plan.walls[contact.index].width)
        yield f"support_width_{name}", min(max(widths), beam.length)


def is_continuous(plan: Plan, beam: Beam, end: int) -> bool:
    onward = beam.onward[end]
    return onward is not None and not beam.hinges[end] and not plan.beams[onward[0]].hinges[onward[1]]


def may_rest_on(plan: Plan, beam: Beam, other: Contact) -> bool:
    """Whether a beam may load another that it meets: not on a column or wall, nor where that one ends on it."""
    if any(own.kind != "beam" and abs(own.distance - other.distance) <= TOLERANCE for own in beam.contacts):
        return False
    met, point = plan.beams[other.index], beam.point(other.distance)
    passes = TOLERANCE < other.distance < beam.length - TOLERANCE
    stops = any(
        math.dist(end, point) <= TOLERANCE and not on for end, on in zip((met.start, met.end), met.onward, strict=True)
    )
    return not (passes and stops)


def _end_word(plan: Plan, beam: Beam, end: int) -> str:
    contacts = beam.at_end(end)
    if is_continuous(plan, beam, end):
        return CONTINUOUS
    if not contacts:
        return "free"
    restrained = any(contact.kind == "column" and plan.columns[contact.index].restrains for contact in contacts)
    return "fixed" if restrained and not beam.hinges[end] else "simple"


def _to_face(column: Column, point: tuple[float, float], heading: float) -> float:
    offset = in_axes(np.subtract(point, column.at), column.angle)
    ahead = np.array([math.cos(heading - column.angle), math.sin(heading - column.angle)])
    if column.round:
        along = float(offset @ ahead)
        return max(0.0, math.sqrt(max(0.0, along**2 + column.bx**2 / 4 - float(offset @ offset))) - along)
    moving = np.abs(ahead) > 1e-9
    exits = (np.sign(ahead) * [column.bx / 2, column.by / 2] - offset)[moving] / ahead[moving]
    return max(0.0, float(exits.min()))
