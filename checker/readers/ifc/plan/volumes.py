"""The concrete of a floor's plan beside that of its solids, which shows whether anything was lost or doubled."""

from typing import NamedTuple

import shapely

from ..section import CM
from .lines import Shape
from .parts import Floor, Plate


class Volumes(NamedTuple):
    """In m³. `plan` and `solids` count what members share once; `weighed` is what the analysis takes as self-weight."""

    plan: float
    solids: float
    weighed: float


def volumes_of(floor: Floor) -> Volumes:
    columns = shapely.STRtree([post.footprint for post in floor.posts])
    beams = [solid for solid in floor.lying if solid.element.role == "beam"]
    uprights = [*columns.geometries, *(wall.footprint for wall in floor.walls)]
    drawn = shapely.STRtree([*uprights, *(beam.footprint for beam in beams)])
    planned = shapely.STRtree([*uprights, *(span.footprint for span in floor.spans)])

    solids = plan = weighed = 0.0
    for solid in floor.lying:
        share = _clear(solid.footprint, columns if solid.element.role == "beam" else drawn) / solid.footprint.area
        solids += solid.volume * share
    for plate in floor.plates:
        plan += _clear(plate.outline, planned) * _mean_thickness(plate)
        weighed += plate.outline.area * _mean_thickness(plate)
    for span in floor.spans:
        width, depth = span.values["bw"] * CM, span.values["h"] * CM
        # What lies in the slab's depth, over a beam drawn only below it, was left out with the slab's share.
        bottom, top = span.solid.heights_at(span.axis.middle)
        plan += _clear(span.axis.band(width), columns) * min(depth, top - bottom)
        weighed += span.axis.length * width * depth
    return Volumes(plan, solids, weighed)


def _clear(shape: Shape, others: Shape) -> float:
    near = others.geometries[others.query(shape, "intersects")]
    return float(shape.difference(shapely.union_all(near)).area if len(near) else shape.area)


def _mean_thickness(plate: Plate) -> float:
    """As drawn, where the plan has not the whole of a ribbed section."""
    values = plate.values
    if {"h", "hf", "bw", "rib_spacing"} <= values.keys():
        hollow = (1 - values["bw"] / values["rib_spacing"]) ** len(values.get("spanning", "x"))
        return float(values["h"] - hollow * (values["h"] - values["hf"])) * CM
    if values.get("type") == "solid" and "h" in values and len(plate.solid.element.layers) < 2:
        return float(values["h"]) * CM
    return float(plate.solid.volume / plate.solid.footprint.area)
