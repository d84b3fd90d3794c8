"""The mesh of a floor: its nodes, plate triangles and beam elements, and the numbers of their local freedoms.

A *sector* is the fan of triangles around a node between two cuts, which are the sides, beams and walls. Each sector
and each beam element has freedoms of its own, which `freedoms` then ties together. What they are out of balance by
is the force that passes through the cut.
"""

from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from .arrays import Sparse, axes, components, dot, length, matrix, points_of
from .box_grid import BoxGrid
from .inputs import Geometry
from .interior import interior_points
from .outputs import Floats, Ints
from .skeleton import skeleton
from .spacing import Spacing
from .triangulation import among, areas, half_edges, triangulated, twins

_SAME_POINT = 1e-10  # m
_HELD_WITHIN = 0.03  # m: a sliver of beam between a held node and a free one would take a senseless shear


class Segments(NamedTuple):
    """The pieces of some lines between their nodes, in order along each line."""

    nodes: Ints
    line: Ints
    tangent: Floats
    length: Floats

    @classmethod
    def along(cls, chains: list[Ints], points: Floats) -> "Segments":
        nodes = np.array([pair for chain in chains for pair in pairwise(chain)], np.intp).reshape(-1, 2)
        line = np.repeat(np.arange(len(chains)), [len(chain) - 1 for chain in chains]).astype(np.intp)
        span = points_of(points[chain[-1]] - points[chain[0]] for chain in chains)[line]
        tangent = span / length(span)[:, None]
        return cls(nodes, line, tangent, np.maximum(dot(points[nodes[:, 1]] - points[nodes[:, 0]], tangent), 1e-3))


class Mesh:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self.spacing = Spacing(geometry)
        self.lines = lines = skeleton(geometry, self.spacing)
        self.points = lines.points
        self.triangles, self.triangle_slab = np.empty((0, 3), np.intp), np.empty(0, np.intp)
        if geometry.slabs:
            self.points = np.concatenate([lines.points, interior_points(geometry, lines, self.spacing)])
            self.triangles, self.triangle_slab = triangulated(self.points, lines.edges, self.spacing.polygons)
        self.areas = areas(self.points[self.triangles])
        self.slab_axes = axes(np.array([slab.angle for slab in geometry.slabs]))
        self.first_side = np.cumsum([0, *(len(slab.sides) for slab in geometry.slabs)])
        self.beams = Segments.along(lines.beams, self.points)
        self.walls = Segments.along(lines.walls, self.points)
        self._find_sectors()
        self._number_freedoms()

    def _find_sectors(self) -> None:
        self.twin = twins(self.triangles)
        self.is_cut = among(half_edges(self.triangles), self.lines.edges) | (self.twin < 0)
        joined = np.flatnonzero(~self.is_cut)
        same_node = self.twin[joined] // 3 * 3 + (self.twin[joined] + 1) % 3
        sector = components(self.triangles.size, np.column_stack([joined, same_node]))
        first = np.unique(sector, return_index=True)[1]
        self.sectors = sector.reshape(-1, 3)
        self.sector_node, self.sector_slab = self.triangles.ravel()[first], self.triangle_slab[first // 3]

    def _number_freedoms(self) -> None:
        """A sector has w and the slopes along X and Y; each end of a beam element has w, its slope and its twist.

        A column has the slopes along its own axes. A node has w, for the loads that bear on it directly.
        """
        counts = [3 * len(self.sector_node), 6 * len(self.beams.line), 2 * len(self.geometry.columns), len(self.points)]
        self.size = sum(counts)
        sectors, beams, columns, self.node_freedoms = np.split(np.arange(self.size), np.cumsum(counts)[:-1])
        self.sector_freedoms, self.beam_freedoms = sectors.reshape(-1, 3), beams.reshape(-1, 2, 3)
        self.column_freedoms = columns.reshape(-1, 2)

    def freedom_places(self) -> Floats:
        columns = points_of(column.at for column in self.geometry.columns)
        thrice = self.points[np.concatenate([self.sector_node, self.beams.nodes.ravel()])]
        return np.concatenate([np.repeat(thrice, 3, axis=0), np.repeat(columns, 2, axis=0), self.points])

    @cached_property
    def at_nodes(self) -> Sparse:
        """Adds up the vertical forces at each node. Its transpose hands each node's w to all that meet there."""
        nodes = np.concatenate([self.sector_node, self.beams.nodes.ravel(), np.arange(len(self.points))])
        freedoms = np.concatenate([self.sector_freedoms[:, 0], self.beam_freedoms[..., 0].ravel(), self.node_freedoms])
        return matrix(1.0, nodes, freedoms, (len(self.points), self.size))

    @cached_property
    def node_column(self) -> Ints:
        """The column that holds each node of a beam, or -1."""
        columns = self.geometry.columns
        owners = np.repeat(np.arange(len(columns)), [1 + len(column.links) for column in columns])
        held = shapely.points(points_of(point for column in columns for point in (column.at, *column.links)))
        on_beams = np.unique(self.beams.nodes)
        node, point = shapely.STRtree(held).query_nearest(shapely.points(self.points[on_beams]), _HELD_WITHIN)
        linked = ~np.isin(owners[point], self.spacing.bare_columns)
        found = np.full(len(self.points), -1)
        found[on_beams[node[linked]]] = owners[point[linked]]
        return found

    @cached_property
    def congruent(self) -> tuple[Ints, Ints]:
        """A lattice repeats a few triangles. One of each shape in each slab, and which of those each triangle is."""
        sides = (self.points[self.triangles[:, 1:]] - self.points[self.triangles[:, :1]]).reshape(-1, 4)
        keys = np.column_stack([self.triangle_slab, np.round(sides / _SAME_POINT).astype(np.int64)])
        _, distinct, copies = np.unique(keys.view(f"V{keys.strides[0]}").ravel(), True, True)
        return distinct, copies

    @cached_property
    def triangle_grid(self) -> BoxGrid:
        corners = self.points[self.triangles.T]
        return BoxGrid(corners.min(axis=0), corners.max(axis=0), self.geometry.mesh_size)

    @cached_property
    def triangle_tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.points[self.triangles]))
