"""What a plan says about the run of a member's bars, and the room for their ends."""

import math

import numpy as np
import shapely

from .points import in_axes
from .records import TOLERANCE, Placement
from .shapes import section_of

_FAR = 1e3


def is_one_bay(placement: Placement) -> bool:
    """Whether all of its bottom bars, each way, run between the same two supports."""
    member = placement.member
    if placement.kind == "beam":
        inner = set(member.contacts) - {*member.at_end(0), *member.at_end(1)}
        return all(contact.kind == "beam" for contact in inner)
    sizes = np.ptp(in_axes(member.outline, member.angle), axis=0)
    rectangular = sizes.prod() - shapely.Polygon(member.outline).area <= TOLERANCE * sizes.sum()
    at_sides = {*member.beams} <= {side.beam for side in member.sides}
    return bool(
        rectangular and at_sides and {*member.walls} <= {side.wall for side in member.sides} and not member.columns
    )


def seat_width(placement: Placement, end: int) -> float:
    """The concrete in which a beam's bars can end: across its column, its wall or the beam that it meets."""
    plan, beam = placement.plan, placement.member
    direct, carriers = [], []
    for contact in beam.at_end(end):
        if contact.kind == "column":
            line = shapely.LineString([beam.point(-_FAR), beam.point(_FAR)])
            direct.append(section_of(plan.columns[contact.index]).intersection(line).length)
        elif contact.kind == "wall":
            direct.append(plan.walls[contact.index].width)
        elif (beam.onward[end] or (None,))[0] != contact.index:
            carriers.append(plan.beams[contact.index].width)
    return float(max([*direct, *carriers], default=0.0)) or math.nan
