"""What a slab's triangles say: its rectangle in plan, its slope and its thickness."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats
from .meshes import shadow

SAME_THICKNESS = 0.002
_LEAST_FILL = 0.95
_DEEPEST_NOTCH = 0.5
_THICKEST_PLATE = 0.5
_STEEPEST = math.radians(60)
_FACE_TILT = math.radians(35)
_PARALLEL = math.radians(0.1)
_MOST_SAMPLES = 20_000


@dataclass(frozen=True)
class Plan:
    """The least rectangle around the outline. The rows of `axes` are its x and y directions in the model."""

    centre: Floats
    axes: Floats
    sizes: tuple[float, float]
    fill: float
    rectangular: bool
    holes: int

    @property
    def angle(self) -> float:
        """Degrees from the model's X axis to the slab's, anticlockwise."""
        return round(math.degrees(math.atan2(self.axes[0, 1], self.axes[0, 0])), 1) % 360


@dataclass(frozen=True)
class Thickness:
    """Measured square to the slab. `full_share` of it has the greatest thickness; `stacked` means layers or voids."""

    least: float
    greatest: float
    full_share: float
    parallel_faces: bool
    stacked: bool

    @property
    def uniform(self) -> bool:
        return self.greatest - self.least <= SAME_THICKNESS


@dataclass(frozen=True)
class Shape:
    """`slope` is in degrees, and `levels` are the lowest and the highest."""

    plan: Plan
    thickness: Thickness
    slope: float
    levels: tuple[float, float]


def measure(triangles: Floats, x_axis: Floats) -> Shape | None:
    """None where the triangles enclose nothing that lies like a slab. They may be wound either way."""
    if not np.isfinite(triangles).all():
        return None
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    lying = np.abs(normals[:, 2]) > areas * math.cos(_STEEPEST) + 1e-10
    if not lying.any():
        return None
    faces, areas = triangles[lying], areas[lying]
    normals = normals[lying] / (areas * np.sign(normals[lying, 2]))[:, None]
    upward = commonest(normals, areas)
    tilts = np.arccos(np.clip(normals @ upward, -1, 1))
    broad = tilts < _FACE_TILT
    parallel = bool(areas[tilts < _PARALLEL].sum() > 0.75 * areas[broad].sum())
    thickness = _thickness(faces[broad], normals[broad], areas[broad], float(upward[2]), parallel)
    outline = shadow(faces[broad])
    if thickness is None or outline.is_empty:
        return None
    levels = float(triangles[:, :, 2].min()), float(triangles[:, :, 2].max())
    slope = math.degrees(math.acos(min(1.0, upward[2])))
    return Shape(_plan(outline, x_axis), thickness, slope, levels)


def is_flat(triangles: Floats) -> bool:
    """Whether a body is a level plate: all its corners are at its top or at its bottom, which are close."""
    heights = triangles[:, :, 2]
    bottom, top = heights.min(), heights.max()
    return bool(top - bottom < _THICKEST_PLATE and (np.minimum(heights - bottom, top - heights) < SAME_THICKNESS).all())


def commonest(normals: Floats, areas: Floats) -> Floats:
    """The direction that faces the most plan area; on a tie, the one nearer the vertical."""
    _, first, groups = np.unique(normals.round(3) + 0.0, axis=0, return_index=True, return_inverse=True)
    direction: Floats = normals[first[np.bincount(groups.ravel(), areas * normals[:, 2] ** 2).argmax()]]
    return direction


def _thickness(faces: Floats, normals: Floats, areas: Floats, cosine: float, parallel: bool) -> Thickness | None:
    """Drop plumb lines through the middle and near the corners of the faces, and see where they cross."""
    import shapely

    sampled = np.argsort(-areas, kind="stable")[:_MOST_SAMPLES]
    corners = faces[sampled, :, :2]
    middles = corners.mean(axis=1, keepdims=True)
    points = np.concatenate([middles, corners + (middles - corners) * 0.005], axis=1).reshape(-1, 2)
    tree = shapely.STRtree(shapely.polygons(faces[:, :, :2]))
    line, face = tree.query(shapely.points(points), predicate="intersects")
    heights = faces[face, 0, 2] - ((points[line] - faces[face, 0, :2]) * normals[face, :2]).sum(1) / normals[face, 2]
    top, bottom = np.full(len(points), -np.inf), np.full(len(points), np.inf)
    np.maximum.at(top, line, heights)
    np.minimum.at(bottom, line, heights)
    depths = (top - bottom) * cosine
    through = depths > SAME_THICKNESS / 2
    if not through.any():
        return None
    greatest = float(depths.max())
    weights = np.repeat(areas[sampled], 4)
    between = np.minimum(top[line] - heights, heights - bottom[line]) > SAME_THICKNESS
    return Thickness(
        least=float(depths[through].min()),
        greatest=greatest,
        full_share=float(weights[depths > greatest - SAME_THICKNESS].sum() / weights[through].sum()),
        parallel_faces=parallel,
        stacked=bool(between.any()),
    )


def _plan(outline: Any, x_axis: Floats) -> Plan:
    import shapely

    pieces = shapely.get_parts(outline)
    filled = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(pieces)))
    # Far from the origin, as in a georeferenced model, the least rectangle loses its precision.
    origin = shapely.get_coordinates(filled)[0]
    filled = shapely.transform(filled, lambda points: points - origin)
    rectangle = shapely.oriented_envelope(filled)
    corners = shapely.get_coordinates(rectangle)
    sides = np.diff(corners, axis=0)
    lengths = np.linalg.norm(sides, axis=1)
    along = int((sides @ x_axis / lengths).argmax())
    x = sides[along] / lengths[along]
    fill = float(filled.area / rectangle.area)
    notch = shapely.distance(rectangle.exterior, shapely.points(shapely.get_coordinates(filled))).max()
    return Plan(
        centre=origin + corners[:4].mean(axis=0),
        axes=np.array([x, [-x[1], x[0]]]),
        sizes=(float(lengths[along]), float(lengths[along - 1])),
        fill=fill,
        rectangular=bool(len(pieces) == 1 and fill >= _LEAST_FILL and notch <= _DEEPEST_NOTCH),
        holes=int(shapely.get_num_interior_rings(pieces).sum()),
    )
