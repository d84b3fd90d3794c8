"""A plan without its faulty members, and what their absence reaches."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import shapely

from .faults import Fault
from .records import TOLERANCE, Plan
from .shapes import Shape, axis_of, place_of, section_of


def without(plan: Plan, faults: Iterable[Fault]) -> Plan:
    """Contacts are indices, so they must be found again."""
    faulty = {(fault.kind, fault.name) for fault in faults}
    slabs, beams, columns, walls, loads = (
        tuple(member for member in plan.of_kind(kind) if (kind, member.name) not in faulty)
        for kind in ("slab", "beam", "column", "support", "load")
    )
    return replace(plan, slabs=slabs, beams=beams, columns=columns, walls=walls, loads=loads)


def touched_by(plan: Plan, fault: Fault) -> Iterator[tuple[str, str]]:
    """The kinds and names of the slabs, beams and columns that a faulty slab, beam or load may bear on."""
    bodies: dict[tuple[str, str], Shape] = {
        **{("slab", slab.name): shapely.make_valid(shapely.Polygon(slab.outline)) for slab in plan.slabs},
        **{("beam", beam.name): axis_of(beam).buffer(beam.width / 2) for beam in plan.beams},
    }
    loads = {("load", load.name): shapely.make_valid(place_of(load)) for load in plan.loads}
    if (own := (bodies | loads).get((fault.kind, fault.name))) is not None:
        bodies |= {("column", column.name): section_of(column) for column in plan.columns}
        yield from (member for member, body in bodies.items() if own.dwithin(body, TOLERANCE))
