"""The panel method on a plan: its loads spread over each slab, and the beams alone under the slabs' reactions."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from ...base.arrays import code_of
from ...mechanics.floor import inputs
from ...mechanics.floor.analysis import Forces
from ...model.fields import EDGES
from ...model.plan.records import Load, Placement, Plan
from ...model.plan.shapes import EXACT, axis_of, place_of, polygon_of
from .geometry import frame_of, load_extents
from .parts import Bar, EdgeValues, Loading, Springs
from .solving import Model, Problem, forces_of, frame_stiffness, with_lines

_NO_SLABS = inputs.Sampling(1.0, 1.0, (), 1.0, 1.0)


def length(load: Placement) -> float:
    return float(place_of(load.member).length)


def area(load: Placement) -> float:
    return float(place_of(load.member).area)


def load_on_slab(slab: Placement, forces: Sequence[float]) -> float:
    """How much of the loads that touch a slab lies on it, and not on its beams."""
    plan, polygon = slab.plan, polygon_of(slab.member)
    loads = [load for load in plan.loads if slab.index in load.slabs]
    return sum(force * _share(load, polygon) for load, force in zip(loads, forces, strict=True))


def beams_alone(
    plan: Plan,
    elastic: Forces,
    bars: Sequence[Bar],
    springs: Sequence[Springs],
    reactions: Sequence[EdgeValues],
    alternating: Sequence[EdgeValues],
    beams: Sequence[Loading],
    loads: Sequence[Loading],
) -> Problem | None:
    """`reactions` are per metre. A slab that has none, not being a panel, brings those of the elastic floor."""
    if not plan.beams:
        return None
    places: list[tuple[inputs.Point, ...]] = []
    sizes: list[Loading] = []
    for index, slab in enumerate(plan.slabs):
        for side, own in zip(slab.sides, elastic.slabs[index].side_reactions, strict=True):
            if side.beam is not None and side.borne:
                edge = EDGES.index(side.facing) if side.facing else 0
                whole, part = reactions[index].values[edge], alternating[index].values[edge]
                places.append((side.start, side.end))
                sizes.append(Loading(own.most / side.length, 0.0) if whole is None else Loading(whole, part or 0.0))
    for load, force, size in zip(plan.loads, loads, load_extents(code_of(plan)), strict=True):
        for place in _on_beams(plan, load):
            places.append(place)
            sizes.append(Loading(force.whole / size, force.alternating / size))
    # Columns that hold only slabs have no part in it.
    geometry = frame_of(plan, tuple(places))
    used = [index for index, column in enumerate(plan.columns) if column.beams]
    geometry = replace(geometry, columns=tuple(geometry.columns[index] for index in used))
    stiffness = frame_stiffness(plan, bars, [springs[index] for index in used])
    problem = with_lines(code_of(Model(code_of(geometry), stiffness, _NO_SLABS)), ((),) * 5, (), beams, sizes)
    return problem if forces_of(code_of(problem)) else None


def _share(load: Load, polygon: shapely.Geometry) -> float:
    place = place_of(load)
    if load.form == "point":
        return 1 / len(load.slabs)
    if load.form == "line":
        return float(place.intersection(polygon.buffer(-EXACT)).length / place.length)
    return float(place.intersection(polygon).area / place.area)


def _on_beams(plan: Plan, load: Load) -> list[tuple[inputs.Point, ...]]:
    if load.form == "point":
        return [load.points] if load.beams else []
    axes = [axis_of(plan.beams[index]) for index in load.beams]
    ends = [[axis.interpolate(axis.project(shapely.Point(point))).coords[0] for point in load.points] for axis in axes]
    return [tuple(pair) for pair in ends]
