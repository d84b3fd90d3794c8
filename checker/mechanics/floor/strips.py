"""Lines of cells across a slab's bars, on which its moments are read and averaged. They do not depend on the mesh."""

from functools import lru_cache

import numpy as np
import shapely
from scipy.spatial import KDTree

from .arrays import length, matrix, points_of
from .keeping import FLOORS, kept
from .locating import located
from .means import moving_mean
from .mesh import Mesh
from .outputs import Floats, Ints, Mask
from .shapes import TOLERANCE, divided, from_section, piece_counts, section_corners

_CELLS_IN_A_WIDTH = 6
_LINES_IN_A_WIDTH = 3
_LINES_IN_A_SLAB = 12  # at least
_INSET = 1e-3  # m: keeps a line along a side within its slab


class Strips:
    """For the bars along x (0) or y (1). `reading` takes a value at each sector to the cells."""

    def __init__(self, mesh: Mesh, bars: int, width: float, wide: float, column_reach: float) -> None:
        by_slab = [_lines(mesh, slab, bars, width) for slab in range(len(mesh.geometry.slabs))]
        lines = np.concatenate(by_slab)
        run, cells = divided(lines, piece_counts(length(lines[:, 1] - lines[:, 0]), width / _CELLS_IN_A_WIDTH))
        self.slab = np.repeat(np.arange(len(by_slab)), [len(each) for each in by_slab])[run]
        self.points, self.lengths = cells.mean(axis=1), length(cells[:, 1] - cells[:, 0])
        sectors, weights = located(mesh, self.points)
        self.reading = matrix(weights, np.arange(len(run))[:, None], sectors, (len(run), len(mesh.sector_node)))
        self.narrow, self.wide = moving_mean(run, self.lengths, width), moving_mean(run, self.lengths, wide)
        self.column, in_section = column_zones(mesh, self.points, column_reach)
        self.by_bare_column = np.isin(self.column, mesh.spacing.bare_columns)
        self.over_section = self.narrow @ in_section > 0


strips = kept(Strips, 2 * FLOORS, lambda one: one.reading.shape[1])


def column_zones(mesh: Mesh, points: Floats, reach: float) -> tuple[Ints, Mask]:
    """The nearest column within reach of each point, or -1; and whether the point is inside its section."""
    found, gaps = np.full(len(points), -1), np.full(len(points), reach + TOLERANCE)
    tree = KDTree(points, balanced_tree=False)
    for index, column in enumerate(mesh.geometry.columns):
        near = np.array(tree.query_ball_point(column.at, reach + column.bx + column.by), np.intp)
        gap = from_section(column, points[near])
        nearer = gap < gaps[near]
        found[near[nearer]], gaps[near[nearer]] = index, gap[nearer]
    return found, gaps < -2 * _INSET


def _lines(mesh: Mesh, slab: int, bars: int, width: float) -> Floats:
    """The start and end of each stretch in the slab. Lines are evenly spaced, and also pass where moments peak."""
    shape, (along, across) = mesh.spacing.polygons[slab], mesh.slab_axes[slab][[bars, 1 - bars]]
    corners = shapely.get_coordinates(shape)
    low, high = (corners @ along).min() + _INSET, (corners @ along).max() - _INSET
    count = max(int(piece_counts(high - low, width / _LINES_IN_A_WIDTH)), _LINES_IN_A_SLAB)
    peaks = _peak_points(mesh)
    peaks = peaks[shapely.intersects_xy(shape.buffer(TOLERANCE), peaks)] @ along
    peaks = np.sort(peaks[(peaks > low + TOLERANCE) & (peaks < high - TOLERANCE)])
    stations = np.concatenate([np.linspace(low, high, count + 1), peaks[np.diff(peaks, prepend=-np.inf) > _INSET]])
    extent = np.array([(corners @ across).min() - 1, (corners @ across).max() + 1])
    whole = shapely.linestrings(stations[:, None, None] * along + extent[:, None] * across)
    parts = shapely.get_parts(shapely.intersection(whole, shape.buffer(-_INSET / 2, join_style="mitre")))
    parts = parts[shapely.length(parts) > _INSET]
    return np.stack([shapely.get_coordinates(shapely.get_point(parts, end)) for end in (0, -1)], 1)


@lru_cache(maxsize=1)
def _peak_points(mesh: Mesh) -> Floats:
    """The ends of loads and of supports, and the corners of columns."""
    geometry = mesh.geometry
    loads = points_of(point for place in geometry.loads if len(place) < 3 for point in place)
    supports = mesh.points[[chain[end] for chain in (*mesh.lines.beams, *mesh.lines.walls) for end in (0, -1)]]
    on_supports = np.concatenate([mesh.beams.nodes.ravel(), mesh.walls.nodes.ravel()])
    inner = np.setdiff1d(on_supports, np.concatenate(mesh.lines.sides))
    return np.concatenate([loads, supports, mesh.points[inner], *map(section_corners, geometry.columns)])
