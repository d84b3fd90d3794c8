"""Finds points in the mesh, to load it there or to read a field."""

import numpy as np
import shapely

from .arrays import Sparse, best_of_each, cross, dot, matrix
from .mesh import Mesh, Segments
from .outputs import Floats, Ints
from .shapes import TOLERANCE


def shares(mesh: Mesh, points: Floats, triangles: Ints) -> Floats:
    """The area coordinates of each point in its triangle. One is negative if the point is outside."""
    to_corners = mesh.points[mesh.triangles[triangles]] - points[:, None]
    return cross(to_corners[:, [1, 2, 0]], to_corners[:, [2, 0, 1]]) / (2 * mesh.areas[triangles, None])


def located(mesh: Mesh, points: Floats) -> tuple[Ints, Floats]:
    """The sectors at the corners of the triangle that holds each point, or of the nearest, and their shares in it."""
    point, triangle = mesh.triangle_grid.holding(points)
    inside = shares(mesh, points[point], triangle).min(axis=1) > -1e-9
    found = np.full(len(points), -1)
    found[point[inside]] = triangle[inside]
    if (outside := np.flatnonzero(found < 0)).size:
        found[outside] = mesh.triangle_tree.query_nearest(shapely.points(points[outside]), all_matches=False)[1]
    weights = np.maximum(shares(mesh, points, found), 0)
    return mesh.sectors[found], weights / weights.sum(axis=1, keepdims=True)


def placing(mesh: Mesh, points: Floats, *, along_beams: bool = False) -> Sparse:
    """The matrix that puts a force at each point on the wall, beam or slab that is nearest, in that order.

    A force that is part of a line load goes into a beam's elements, and any other on its nodes.
    """
    shapes = shapely.points(points)
    left = np.arange(len(points))
    to_slabs = np.full(len(points), np.inf)
    if len(mesh.triangles):
        (point, _), distance = shapely.STRtree(mesh.spacing.polygons).query_nearest(shapes, return_distance=True)
        to_slabs[point] = distance
    found = matrix([], [], [], (mesh.size, len(points)))
    on_beams = mesh.beam_freedoms[..., 0] if along_beams else mesh.node_freedoms[mesh.beams.nodes]
    segments = Segments(*(np.concatenate(pair) for pair in zip(mesh.walls, mesh.beams, strict=True)))
    freedoms = np.concatenate([mesh.node_freedoms[mesh.walls.nodes], on_beams])
    if len(freedoms):
        tree = shapely.STRtree(shapely.linestrings(mesh.points[segments.nodes]))
        (point, segment), distance = tree.query_nearest(shapes, return_distance=True)
        first = best_of_each(point, -segment.astype(float))
        on_line = distance[first] < to_slabs + TOLERANCE
        point, segment, left = left[on_line], segment[first][on_line], left[~on_line]
        offset = dot(points[point] - mesh.points[segments.nodes[segment, 0]], segments.tangent[segment])
        share = np.clip(offset / segments.length[segment], 0, 1)
        found += matrix(np.column_stack([1 - share, share]), freedoms[segment], point[:, None], found.shape)
    if len(left):
        sectors, weights = located(mesh, points[left])
        found += matrix(weights, mesh.sector_freedoms[sectors, 0], left[:, None], found.shape)
    return found
