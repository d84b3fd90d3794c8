"""A beam's forces and deflections in a solved floor. Ends are numbered 1 and 2."""

import numpy as np
import shapely

from ...mechanics.floor.analysis import Forces
from ...model.plan.records import TOLERANCE, Placement
from ...model.plan.shapes import polygon_of
from .beam_runs import Bay, bays_of, run_of

DIAGRAM_POINTS = 81


def sagging(forces: Forces, beam: Placement) -> float:
    return forces.beams[beam.index].sagging


def hogging(forces: Forces, beam: Placement, end: float) -> float:
    return forces.beams[beam.index].end_hogging[int(end) - 1]


def inner_hogging(forces: Forces, beam: Placement) -> float:
    return forces.beams[beam.index].inner_hogging


def shear(forces: Forces, beam: Placement, end: float, distance: float) -> float:
    """The largest in the half of the beam by that end, from a distance on."""
    length = beam.member.length
    near, far = min(distance, length / 2), length / 2
    return forces.beams[beam.index].shear_between(*((near, far) if end == 1 else (far, length - near)))


def torque(forces: Forces, beam: Placement, end: float) -> float:
    own, half = forces.beams[beam.index], beam.member.length / 2
    near = (own.stations - half) * (1 if end == 1 else -1) <= 0
    return float(np.abs(own.torque[:, near]).max())


def clamps_a_slab(beam: Placement) -> bool:
    """Whether a slab is fixed to it, or to a beam that runs on into it without a support between."""
    own = {stretch.beam for stretch in run_of(beam).stretches}
    return any(side.support == "fixed" and side.beam in own for slab in beam.plan.slabs for side in slab.sides)


def held_inside(beam: Placement) -> bool:
    """Whether it meets anything between its ends, so that the half by a free end may carry shear to a support."""
    own = beam.member
    return any(TOLERANCE < contact.distance < own.length - TOLERANCE for contact in own.contacts)


def slab_sides(beam: Placement) -> float:
    """On how many of its sides a slab lies at its middle, to be a flange."""
    own = beam.member
    x, y = own.point(own.length / 2)
    across = np.array([own.start[1] - own.end[1], own.end[0] - own.start[0]]) / own.length * (own.width / 2 + TOLERANCE)
    polygons = [polygon_of(slab) for slab in beam.plan.slabs if beam.index in slab.beams]
    return sum(any(shapely.intersects_xy(polygon, *((x, y) + way * across)) for polygon in polygons) for way in (1, -1))


def wall_reaction(forces: Forces, beam: Placement, end: float) -> float:
    """The least upward force on its run from a wall at this end; 0 where there is no wall."""
    if not any(contact.kind == "wall" for contact in beam.member.at_end(int(end) - 1)):
        return 0.0
    run = run_of(beam)
    position = float(run.stretch(beam.index).position((end - 1) * beam.member.length))
    return min(
        (node.least for node in run.nodes(beam.plan, forces) if abs(node.position - position) <= TOLERANCE), default=0.0
    )


def hung_load(forces: Forces, beam: Placement) -> float:
    """The largest force that other beams put on it at one point, away from columns and walls."""
    run = run_of(beam)
    own = run.stretch(beam.index)
    nodes = [
        node
        for node in run.nodes(beam.plan, forces)
        if -TOLERANCE <= node.position - own.offset <= own.length + TOLERANCE
    ]
    return max([0.0, *(-node.least for node in nodes if not node.direct)])


def overhangs(forces: Forces, beam: Placement) -> bool:
    return not any(all(bay.held) for bay in bays_of(forces, beam))


def bay_length(forces: Forces, beam: Placement) -> float:
    """Of the longest bay that it is part of."""
    return max(bay.end - bay.start for bay in bays_of(forces, beam))


def deflection_span(forces: Forces, beam: Placement) -> float:
    """That of the bay which sags most for its span."""
    return max(bays_of(forces, beam), key=lambda bay: (_slope(forces, beam, bay), bay.span)).span


def deflection(forces: Forces, holding: Forces, beam: Placement, reference: float) -> float:
    """From the supports that `holding` finds. Another bay's counts in proportion, as if it had the reference span."""
    return max(_slope(forces, beam, bay) for bay in bays_of(holding, beam)) * reference


def displacement(forces: Forces, beam: Placement) -> float:
    return forces.beams[beam.index].deflection.absolute


def diagram(forces: Forces, beam: Placement) -> list[list[float]]:
    """Positions, the most and the least moment, and the most and the least shear."""
    own = forces.beams[beam.index]
    x = np.linspace(0, beam.member.length, DIAGRAM_POINTS)
    return [
        x.tolist(),
        *(np.interp(x, own.stations, curve).tolist() for curve in (*own.moment[::-1], *own.shear[::-1])),
    ]


def _slope(forces: Forces, beam: Placement, bay: Bay) -> float:
    return run_of(beam).sag(forces, bay) / bay.span
