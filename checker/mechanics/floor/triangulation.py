"""Delaunay triangles by Qhull, made to follow given edges by GEOS. No point is added, so it always ends."""

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree

from .arrays import best_of_each, components, cross
from .outputs import Floats, Ints, Mask


def half_edges(triangles: Ints) -> Ints:
    """The start and end of each triangle's three edges: number 3 t + k starts at corner k of triangle t."""
    return np.stack([triangles, np.roll(triangles, -1, axis=1)], -1).reshape(-1, 2)


def edge_keys(edges: Ints) -> Ints:
    """One number for each edge, whichever way it runs."""
    return np.asarray((np.minimum(*edges.T) << 32) + np.maximum(*edges.T))


def among(edges: Ints, others: Ints) -> Mask:
    """Which of the edges are among the others, whichever way they run."""
    keys, known = edge_keys(edges), np.append(np.sort(edge_keys(others)), -1)
    return np.asarray(known[np.searchsorted(known[:-1], keys)] == keys)


def twins(triangles: Ints) -> Ints:
    """For each half-edge, the one that runs against it, or -1."""
    keys = edge_keys(half_edges(triangles))
    order = np.argsort(keys)
    same = np.flatnonzero(np.diff(keys[order]) == 0)
    found = np.full(len(keys), -1)
    found[order[same]], found[order[same + 1]] = order[same + 1], order[same]
    return found


def areas(corners: Floats) -> Floats:
    """Positive for anticlockwise triangles."""
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def triangulated(points: Floats, edges: Ints, shapes: list[shapely.Geometry]) -> tuple[Ints, Ints]:
    """The anticlockwise triangles in shapes that `edges` bound, and the shape that each is in."""
    # Far corners keep the edges off the convex hull, where points in a line would make flat triangles.
    frame = points.mean(axis=0) + 2 * np.ptp(points, axis=0).max() * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    framed = np.concatenate([points, frame])
    triangles = _following(framed, Delaunay(framed).simplices.astype(np.intp), edges)
    size = areas(framed[triangles])
    triangles[size < 0] = triangles[size < 0, ::-1]

    twin = twins(triangles)
    open_edges = np.flatnonzero((twin >= 0) & ~among(half_edges(triangles), edges))
    region = components(len(triangles), np.column_stack([open_edges, twin[open_edges]]) // 3)
    centres = framed[triangles[best_of_each(region, np.abs(size))]].mean(axis=1)
    owner = np.full(len(centres), -1)
    inside, shape = shapely.STRtree(shapes).query(shapely.points(centres), "within")
    owner[inside] = shape
    owner[region[(triangles >= len(points)).any(axis=1)]] = -1
    kept = owner[region] >= 0
    return triangles[kept], owner[region][kept]


def _following(points: Floats, triangles: Ints, edges: Ints) -> Ints:
    """Clears the triangles that a missing edge crosses, and fills the holes on either side of it."""
    sides = half_edges(triangles)
    missing = shapely.linestrings(points[edges[~among(edges, sides)]])
    if not len(missing):
        return triangles
    lines = shapely.linestrings(points[sides])
    crossed = np.zeros(len(sides), bool)
    crossed[shapely.STRtree(missing).query(lines, "crosses")[0]] = True
    cleared = crossed.reshape(-1, 3).any(axis=1)
    rim = np.flatnonzero(np.repeat(cleared, 3) & ~crossed)
    rim = rim[np.unique(edge_keys(sides[rim]), return_index=True)[1]]
    holes = shapely.get_parts(shapely.polygonize(np.concatenate([lines[rim], missing])))
    gone = shapely.STRtree(shapely.polygons(points[triangles[cleared]]))
    holes = holes[np.unique(gone.query(shapely.point_on_surface(holes), "intersects")[0])]
    corners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(holes)).reshape(-1, 4, 2)[:, :3]
    return np.concatenate([triangles[~cleared], KDTree(points).query(corners)[1]])
