"""What each load lies on."""

from collections.abc import Iterator
from dataclasses import replace

import shapely
from shapely.ops import nearest_points

from ...base.text import say
from ..cells.coordinates import Point
from .faults import Fault
from .points import pair
from .records import TOLERANCE, Load, Plan
from .shapes import EXACT, axis_of, near, place_of, polygon_of, section_of

_FIELDS = {"point": "at", "line": "start", "area": "outline"}


def with_loads_on_axes(plan: Plan) -> Plan:
    """A load drawn past the slabs, but still on a beam, a wall or a column, is brought back to what carries it."""
    if not plan.loads:
        return plan
    carrying, bodies = _carrying(plan), _bodies(plan)

    def brought(point: Point) -> Point:
        shape = shapely.Point(point)
        return pair(nearest_points(carrying, shape)[0].coords[0]) if bodies.covers(shape) else point

    loads = (
        load if load.form == "area" else replace(load, points=tuple(map(brought, load.points))) for load in plan.loads
    )
    return replace(plan, loads=tuple(loads))


def load_faults(plan: Plan) -> Iterator[Fault]:
    """A point or a line must be carried whole. An area may cover openings, where it is nothing."""
    if not plan.loads:
        return
    carrying = _carrying(plan).buffer(EXACT)
    floor = shapely.union_all([_bodies(plan), *(shapely.Polygon(slab.outline) for slab in plan.slabs)])
    slabs = shapely.union_all(list(map(polygon_of, plan.slabs)))
    for load in plan.loads:
        place = place_of(load)
        if load.form == "area":
            lost = not place.intersection(slabs).area or not place.difference(floor).buffer(-TOLERANCE).is_empty
        else:
            lost = not place.intersects(carrying) or place.difference(carrying).length > TOLERANCE
        if lost:
            yield Fault("load", load.name, _FIELDS[load.form], say("plan.load_on_nothing"))


def loads_on(plan: Plan, loads: tuple[Load, ...]) -> tuple[Load, ...]:
    """The loads that lie on a structure, each with the members under it. A line is cut to the part that does."""
    if not loads:
        return ()
    places = list(map(place_of, loads))
    polygons, axes = list(map(polygon_of, plan.slabs)), list(map(axis_of, plan.beams))
    carrying = _carrying(plan)
    found = []
    for load, place, slabs, beams in zip(
        loads, places, near(places, polygons, EXACT), near(places, axes, EXACT), strict=True
    ):
        if load.form == "area":
            slabs, beams = [index for index in slabs if polygons[index].intersection(place).area > EXACT**2], []
        elif load.form == "line":
            beams = [index for index in beams if axes[index].buffer(EXACT).intersection(place).length > TOLERANCE]
            slabs = [index for index in slabs if polygons[index].buffer(-EXACT).intersection(place).length > EXACT]
            if (on := place.intersection(carrying.buffer(EXACT))).length <= TOLERANCE:
                continue
            if place.length - on.length > TOLERANCE:
                reached = [place.project(shapely.Point(point)) for point in shapely.get_coordinates(on)]
                load = replace(
                    load, points=tuple(pair(place.interpolate(end(reached)).coords[0]) for end in (min, max))
                )
        elif beams:
            slabs = []
        if slabs or beams or (load.form != "area" and place.distance(carrying) <= EXACT):
            found.append(replace(load, slabs=tuple(slabs), beams=tuple(beams)))
    return tuple(found)


def _carrying(plan: Plan) -> shapely.Geometry:
    return shapely.union_all([*map(polygon_of, plan.slabs), *map(axis_of, plan.lines)])


def _bodies(plan: Plan) -> shapely.Geometry:
    lines = [axis_of(line).buffer(line.width / 2 + TOLERANCE) for line in plan.lines]
    edges = [shapely.LinearRing(slab.outline).buffer(TOLERANCE) for slab in plan.slabs]
    return shapely.union_all([*lines, *edges, *map(section_of, plan.columns)])
