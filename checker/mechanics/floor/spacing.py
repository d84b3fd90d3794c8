"""How fine the mesh is: finer in narrow slabs, around columns with no beam and where the forces are singular."""

import numpy as np
import shapely
from scipy.spatial import KDTree

from .arrays import length, points_of
from .inputs import Geometry
from .outputs import Floats, Mask
from .shapes import (
    TOLERANCE,
    least_width,
    polygon,
    reentrant_corners,
    section_corners,
    section_points,
)

LEAST_TURN = np.radians(21)  # a gentler bend in a side is no corner
HALVINGS = 2
_HALVED_WITHIN = (2.93, 1.13)  # in mesh sizes from a point of interest: once, and twice
_ACROSS = 8  # elements across a slab or along a beam, unless that takes less than half the mesh size
_UNKNOWNS_AT_A_POINT = 500


class Spacing:
    def __init__(self, geometry: Geometry) -> None:
        self.size = geometry.mesh_size
        self.polygons = [polygon(slab) for slab in geometry.slabs]
        self.widths = np.array([least_width(slab) for slab in geometry.slabs])
        self.of_slabs = self.across(self.widths)
        beams = shapely.MultiLineString([(beam.start, beam.end) for beam in geometry.beams])
        self.bare_columns = [
            index
            for index, column in enumerate(geometry.columns)
            if not column.links and not shapely.dwithin(beams, shapely.Point(column.at), TOLERANCE)
        ]
        sections = [geometry.columns[index] for index in self.bare_columns]
        self._singular = self._singular_points(geometry)
        of_columns = [*map(section_corners, sections), *map(section_points, sections)]
        self._tree = KDTree(np.concatenate([self._singular, *of_columns]))

    def across(self, widths: Floats) -> Floats:
        return np.clip(np.round(widths, 1) / _ACROSS, self.size / 2, self.size)

    def halvings_in(self, shape: shapely.Geometry) -> int:
        near = shapely.dwithin(shape, shapely.multipoints(self._tree.data), self.size * _HALVED_WITHIN[0])
        return HALVINGS if near else 0

    def too_coarse(self, points: Floats, spacing: Floats | float) -> Mask:
        distance = self._tree.query(points, distance_upper_bound=self.size * _HALVED_WITHIN[0])[0]
        halvings = sum(distance < self.size * reach for reach in _HALVED_WITHIN)
        return np.asarray((halvings > 0) & (self.size / 2.0**halvings < 0.713 * spacing))

    def estimated_unknowns(self, geometry: Geometry) -> int:
        beams = length(points_of(b.end for b in geometry.beams) - points_of(b.start for b in geometry.beams))
        nodes = (shapely.area(self.polygons) / self.of_slabs**2).sum() + (beams / self.across(beams)).sum()
        return int(3 * nodes + _UNKNOWNS_AT_A_POINT * (len(self._singular) + len(self.bare_columns)))

    def _singular_points(self, geometry: Geometry) -> Floats:
        """Re-entrant corners, of each slab and of the whole floor, and the loose ends of supports."""
        floor = shapely.union_all(shapely.buffer(self.polygons, TOLERANCE / 5, join_style="mitre"))
        lines = [(line.start, line.end) for line in (*geometry.beams, *geometry.walls)]
        ends = points_of(point for line in lines for point in line)
        tree = shapely.STRtree([shapely.LineString(line) for line in lines])
        meeting = np.bincount(tree.query(shapely.points(ends), "dwithin", TOLERANCE)[0], minlength=len(ends))
        corners = KDTree(shapely.get_coordinates(floor.simplify(TOLERANCE)))
        loose = ends[(meeting == 1) & (corners.query(ends)[0] > 2 * TOLERANCE)]
        loose = loose[shapely.intersects_xy(floor, loose)]
        return np.concatenate([loose, *(reentrant_corners(shape, LEAST_TURN) for shape in (floor, *self.polygons))])
