"""Elements as triangles in the model's coordinates, in metres, and their shadows on the plan."""

from typing import Any

import numpy as np

from ...base.arrays import Floats

_HAIRLINE = 0.001


class Mesher:
    """Triangulates elements, whatever their kind of geometry."""

    def __init__(self, *, cut_openings: bool) -> None:
        import ifcopenshell.geom

        self.library: Any = ifcopenshell.geom
        self.settings = self.library.settings()
        self.settings.set("use-world-coords", True)
        self.settings.set("disable-opening-subtractions", not cut_openings)

    def triangles(self, element: Any) -> Floats:
        """An array of triangle, corner and coordinate; empty where the element has no usable body."""
        try:
            shape = self.library.create_shape(self.settings, element)
        except RuntimeError:
            return np.empty((0, 3, 3))
        points: Floats = np.array(shape.geometry.verts, dtype=float).reshape(-1, 3)
        return points.take(np.array(shape.geometry.faces, dtype=int), axis=0).reshape(-1, 3, 3)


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
