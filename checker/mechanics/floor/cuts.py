"""The edges at which a slab's triangles meet a side, a beam or a wall, in order around each loop that they form."""

import numpy as np

from .arrays import Sparse, cross, dot, length, matrix
from .inputs import FACINGS
from .mesh import Mesh, Segments
from .outputs import Floats, Ints, Mask
from .spacing import LEAST_TURN
from .triangulation import edge_keys, half_edges


class Cuts:
    """Each has its slab on its left. A support under a slab's interior has a cut on either hand, with no side (-1)."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        edges, self.following = _in_loops(mesh)
        self.nodes, self.sectors = half_edges(mesh.triangles)[edges], half_edges(mesh.sectors)[edges]
        self.slab = mesh.triangle_slab[edges // 3]
        number = np.full(len(mesh.twin) + 1, -1)
        number[edges] = np.arange(len(edges))
        self.twin = number[mesh.twin[edges]]

        ends = mesh.points[self.nodes]
        self.middle, self.length = ends.mean(axis=1), length(ends[:, 1] - ends[:, 0])
        self.tangent = (ends[:, 1] - ends[:, 0]) / self.length[:, None]
        self.normal = self.tangent[:, ::-1] * (1, -1)
        self.own_normal = np.einsum("cij,cj->ci", mesh.slab_axes[self.slab], self.normal)  # in the slab's axes
        onwards = self.tangent[self.following]
        self.turn = np.arctan2(cross(self.tangent, onwards), dot(self.tangent, onwards))  # at its end; convex if > 0

        geometry = mesh.geometry
        self.side = self._sides()
        facings = [FACINGS.index(s.facing) if s.facing else -1 for slab in geometry.slabs for s in slab.sides]
        self.facing = np.array([*facings, -1])[self.side]
        self.beam, self.wall = self._line_under(mesh.beams), self._line_under(mesh.walls)
        self.support_width = np.maximum(
            np.array([*(beam.width for beam in geometry.beams), 0.0])[self.beam],
            np.array([*(wall.width for wall in geometry.walls), 0.0])[self.wall],
        )

    def _line_under(self, segments: Segments) -> Ints:
        lines = dict(zip(edge_keys(segments.nodes).tolist(), segments.line.tolist(), strict=True))
        return np.array([lines.get(key, -1) for key in edge_keys(self.nodes).tolist()], np.intp)

    def _sides(self) -> Ints:
        pieces = Segments.along(self.mesh.lines.sides, self.mesh.points)
        slabs = np.searchsorted(self.mesh.first_side, pieces.line, side="right") - 1
        sides = dict(zip(zip(slabs.tolist(), edge_keys(pieces.nodes).tolist(), strict=True), pieces.line, strict=True))
        keys = zip(self.slab.tolist(), edge_keys(self.nodes).tolist(), strict=True)
        return np.array([sides.get(key, -1) for key in keys], np.intp)

    def runs(self, kind: Ints | Mask) -> Ints:
        """Numbers the stretches of cuts of one kind and one facing that turn no corner."""
        goes_on = (self.following == np.arange(len(kind)) + 1) & (np.abs(self.turn) < LEAST_TURN)
        goes_on &= (kind == kind[self.following]) & (self.facing == self.facing[self.following])
        return np.asarray(np.cumsum(~goes_on) - ~goes_on)

    def to_sectors(self, weights: Floats) -> Sparse:
        """The matrix that gives a weight of each cut's value to the sectors at both of its ends."""
        shape = len(self.mesh.sector_node), len(weights)
        return matrix(weights[:, None], self.sectors, np.arange(len(weights))[:, None], shape)


def _in_loops(mesh: Mesh) -> tuple[Ints, Ints]:
    """The half-edges that are cuts, each loop from its sharpest corner; and the number of the cut after each."""
    edges = np.flatnonzero(mesh.is_cut)
    sectors = half_edges(mesh.sectors)[edges]
    starting_at = np.zeros(len(mesh.sector_node), np.intp)
    starting_at[sectors[:, 0]] = np.arange(len(edges))
    after = starting_at[sectors[:, 1]]
    along = np.diff(mesh.points[mesh.sector_node[sectors]], axis=1)[:, 0]
    along /= length(along)[:, None]
    order: dict[int, int] = {}
    for cut in after[np.argsort(dot(along, along[after]))].tolist():
        while cut not in order:
            order[cut] = len(order)
            cut = int(after[cut])
    listed = np.array(list(order), np.intp)
    return edges[listed], np.array([order[cut] for cut in after[listed].tolist()], np.intp)
