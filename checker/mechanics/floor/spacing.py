"""How fine the mesh is: finer in narrow slabs, around columns with no beam and where the forces are singular.

In a large floor, a wide slab with nothing inside it has smooth enough fields to take up to twice the mesh size.
"""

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
HALVINGS = 3  # of the coarsest spacing
_HALVED_WITHIN = (5.03, 2.93, 1.13)  # in mesh sizes from a point of interest: once, twice and three times
_PLAIN_WIDTH = 3.0  # m: a plain slab or beam that is wider has as many elements across as one of this width
_LARGE_FLOOR = 400.0  # m²
_ACROSS = 8  # elements across a slab or along a beam, unless that takes less than half the mesh size
_UNKNOWNS_AT_A_POINT = 500


class Spacing:
    def __init__(self, geometry: Geometry) -> None:
        self.size, self.coarsest = geometry.mesh_size, 2 * geometry.mesh_size
        self.polygons = [polygon(slab) for slab in geometry.slabs]
        self._most_coarsening = 2 if shapely.area(self.polygons).sum() > _LARGE_FLOOR else 1
        self.widths = np.array([least_width(slab) for slab in geometry.slabs])
        beams = shapely.MultiLineString([(beam.start, beam.end) for beam in geometry.beams])
        self.bare_columns = [
            index
            for index, column in enumerate(geometry.columns)
            if not column.links and not shapely.dwithin(beams, shapely.Point(column.at), TOLERANCE)
        ]
        sections = [geometry.columns[index] for index in self.bare_columns]
        self.of_slabs = np.minimum(self.across(self.widths), np.where(self._are_plain(geometry), np.inf, self.size))
        self._singular = self._singular_points(geometry)
        of_columns = [*map(section_corners, sections), *map(section_points, sections)]
        self._tree = KDTree(np.concatenate([self._singular, *of_columns]))

    def across(self, widths: Floats) -> Floats:
        widths = np.round(widths, 1)
        return np.clip(
            widths / _ACROSS, self.size / 2, self.size * np.clip(widths / _PLAIN_WIDTH, 1, self._most_coarsening)
        )

    def halvings_in(self, shape: shapely.Geometry, spacing: float) -> int:
        near = shapely.dwithin(shape, shapely.multipoints(self._tree.data), self.size * _HALVED_WITHIN[0])
        return HALVINGS - int(spacing <= self.size) if near else 0

    def too_coarse(self, points: Floats, spacing: Floats | float) -> Mask:
        distance = self._tree.query(points, distance_upper_bound=self.size * _HALVED_WITHIN[0])[0]
        halvings = sum(distance < self.size * reach for reach in _HALVED_WITHIN)
        return np.asarray((halvings > 0) & (self.coarsest / 2.0**halvings < 0.713 * spacing))

    def estimated_unknowns(self, geometry: Geometry) -> int:
        beams = length(points_of(b.end for b in geometry.beams) - points_of(b.start for b in geometry.beams))
        nodes = (shapely.area(self.polygons) / self.of_slabs**2).sum() + (beams / self.across(beams)).sum()
        return int(3 * nodes + _UNKNOWNS_AT_A_POINT * (len(self._singular) + len(self.bare_columns)))

    def _are_plain(self, geometry: Geometry) -> Mask:
        """The slabs with no support or load inside them, and no bare column."""
        lines = [(line.start, line.end) for line in (*geometry.beams, *geometry.walls)]
        places = [shapely.MultiPoint(place).convex_hull for place in (*lines, *geometry.loads)]
        columns = shapely.MultiPoint([geometry.columns[index].at for index in self.bare_columns])
        plain = ~shapely.dwithin(self.polygons, columns, self.size)
        if self.polygons:
            plain[shapely.STRtree(places).query(shapely.buffer(self.polygons, -self.size / 2), "intersects")[0]] = False
        return np.asarray(plain)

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
