"""A structure of the model as the solver takes it."""

from collections.abc import Iterator
from functools import lru_cache

import shapely

from ...base.arrays import code_of, object_of
from ...mechanics.floor import inputs
from ...model.fields import CONTINUOUS
from ...model.plan.records import Beam, Plan, Side, Slab
from ...model.plan.shapes import place_of, section_of

_OPPOSITE = {"x1": "x2", "x2": "x1", "y1": "y2", "y2": "y1"}


@lru_cache(maxsize=256)
def geometry_code(plan_code: float) -> float:
    """Floors that differ only in names, bars or position get one code, and so are solved once."""
    plan: Plan = object_of(plan_code)
    slabs = tuple(
        inputs.Slab(slab.outline, tuple(map(_side, slab.sides)), slab.openings, slab.angle) for slab in plan.slabs
    )
    return code_of(frame_of(plan, tuple(load.points for load in plan.loads), slabs))


def frame_of(
    plan: Plan, loads: tuple[tuple[inputs.Point, ...], ...], slabs: tuple[inputs.Slab, ...] = ()
) -> inputs.Geometry:
    links: list[dict[inputs.Point, None]] = [{} for _ in plan.columns]
    for beam in plan.beams:
        for index, (x, y) in _held_points(plan, beam):
            links[index][round(x, 6), round(y, 6)] = None
    return inputs.Geometry(
        slabs,
        tuple(inputs.Line(beam.start, beam.end, beam.width) for beam in plan.beams),
        tuple(
            inputs.Column(own.at, own.bx, own.by, own.angle, own.round, tuple(held))
            for own, held in zip(plan.columns, links, strict=True)
        ),
        tuple(inputs.Line(wall.start, wall.end, wall.width) for wall in plan.walls),
        loads,
    )


def _held_points(plan: Plan, beam: Beam) -> Iterator[tuple[int, inputs.Point]]:
    """By column. It also holds beams where they meet inside it, or the sliver up to there would take a huge shear."""
    for contact in beam.contacts:
        if contact.kind == "column":
            yield contact.index, beam.point(contact.distance)
            column = plan.columns[contact.index]
            met = [beam.point(c.distance) for c in beam.contacts if c.kind == "beam" and c.index in column.beams]
            section = section_of(column)
            yield from ((contact.index, point) for point in met if shapely.intersects_xy(section, *point))


def connection_of(side: Side) -> inputs.Connection:
    if side.support == CONTINUOUS:
        return inputs.Connection.CONTINUOUS
    if side.support == "fixed":
        return inputs.Connection.GROUND if side.beam is None else inputs.Connection.BEAM
    beside = (side.neighbour, side.beam, side.wall) != (None, None, None)
    return inputs.Connection.FREE if side.support == "free" and beside else inputs.Connection.HINGE


def loaded_edges(slab: Slab) -> list[int]:
    """The sides that take a slab's edge loads: a cantilever's tip, or else every free side of its outline."""
    free = [index for index, side in enumerate(slab.sides) if side.is_open and side.facing]
    held = {side.facing for side in slab.sides if side.support != "free"}
    return [index for index in free if _OPPOSITE[slab.sides[index].facing or ""] in held] or free


@lru_cache(maxsize=256)
def load_extents(plan_code: float) -> tuple[float, ...]:
    """What each load's total force is spread over: 1, its length or its area."""
    places = map(place_of, object_of(plan_code).loads)
    return tuple(float(place.area or place.length or 1.0) for place in places)


def _side(side: Side) -> inputs.Side:
    return inputs.Side(side.start, side.end, next((own for own in inputs.FACINGS if own == side.facing), None))
