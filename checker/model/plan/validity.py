"""Shapes that are impossible, alone or together."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from ...base.text import Text, say
from .faults import Fault
from .points import along_and_off
from .records import TOLERANCE, Plan
from .shapes import axis_of, near, place_of, polygon_of

MAX_AREA = 20_000.0
MAX_EXTENT = 1_000.0
MAX_PARTS = 10_000
"""Of one floor: its slabs' area, its reach from side to side, and its members and corners."""


def size_faults(plan: Plan) -> Iterator[Fault]:
    corners = [("slab", slab.name, ring) for slab in plan.slabs for ring in (slab.outline, *slab.openings)]
    corners += [
        (kind, line.name, (line.start, line.end)) for kind in ("beam", "support") for line in plan.of_kind(kind)
    ]
    corners += [("column", column.name, (column.at,)) for column in plan.columns]
    corners += [("load", load.name, load.points) for load in plan.loads]
    area = sum(shapely.Polygon(slab.outline).area for slab in plan.slabs)
    middle = np.median([point for _, _, points in corners for point in points], axis=0)
    kind, name, farthest = max(corners, key=lambda entry: float(np.abs(np.array(entry[2]) - middle).max()))
    if np.abs(np.array(farthest) - middle).max() > MAX_EXTENT:
        yield Fault(kind, name, "id", say("plan.too_far", limit=MAX_EXTENT))
    elif area > MAX_AREA or sum(len(points) for _, _, points in corners) > MAX_PARTS:
        yield Fault(kind, name, "id", say("plan.too_large", area=MAX_AREA, parts=MAX_PARTS))


def shape_faults(plan: Plan) -> Iterator[Fault]:
    for slab in plan.slabs:
        if cause := _ring_fault(slab.outline):
            yield Fault("slab", slab.name, "outline", cause)
        elif cause := next(filter(None, map(_ring_fault, slab.openings)), None):
            yield Fault("slab", slab.name, "openings", cause)
        elif slab.openings:
            whole, left = shapely.Polygon(slab.outline).buffer(TOLERANCE), polygon_of(slab)
            if not all(whole.covers(shapely.Polygon(opening)) for opening in slab.openings):
                yield Fault("slab", slab.name, "openings", say("plan.opening_outside"))
            elif left.buffer(-TOLERANCE / 2).geom_type != "Polygon" or left.buffer(-TOLERANCE).is_empty:
                yield Fault("slab", slab.name, "openings", say("plan.opening_divides"))
    for kind in ("beam", "support"):
        for line in plan.of_kind(kind):
            if math.dist(line.start, line.end) <= 2 * TOLERANCE:
                yield Fault(kind, line.name, "end", say("plan.no_length"))
    for load in plan.loads:
        if load.form == "area" and (cause := _ring_fault(load.points)):
            yield Fault("load", load.name, "outline", cause)
        elif load.form == "line" and place_of(load).length <= 2 * TOLERANCE:
            yield Fault("load", load.name, "end", say("plan.no_length"))


def overlap_faults(plan: Plan) -> Iterator[Fault]:
    """Each is laid on the later of the two."""
    polygons = list(map(polygon_of, plan.slabs))
    for index, others in enumerate(near(polygons, polygons, 0)):
        for other in others:
            if other < index and not polygons[index].intersection(polygons[other]).buffer(-TOLERANCE / 2).is_empty:
                yield Fault("slab", plan.slabs[index].name, "outline", _overlaps(plan.slabs[other].name))
    axes = list(map(axis_of, plan.beams))
    for beam, others in zip(plan.beams, near(axes, axes, TOLERANCE), strict=True):
        for earlier in map(plan.beams.__getitem__, others):
            if earlier is beam:
                break
            along, off = along_and_off([earlier.start, earlier.end], beam.start, beam.end)
            if np.abs(off).max() <= TOLERANCE and np.ptp(np.clip(along, 0, beam.length)) > 2 * TOLERANCE:
                yield Fault("beam", beam.name, "start", _overlaps(earlier.name))
    centres = [shapely.Point(column.at) for column in plan.columns]
    for index, others in enumerate(near(centres, centres, TOLERANCE)):
        if others[0] < index:
            yield Fault("column", plan.columns[index].name, "at", _overlaps(plan.columns[others[0]].name))


def _overlaps(name: str) -> Text:
    return say("plan.overlaps", other=name)


def _ring_fault(ring: tuple[tuple[float, float], ...]) -> Text | None:
    if len(set(ring)) < 3 or shapely.MultiPoint(ring).convex_hull.buffer(-TOLERANCE).is_empty:
        return say("plan.no_area")
    polygon = shapely.Polygon(ring)
    if not polygon.is_valid:
        return say("plan.crosses_itself")
    return say("plan.no_area") if polygon.buffer(-TOLERANCE).is_empty else None
