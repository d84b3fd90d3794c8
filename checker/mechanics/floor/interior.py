"""The nodes inside slabs: along loads and the faces of columns, then a lattice in each slab's own axes."""

import numpy as np
import shapely
from scipy.spatial import KDTree

from .arrays import axes, length, points_of
from .inputs import Geometry, Slab
from .outputs import Floats, Mask
from .shapes import piece_counts, section_corners, segments
from .skeleton import Skeleton, graded
from .spacing import HALVINGS, Spacing

_LATTICE_CLEARANCE = 0.47  # of the spacing, from every line
_GUIDE_CLEARANCE = 0.27  # a load that is nearer to a line shares that line's nodes, and leaves no sliver


def interior_points(geometry: Geometry, lines: Skeleton, spacing: Spacing) -> Floats:
    edges = shapely.linestrings(lines.points[lines.edges])
    guides, followed = _guides(geometry, shapely.STRtree(edges), spacing)
    lattices = [
        _lattice(slab, shape, size, spacing)
        for slab, shape, size in zip(geometry.slabs, spacing.polygons, spacing.of_slabs, strict=True)
    ]
    points, sizes = (np.concatenate(each) for each in zip(*lattices, strict=True))
    taken = shapely.STRtree(np.concatenate([edges, shapely.linestrings(followed), shapely.points(guides)]))
    return np.concatenate([guides, points[_clear(points, _LATTICE_CLEARANCE * sizes, taken)]])


def _guides(geometry: Geometry, edges: shapely.STRtree, spacing: Spacing) -> tuple[Floats, Floats]:
    """Nodes on the loads and around columns with no beam, and the lines between them that the lattice keeps off."""
    columns = [geometry.columns[index] for index in spacing.bare_columns]
    places = [*(tuple(map(tuple, section_corners(column))) for column in columns), *geometry.loads]
    lines = np.concatenate([np.empty((0, 2, 2)), *map(segments, places)])
    pieces = graded(lines, spacing.size, spacing)[1]
    single = points_of([*(column.at for column in columns), *(place[0] for place in places if len(place) == 1)])
    points = np.concatenate([single, pieces.reshape(-1, 2)])
    sizes = np.concatenate([np.full(len(single), spacing.size / 2), np.repeat(length(pieces[:, 1] - pieces[:, 0]), 2)])
    clearance = _GUIDE_CLEARANCE * np.maximum(sizes, spacing.coarsest / 2**HALVINGS)

    kept = _clear(points, clearance, edges) & shapely.intersects_xy(shapely.union_all(spacing.polygons), points)
    followed = pieces[kept[len(single) :].reshape(-1, 2).all(axis=1)]
    for index, near in enumerate(KDTree(points).query_ball_point(points, clearance)):
        kept[index] &= not any(kept[other] for other in near if other < index)
    return points[kept], followed


def _lattice(slab: Slab, shape: shapely.Geometry, size: float, spacing: Spacing) -> tuple[Floats, Floats]:
    """Points in staggered rows, and the spacing at each.

    The rows are symmetric about both of the slab's axes, and have only one Delaunay triangulation: so the mesh
    turns and mirrors with the plan. Each finer lattice holds the coarser one.
    """
    frame = axes(slab.angle)
    corners = points_of(slab.outline) @ frame.T
    origin, extent = corners.min(axis=0), np.ptp(corners, axis=0)
    counts = np.maximum(piece_counts(extent, size), 2)
    found, sizes = [], []
    for level in range(spacing.halvings_in(shape, size) + 1):
        across, rows = counts * 2**level
        i, j = (each.ravel() for each in np.meshgrid(np.arange(across), np.arange(1, rows)))
        points = (origin + np.column_stack([(i + j % 2 / 2) / across, j / rows]) * extent) @ frame
        step = float((extent / counts).min()) / 2**level
        wanted = shapely.contains_xy(shape, points)
        if level:
            in_coarser = (j % 2 == 0) & (i % 2 == j // 2 % 2)
            wanted &= ~in_coarser & spacing.too_coarse(points, 2 * size / 2**level)
        found.append(points[wanted])
        sizes.append(np.full(wanted.sum(), step))
    return np.concatenate(found), np.concatenate(sizes)


def _clear(points: Floats, distances: Floats, taken: shapely.STRtree) -> Mask:
    clear = np.ones(len(points), bool)
    clear[taken.query(shapely.points(points), "dwithin", distances)[0]] = False
    return clear
