"""A meshed floor, which depends on the geometry alone, and the structure that stiffnesses make of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from cachetools import LRUCache
from scipy import sparse

from .arrays import Sparse, assembled
from .assembly import Parts, column_motions, column_springs, ground_motions, proportions, rigidities, sizes_of_parts
from .cuts import Cuts
from .elements import plate_curvatures
from .equations import Equations
from .freedoms import Freedoms
from .inputs import Case, Geometry, Stiffness
from .keeping import kept
from .loading import UnitLoads, table
from .mesh import Mesh
from .outputs import Floats
from .solution import Solver, require_stable
from .spacing import LEAST_TURN

_KEPT_ASSEMBLIES = 4


class Assembly(NamedTuple):
    freedoms: Freedoms
    parts: Parts
    equations: Equations


class Meshed:
    def __init__(self, geometry: Geometry) -> None:
        self.mesh = mesh = Mesh(geometry)
        self.cuts = Cuts(mesh)
        self.unit_loads = UnitLoads(mesh, self.cuts)
        distinct = mesh.congruent[0]
        corners, slabs = mesh.points[mesh.triangles[distinct]], mesh.triangle_slab[distinct]
        self.curvatures = plate_curvatures(corners, mesh.slab_axes[slabs])
        self.column_motions = column_motions(mesh)
        self._assemblies: LRUCache[object, Assembly] = LRUCache(_KEPT_ASSEMBLIES)

    def assembly(self, stiffness: Stiffness) -> Assembly:
        """Cracking changes no connection, nor the proportions of a slab, so a floor's several models share one."""
        mesh, shares = self.mesh, proportions(rigidities(stiffness))
        joints = tuple(slab.connections for slab in stiffness.slabs), tuple(beam.hinges for beam in stiffness.beams)
        if (found := self._assemblies.get(key := (joints, shares.tobytes()))) is None:
            freedoms = Freedoms(mesh, self.cuts, stiffness)
            ground = ground_motions(mesh, self.cuts, freedoms.grounded)
            parts = Parts(mesh, self.curvatures, shares, self.column_motions, ground)
            equations = Equations(parts, freedoms.ties, mesh.freedom_places())
            found = self._assemblies[key] = Assembly(freedoms, parts, equations)
        return found

    @cached_property
    def sector_curvatures(self) -> Sparse:
        """Three rows for each sector: the mean of its triangles' curvatures at its node."""
        mesh = self.mesh
        areas = np.bincount(mesh.sectors.ravel(), np.repeat(mesh.areas, 3), len(mesh.sector_node))
        weights = np.repeat(mesh.areas[:, None] / areas[mesh.sectors], 3)
        each = self.curvatures.reshape(-1, 9, 9)[mesh.congruent[1]]
        return assembled(each, mesh.sector_freedoms[mesh.sectors], mesh.size, weights)[: mesh.sector_freedoms.size]


meshed = kept(Meshed, 32, lambda one: len(one.mesh.points))


class Structure:
    """Raises Mechanism."""

    def __init__(self, geometry: Geometry, stiffness: Stiffness) -> None:
        self.meshed = meshed(geometry)
        self.mesh, self.cuts = self.meshed.mesh, self.meshed.cuts
        self.rigidities = rigidities(stiffness)
        self.freedoms, self._parts, equations = self.meshed.assembly(stiffness)
        self.column_forces = sparse.diags_array(column_springs(self.mesh, stiffness)) @ self.meshed.column_motions
        self._sizes = sizes_of_parts(self.mesh, stiffness)
        self.solver = Solver(equations, self._sizes)
        require_stable(self.mesh, self.solver)

    @cached_property
    def stiffness(self) -> Sparse:
        """Of the members and the columns, on the local freedoms."""
        return self._parts.of_members(self._sizes) + self.meshed.column_motions.T @ self.column_forces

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
        return np.asarray(self.structure.stiffness @ self.displacements - self.loads)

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
