"""Displacements of slabs from their own supports, and of a line from its chord."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .arrays import best_of_each, components, length, matrix
from .envelopes import most
from .inputs import Point
from .keeping import FLOORS, kept
from .locating import placing
from .mesh import Mesh
from .outputs import Deflection, Floats
from .structure import State

_POINTS_ON_A_LINE = 41


class _SupportSurface:
    """Where the slabs would lie if they only followed their supports: a membrane stretched between those.

    Between two supports it is their chord. From one it is level, so a cantilever's deflection includes its rotation.
    A beam that only the slab holds up is no support.
    """

    def __init__(self, mesh: Mesh, loose_sectors: tuple[int, ...]) -> None:
        count = len(mesh.points) + len(loose_sectors)
        self._node = mesh.sector_node.copy()
        self._node[list(loose_sectors)] = np.arange(len(mesh.points), count)
        corners, nodes = mesh.points[mesh.triangles], self._node[mesh.sectors]
        opposite = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)
        tension = opposite @ opposite.transpose(0, 2, 1) / (4 * mesh.areas[:, None, None])
        membrane = matrix(tension, nodes[:, :, None], nodes[:, None, :], (count, count))

        grounded = np.concatenate([mesh.walls.nodes.ravel(), np.flatnonzero(mesh.node_column >= 0)])
        frame = components(count, mesh.beams.nodes)
        held = np.isin(frame, frame[grounded])
        for index in mesh.spacing.bare_columns:
            distance = length(mesh.points[mesh.sector_node] - mesh.geometry.columns[index].at)
            held[self._node[distance.argmin()]] = True
        self._free = np.flatnonzero(~held)
        self._pull = membrane[self._free] @ sparse.diags_array(held * 1.0)
        slack = membrane[self._free][:, self._free] + 1e-12 * sparse.eye_array(len(self._free))
        self._factors = splu(slack.tocsc(), permc_spec="MMD_AT_PLUS_A", options={"SymmetricMode": True})

    def __len__(self) -> int:
        return len(self._node)

    def below(self, w: Floats) -> Floats:
        """How far each sector is below the surface."""
        surface = np.zeros((self._pull.shape[1], w.shape[1]))
        surface[self._node] = w
        surface[self._free] = -self._factors.solve(self._pull @ surface)
        return np.asarray(w - surface[self._node])


_support_surface = kept(_SupportSurface, FLOORS, len)


def below_supports(state: State) -> Floats:
    """[sector, case]"""
    mesh = state.structure.mesh
    surface = _support_surface(mesh, tuple(state.structure.freedoms.loose_sectors.tolist()))
    return surface.below(state.displacements[mesh.sector_freedoms[:, 0]])


def slab_deflections(state: State, relative: Floats) -> tuple[Deflection, ...]:
    """`relative` is the drop below the supports."""
    mesh = state.structure.mesh
    w = state.displacements[mesh.sector_freedoms[:, 0]]
    found = np.zeros((len(mesh.geometry.slabs), 3))
    np.maximum.at(found, mesh.sector_slab, np.column_stack([most(w), most(relative), most(-relative)]))
    places = mesh.points[mesh.sector_node[best_of_each(mesh.sector_slab, most(relative))]].tolist()
    return tuple(
        Deflection(w, drop, lift, (x, y)) for (w, drop, lift), (x, y) in zip(found.tolist(), places, strict=True)
    )


def deflection_along(state: State, start: Point, end: Point) -> Deflection:
    w = placing(state.structure.mesh, np.linspace(start, end, _POINTS_ON_A_LINE)).T @ state.displacements
    return from_chord(w, np.linspace(0, 1, _POINTS_ON_A_LINE))


def from_chord(w: Floats, shares: Floats) -> Deflection:
    """Of a line with displacements [point, case] at these shares of its length."""
    relative = w - w[0] - shares[:, None] * (w[-1] - w[0])
    absolute, drop, lift = (float(most(each).max(initial=0)) for each in (w, relative, -relative))
    return Deflection(absolute, drop, lift)
