"""The way into the floor's solver: factorise a structure once, then ask for the forces of any combination."""

from collections.abc import Mapping
from functools import cached_property

from .beam_forces import beam_drops, beam_forces
from .deflections import below_supports, deflection_along, slab_deflections
from .envelopes import most, ranges
from .inputs import Caps, Combination, Geometry, Point, Sampling, Stiffness
from .outputs import BeamForces, ColumnForces, Deflection, Fields, Floats, Peak, Range, SlabForces
from .reactions import column_reactions, wall_reactions
from .slab_forces import FaceHogging, SlabSampler
from .solution import spinning_beams
from .spacing import Spacing
from .structure import State, Structure
from .wheels import under_wheels
from .yielding import yielded


def estimated_unknowns(geometry: Geometry) -> int:
    """The size of the problem, roughly, without meshing it."""
    return Spacing(geometry).estimated_unknowns(geometry)


class Floor:
    """A structure, meshed and factorised. Raises Mechanism if it is one."""

    def __init__(self, geometry: Geometry, stiffness: Stiffness, sampling: Sampling) -> None:
        self.geometry, self.sampling = geometry, sampling
        self._structure = Structure(geometry, stiffness)
        self.nodes = len(self._structure.mesh.points)

    @cached_property
    def spinning(self) -> tuple[int, ...]:
        """The beams whose twist nothing holds. No load turns them, or the floor would be a mechanism."""
        return spinning_beams(self._structure.mesh, self._structure.solver)

    @cached_property
    def sampler(self) -> SlabSampler:
        return SlabSampler(self._structure, self.sampling)

    def forces(self, combination: Combination) -> "Forces":
        return Forces(self, self._solved(combination))

    def redistributed(self, combination: Combination, caps: Caps) -> "Forces | None":
        """The forces once sections have yielded at their caps, or None if the floor cannot carry the load so."""
        state = yielded(self._solved(combination), caps)
        return None if state is None else Forces(self, state)

    def under_wheels(self, combination: Combination, wheels: Mapping[int, float], side: float) -> dict[int, SlabForces]:
        """The forces of each slab of `wheels`, under the combination and that many kN on a square of that side."""
        return under_wheels(self._solved(combination), self.sampler, wheels, side) if wheels else {}

    def _solved(self, combination: Combination) -> State:
        return self._structure.solved([combination.permanent, *combination.live])


class Forces:
    """The envelopes of one combination. Each is worked out when it is first asked for."""

    def __init__(self, floor: Floor, state: State) -> None:
        self._floor, self._state, self._geometry = floor, state, floor.geometry
        self.nodes, self.cases = floor.nodes, state.loads.shape[1]

    @cached_property
    def _sampled(self) -> tuple[tuple[SlabForces, ...], FaceHogging]:
        if not self._geometry.slabs:
            return (), ((Peak(), Peak()),) * len(self._geometry.columns)
        return self._floor.sampler.sampled(self._state)

    @property
    def slabs(self) -> tuple[SlabForces, ...]:
        return self._sampled[0]

    @property
    def face_hogging(self) -> FaceHogging:
        """For each column, the hogging of the slab's x and y bars at its faces."""
        return self._sampled[1]

    @cached_property
    def slab_deflections(self) -> tuple[Deflection, ...]:
        return slab_deflections(self._state, self._below_supports) if self._geometry.slabs else ()

    def below_supports(self, slab: int) -> tuple[Floats, Floats]:
        """The nodes of a slab, and the most that each drops below the slab's supports."""
        mesh = self._state.structure.mesh
        own = mesh.sector_slab == slab
        return mesh.points[mesh.sector_node[own]], most(self._below_supports[own])

    @cached_property
    def _below_supports(self) -> Floats:
        return below_supports(self._state)

    @cached_property
    def beams(self) -> tuple[BeamForces, ...]:
        return beam_forces(self._state, self._floor.sampling.width / 2) if self._geometry.beams else ()

    @cached_property
    def beam_drops(self) -> tuple[Floats, ...]:
        """For each beam, a row of distances along it and a row of the most that it drops there."""
        return beam_drops(self._state) if self._geometry.beams else ()

    @cached_property
    def columns(self) -> tuple[ColumnForces, ...]:
        return tuple(ColumnForces(force, (x, y)) for force, x, y in map(ranges, column_reactions(self._state)))

    @cached_property
    def walls(self) -> tuple[Range, ...]:
        return tuple(ranges(wall_reactions(self._state)))

    @cached_property
    def total_load(self) -> float:
        """With every live case present."""
        return float((self._state.structure.mesh.at_nodes @ self._state.loads).sum())

    @cached_property
    def total_reaction(self) -> float:
        return float(column_reactions(self._state)[:, 0].sum() + wall_reactions(self._state).sum())

    @cached_property
    def fields(self) -> Fields:
        mesh, state = self._state.structure.mesh, self._state
        w = state.displacements[mesh.sector_freedoms[:, 0]].sum(axis=-1)
        return Fields(mesh.points[mesh.sector_node], mesh.sectors, w, state.moments.sum(axis=-1))

    def along(self, start: Point, end: Point) -> Deflection:
        """The deflection of a line on the floor, such as a wall's, from its chord."""
        return deflection_along(self._state, start, end)
