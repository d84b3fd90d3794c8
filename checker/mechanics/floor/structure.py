"""A meshed floor, which depends on the geometry alone, and the structure that stiffnesses make of it."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from scipy import sparse

from .arrays import Sparse, assembled
from .assembly import Parts, column_motions, column_springs, ground_motions, proportions, rigidities, sizes_of_parts
from .cuts import Cuts
from .elements import plate_curvatures
from .equations import Equations
from .freedoms import Freedoms
from .inputs import Case, Geometry, Stiffness
from .keeping import FLOORS, kept
from .loading import UnitLoads, table
from .mesh import Mesh
from .outputs import Floats
from .solution import Solver, require_stable
from .spacing import LEAST_TURN


class Meshed:
    def __init__(self, geometry: Geometry) -> None:
        self.mesh = mesh = Mesh(geometry)
        self.cuts = Cuts(mesh)
        self.unit_loads = UnitLoads(mesh, self.cuts)
        distinct = mesh.congruent[0]
        corners, slabs = mesh.points[mesh.triangles[distinct]], mesh.triangle_slab[distinct]
        self.curvatures = plate_curvatures(corners, mesh.slab_axes[slabs])
        self.column_motions = column_motions(mesh)
        self._tied: dict[object, Freedoms] = {}

    def tied(self, stiffness: Stiffness) -> Freedoms:
        """Cracking changes no connection, so a floor's several models share their unknowns."""
        key = tuple(slab.connections for slab in stiffness.slabs), tuple(beam.hinges for beam in stiffness.beams)
        if key not in self._tied:
            self._tied[key] = Freedoms(self.mesh, self.cuts, stiffness)
        return self._tied[key]

    @cached_property
    def sector_curvatures(self) -> Sparse:
        """Three rows for each sector: the mean of its triangles' curvatures at its node."""
        mesh = self.mesh
        areas = np.bincount(mesh.sectors.ravel(), np.repeat(mesh.areas, 3), len(mesh.sector_node))
        weights = np.repeat(mesh.areas[:, None] / areas[mesh.sectors], 3)
        each = self.curvatures.reshape(-1, 9, 9)[mesh.congruent[1]]
        return assembled(each, mesh.sector_freedoms[mesh.sectors], mesh.size, weights)[: mesh.sector_freedoms.size]


def _equations_of(floor: Meshed, freedoms: Freedoms, shares: bytes) -> Equations:
    """`shares` holds the slabs' `proportions`."""
    mesh, ground = floor.mesh, ground_motions(floor.mesh, floor.cuts, freedoms.grounded)
    parts = Parts(mesh, floor.curvatures, np.frombuffer(shares).reshape(-1, 3, 3), floor.column_motions, ground)
    return Equations(parts, freedoms.ties, mesh.freedom_places())


meshed = kept(Meshed, 2 * FLOORS, lambda one: len(one.mesh.points))
equations_of = kept(_equations_of, FLOORS, lambda one: one.count // 3)


class Structure:
    """Raises Mechanism. It leaves its equations to their cache, since they take most of a floor's memory."""

    def __init__(self, geometry: Geometry, stiffness: Stiffness) -> None:
        self.meshed = meshed(geometry)
        self.mesh, self.cuts = self.meshed.mesh, self.meshed.cuts
        self.rigidities = rigidities(stiffness)
        self.freedoms = self.meshed.tied(stiffness)
        self.column_forces = sparse.diags_array(column_springs(self.mesh, stiffness)) @ self.meshed.column_motions
        self._equations = partial(equations_of, self.meshed, self.freedoms, proportions(self.rigidities).tobytes())
        self._sizes = sizes_of_parts(self.mesh, stiffness)
        self.solver = Solver(self._equations, self._sizes)
        require_stable(self.mesh, self.solver)

    def resistance(self, displacements: Floats | Sparse) -> Floats | Sparse:
        """The forces that give the members and the columns these displacements, on the local freedoms."""
        of_columns = self.meshed.column_motions.T @ (self.column_forces @ displacements)
        return self._equations().parts.resistance(self._sizes, displacements) + of_columns

    def solved(self, cases: list[Case]) -> "State":
        loads = self.meshed.unit_loads.forces(cases)
        pressures = table([case.slabs for case in cases], len(self.rigidities))
        return State(self, self.solver.displacements(loads), loads, pressures)


@dataclass(frozen=True)
class State:
    """A solved structure. The last axis of every array is the case: the permanent one, then the live ones."""

    structure: Structure
    displacements: Floats
    loads: Sparse
    pressures: Floats  # each slab's uniform load

    @cached_property
    def end_forces(self) -> Floats:
        """What the rest of the structure exerts on each local freedom."""
        return np.asarray(self.structure.resistance(self.displacements) - self.loads)

    @cached_property
    def moments(self) -> Floats:
        """[sector, (mx, my, mxy), case]"""
        mesh, cuts = self.structure.mesh, self.structure.cuts
        curvatures = self.structure.meshed.sector_curvatures @ self.displacements
        found = self.structure.rigidities[mesh.sector_slab] @ curvatures.reshape(-1, 3, self.displacements.shape[1])

        # Curvatures are least exact along a cut, where equilibrium gives the moment across it instead.
        cut = np.flatnonzero(np.abs(cuts.turn) < LEAST_TURN)
        sector, (x, y) = cuts.sectors[cut, 1], cuts.own_normal[cut].T
        width = (cuts.length[cut] + cuts.length[cuts.following[cut]]) / 2
        exact = np.einsum("ci,cik->ck", -cuts.normal[cut], self.end_forces[mesh.sector_freedoms[sector, 1:]])
        error = exact / width[:, None] - np.einsum("mc,cmk->ck", [x**2, y**2, 2 * x * y], found[sector])
        found[sector] += np.einsum("mc,ck->cmk", [x**2, y**2, x * y], error)
        return np.asarray(found)
