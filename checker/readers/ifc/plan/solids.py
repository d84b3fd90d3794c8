"""An element's body, and the measures of it that a plan needs."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from ....base.arrays import Floats
from ..meshes import shadow
from ..properties import Properties, mapped
from ..shape import SAME_THICKNESS, commonest
from .lines import NEAR, Line, Shape, centre_of

_LYING = math.cos(math.radians(50))


@dataclass(eq=False)
class Element:
    """`role` is slab, landing, beam, column, wall, footing, flight or other."""

    role: str
    name: str
    global_id: str
    storey: str | None
    properties: Properties = field(default_factory=dict)
    materials: list[str] = field(default_factory=list)
    layers: list[tuple[str, float]] = field(default_factory=list)

    @property
    def label(self) -> str:
        name = self.name or self.global_id
        return f"{name} ({self.storey})" if self.storey else name

    def mark(self, what: str) -> object:
        """What its properties say under the mapping's `marks`."""
        return next((found.value for entry, found in mapped(self.properties, "marks") if entry["gives"] == what), None)


class Solid:
    """One body of an element, as triangles in metres."""

    def __init__(self, element: Element, triangles: Floats) -> None:
        self.element = element
        self.triangles = triangles
        self.bottom, self.top = float(triangles[:, :, 2].min()), float(triangles[:, :, 2].max())
        edges = triangles[:, 1:] - triangles[:, :1]
        self.normals: Floats = np.cross(edges[:, 0], edges[:, 1]) / 2
        """Each as long as its triangle's area."""

    @cached_property
    def is_prism(self) -> bool:
        """Whether it has upright sides between a level top and a level bottom."""
        heights = self.triangles[:, :, 2]
        at_top, at_bottom = self.top - heights < SAME_THICKNESS, heights - self.bottom < SAME_THICKNESS
        plan = np.abs(self.normals[:, 2])
        level = at_top.all(axis=1) | at_bottom.all(axis=1)
        return bool((at_top | at_bottom).all() and plan[~level].sum() <= 0.01 * plan.sum())

    @cached_property
    def footprint(self) -> Shape:
        hull = shapely.convex_hull(shapely.multipoints(self.triangles[:, :, :2].reshape(-1, 2)))
        if self.is_prism and math.isclose(np.abs(self.normals[:, 2]).sum(), 2 * hull.area, rel_tol=1e-5):
            return hull.simplify(SAME_THICKNESS / 2)
        return shadow(self.triangles).simplify(SAME_THICKNESS / 2)

    @cached_property
    def volume(self) -> float:
        if self.is_prism:  # Its faces may be wound either way.
            return float(self.footprint.area * (self.top - self.bottom))
        return abs(float((self.normals[:, 2] * (self.triangles[:, :, 2].mean(axis=1) - self.bottom)).sum()))

    @cached_property
    def gradient(self) -> Floats:
        """How its broad faces rise along X and Y."""
        areas = np.linalg.norm(self.normals, axis=1)
        lying = np.abs(self.normals[:, 2]) > areas * _LYING + 1e-10
        if self.is_prism or not lying.any():
            return np.zeros(2)
        upward = commonest(self.normals[lying] / (areas * np.sign(self.normals[:, 2]))[lying, None], areas[lying])
        gradient: Floats = -upward[:2] / upward[2]
        return gradient

    @property
    def slope(self) -> float:
        """In degrees."""
        return math.degrees(math.atan(math.hypot(*self.gradient)))

    @cached_property
    def centre(self) -> Floats:
        return centre_of(self.footprint)

    def heights_at(self, point: Floats) -> tuple[float, float]:
        """Its bottom and top above a point, following its slope."""
        if not self.gradient.any():
            return self.bottom, self.top
        heights = self.triangles[:, :, 2] - (self.triangles[:, :, :2] - point) @ self.gradient
        return float(heights.min()), float(heights.max())

    def reaches(self, other: "Solid", point: Floats) -> bool:
        """Whether the two share any height above a point, or one rests on the other there."""
        (bottom, top), (low, high) = self.heights_at(point), other.heights_at(point)
        return bottom <= high + NEAR and low <= top + NEAR

    def between(self, bottom: float, top: float) -> Shape:
        """The plan of what lies between two heights. Unless it is a prism, its hollows are filled."""
        if top < self.bottom or bottom > self.top:
            return shapely.Polygon()
        if self.is_prism:
            return self.footprint
        corners = self.triangles.reshape(-1, 3)
        points = [corners[(corners[:, 2] >= bottom) & (corners[:, 2] <= top)]]
        points += [self._cut(self.triangles[:, :, 2] - height).reshape(-1, 3) for height in (bottom, top)]
        return shapely.convex_hull(shapely.multipoints(np.concatenate(points)[:, :2])).intersection(self.footprint)

    def section(self, axis: Line, station: float) -> Shape:
        """Square to an axis, in offsets to its left and heights."""
        cuts = self._cut((self.triangles[:, :, :2] - axis.at(station)) @ axis.along)
        flat = np.stack([(cuts[:, :, :2] - axis.start) @ axis.left, cuts[:, :, 2]], axis=2)
        edges = shapely.union_all(shapely.linestrings(flat), grid_size=1e-4)
        return shapely.union_all(shapely.get_parts(shapely.polygonize(shapely.get_parts(edges))))

    def _cut(self, sides: Floats) -> Floats:
        """The segments in which a plane cuts the triangles, given each corner's distance from it."""
        following = np.roll(sides, -1, axis=1)
        crossed = (sides > 0) != (following > 0)
        first, second = self.triangles[crossed], np.roll(self.triangles, -1, axis=1)[crossed]
        shares = sides[crossed] / (sides[crossed] - following[crossed])
        cuts: Floats = (first + (second - first) * shares[:, None]).reshape(-1, 2, 3)
        return cuts
