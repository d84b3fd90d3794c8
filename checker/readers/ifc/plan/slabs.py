"""A slab's solid as plates, each of one level and one thickness."""

import math
from collections.abc import Iterator

import numpy as np
import shapely

from ..meshes import shadow
from ..model import Remarks
from ..properties import mapping
from ..section import centimetres, read_section
from ..shape import SAME_THICKNESS, Thickness, measure
from .account import Account
from .levels import LEVEL
from .lines import Shape, grown, polygons_of
from .parts import Plate, Values
from .ribs import read_ribs
from .solids import Solid
from .stated_values import StatedValues

_NARROW = 0.5
"""A part of another thickness that is narrower than this is a rib, a kerb or a step, and no slab of its own."""
_LEAST_BROAD = 0.8
_MOST_LEVELS = 12


def slab_plates(solid: Solid, stated: StatedValues, account: Account) -> list[Plate]:
    """Empty where the solid is not shaped like a slab."""
    element = solid.element
    values = stated.material(element, "slab", ("type",)) | stated.loads(element, "slab")
    parts = [] if solid.is_prism or solid.gradient.any() else list(_uniform_parts(solid))
    broad = [part for part in parts if not grown(part.footprint, -_NARROW / 2).is_empty]
    ribs = read_ribs(parts)
    if not ribs and sum(part.footprint.area for part in broad) > _LEAST_BROAD * solid.footprint.area:
        plates = _with_narrow_parts(broad, [part for part in parts if part not in broad], account)
    else:
        plates = [Plate(solid, part, *solid.heights_at(solid.centre)) for part in polygons_of(solid.footprint, 0.01)]
        broad = []
    if len(broad) > 1:
        account.guess(element, "stepped_slab")
    for plate in plates:
        plate.values = values | (ribs or _section(plate, bool(broad), stated, account))
        if ribs:
            plate.values["type"] = values["type"] if values.get("type") in ("ribbed", "lattice") else "ribbed"
            account.guess(element, "ribs_measured")
        elif "type" not in stated.stated(element, "slab") and "h" in plate.values:
            plate.values["type"] = "solid"
            account.guess(element, "taken_as_solid")
    return plates


def weight_of_slope(plate: Plate) -> float:
    """What a sloping slab weighs over a level one, in kN/m² of plan."""
    stretch = 1 / math.cos(math.radians(plate.solid.slope)) - 1 if plate.solid.slope > LEVEL else 0
    return float(stretch * plate.values.get("h", 0) / 100 * float(mapping()["concrete_weight"]))


def _section(plate: Plate, is_part: bool, stated: StatedValues, account: Account) -> Values:
    solid, remarks = plate.solid, Remarks()
    said = dict(stated.stated(solid.element, "slab"))
    depth = plate.top - plate.bottom
    if is_part and not math.isclose(depth, solid.top - solid.bottom, abs_tol=SAME_THICKNESS):
        return {"h": centimetres(depth)}
    thickness: Thickness | None = Thickness(depth, depth, 1.0, parallel_faces=True, stacked=False)
    if not (is_part or solid.is_prism):
        shape = measure(solid.triangles, np.array([1.0, 0.0]))
        thickness = shape.thickness if shape else None
    section = read_section(remarks, said, thickness, solid.element.layers, openings=0)
    account.take(solid.element, remarks)
    return {name: value for name, value in section.items() if value is not None}


def _uniform_parts(solid: Solid) -> Iterator[Plate]:
    """Where each level top lies over each level bottom."""
    heights = solid.triangles[:, :, 2].round(3)
    flat = (np.ptp(heights, axis=1) <= SAME_THICKNESS / 2) & (np.abs(solid.normals[:, 2]) > 1e-8)
    levels = np.unique(heights[flat, 0]).tolist()
    if len(levels) > _MOST_LEVELS:
        return
    faces = [(level, shadow(solid.triangles[flat & (heights[:, 0] == level)])) for level in levels]
    bottoms = list(_seen(faces))
    for top, above in _seen(faces[::-1]):
        for bottom, below in bottoms:
            if top > bottom:
                yield from (Plate(solid, part, bottom, top) for part in polygons_of(above.intersection(below)))


def _seen(faces: list[tuple[float, Shape]]) -> Iterator[tuple[float, Shape]]:
    """What those before it leave in sight of each face."""
    hidden = shapely.Polygon()
    for level, face in faces:
        yield level, face.difference(hidden)
        hidden = hidden.union(face)


def _with_narrow_parts(broad: list[Plate], narrow: list[Plate], account: Account) -> list[Plate]:
    """Each narrow part goes to the plate with which it has the longest side."""
    for part in narrow:
        around = grown(part.footprint, SAME_THICKNESS)
        host = max(broad, key=lambda plate: plate.footprint.intersection(around).area)
        host.footprint = polygons_of(grown(grown(host.footprint, SAME_THICKNESS).union(around), -SAME_THICKNESS))[0]
        is_thinner = part.top - part.bottom < host.top - host.bottom - SAME_THICKNESS
        (account.doubt if is_thinner else account.guess)(part.solid.element, "narrow_part")
    return broad
