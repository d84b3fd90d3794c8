"""Elements as triangles in the model's coordinates, in metres, and their shadows on the plan."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, Final

import numpy as np

from ...base.arrays import Floats
from .progress import Progress, tracked

_HAIRLINE = 0.001
_QUICK_KERNEL: Final = "hybrid-cgal-simple-opencascade"


def mesh_all(
    model: Any, elements: Sequence[Any], progress: Progress | None = None, *, cut_openings: bool = True
) -> dict[int, Floats]:
    """By each element's number, an array of triangle, corner and coordinate. One with no usable body is absent."""
    from ifcopenshell import geom

    library: Any = geom
    settings = library.settings()
    settings.set("use-world-coords", True)
    settings.set("no-normals", True)
    settings.set("disable-opening-subtractions", not cut_openings)
    drawn = [element for element in elements if element.Representation is not None]
    meshes: dict[int, Floats] = {}
    shapes = _shapes(model, drawn, settings)
    for _ in tracked(drawn, "solids", progress):
        if (shape := next(shapes, None)) is not None:
            points = np.frombuffer(shape.geometry.verts_buffer, dtype=float).reshape(-1, 3)
            meshes[shape.id] = points[np.frombuffer(shape.geometry.faces_buffer, dtype=np.int32)].reshape(-1, 3, 3)
    return {number: mesh for number, mesh in meshes.items() if len(mesh) and np.isfinite(mesh).all()}


def _shapes(model: Any, elements: Sequence[Any], settings: Any) -> Iterator[Any]:
    """The quick kernel takes what it can; the general one takes openings, and whatever is left."""
    from ifcopenshell import geom

    left = {element.id(): element for element in elements}
    if plain := [element for element in elements if not getattr(element, "HasOpenings", ())]:
        with suppress(RuntimeError):
            iterator: Any = geom.iterator(settings, model, 1, include=plain, geometry_library=_QUICK_KERNEL)
            more = iterator.initialize()
            while more:
                shape = iterator.get()
                if shape.geometry.faces_buffer and left.pop(shape.id, None) is not None:
                    yield shape
                more = iterator.next()
    for element in left.values():
        with suppress(RuntimeError):
            yield geom.create_shape(settings, element)


def parts_of(element: Any) -> list[Any]:
    """What an element is made of, however deep, but for its bars."""
    found: dict[int, Any] = {}
    wholes = [element]
    while wholes:
        for relation in wholes.pop().IsDecomposedBy:
            parts = [part for part in relation.RelatedObjects if part.id() not in found and part != element]
            wholes += (parts := [part for part in parts if part.is_a("IfcElement") and not _is_fitting(part)])
            found |= {part.id(): part for part in parts}
    return list(found.values())


def _is_fitting(part: Any) -> bool:
    return any(map(part.is_a, ("IfcReinforcingElement", "IfcFeatureElement", "IfcRailing", "IfcCovering")))


def pieces_of(element: Any, meshes: dict[int, Floats]) -> list[Floats]:
    """Its own body or, failing that, those of its parts."""
    if element.id() in meshes:
        return [meshes[element.id()]]
    return [meshes[part.id()] for part in parts_of(element) if part.id() in meshes]


def own_x_axis(element: Any) -> Floats:
    """The plan direction of the element's local x axis; the model's, where it has none that lies flat."""
    from ifcopenshell.util.placement import get_local_placement

    try:
        with np.errstate(all="ignore"):
            axis = np.array(get_local_placement(element.ObjectPlacement)[:2, 0], dtype=float)
    except (AttributeError, TypeError, ValueError, RecursionError):
        axis = np.zeros(2)
    return axis if np.linalg.norm(axis) > 0.1 else np.array([1.0, 0.0])


def shadow(triangles: Floats) -> Any:
    """The plan area that the triangles cover, with the hairline gaps of a mesh closed."""
    import shapely

    flat = shapely.polygons(triangles[:, :, :2])
    covered = shapely.union_all(flat[shapely.area(flat) > _HAIRLINE**3], grid_size=_HAIRLINE**2)
    return covered.buffer(_HAIRLINE, join_style="mitre").buffer(-_HAIRLINE, join_style="mitre")
