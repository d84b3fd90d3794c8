"""A plan without its faulty members, and what their absence reaches."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import shapely

from .faults import Fault
from .records import TOLERANCE, Plan
from .shapes import Shape, axis_of, near, place_of, section_of


def without(plan: Plan, faults: Iterable[Fault]) -> Plan:
    """Contacts are indices, so they must be found again."""
    faulty = {(fault.kind, fault.name) for fault in faults}
    slabs, beams, columns, walls, loads = (
        tuple(member for member in plan.of_kind(kind) if (kind, member.name) not in faulty)
        for kind in ("slab", "beam", "column", "support", "load")
    )
    return replace(plan, slabs=slabs, beams=beams, columns=columns, walls=walls, loads=loads)


def touched_by(plan: Plan, faults: Sequence[Fault]) -> list[list[tuple[str, str]]]:
    """For each faulty slab, beam or load, the kinds and names of the slabs, beams and columns that it may bear on."""
    if not faults:
        return []
    bodies: dict[tuple[str, str], Shape] = {
        **{("slab", slab.name): shapely.make_valid(shapely.Polygon(slab.outline)) for slab in plan.slabs},
        **{("beam", beam.name): axis_of(beam).buffer(beam.width / 2) for beam in plan.beams},
    }
    bearing = bodies | {("load", load.name): shapely.make_valid(place_of(load)) for load in plan.loads}
    bodies |= {("column", column.name): section_of(column) for column in plan.columns}
    faulty, members = [bearing.get((fault.kind, fault.name)) for fault in faults], list(bodies)
    return [[members[index] for index in found] for found in near(faulty, list(bodies.values()), TOLERANCE)]
