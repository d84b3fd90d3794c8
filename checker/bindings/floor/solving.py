"""Models and their solutions as values of the rule language.

A value only describes the problem. It is solved when a figure is first read from it, and equal problems share that.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...base.arrays import code_of, object_of
from ...mechanics.floor import inputs
from ...mechanics.floor.analysis import Floor, Forces
from ...mechanics.floor.keeping import FLOORS, kept
from ...mechanics.floor.outputs import Mechanism
from ...model.fields import EDGES
from ...model.plan.records import Plan, Slab
from .geometry import connection_of, geometry_code, load_extents, loaded_edges
from .parts import Bar, Described, EdgeValues, Loading, Means, Plate, Springs

_Items = tuple[tuple[object, float], ...]
FrozenCase = tuple[_Items, ...]
"""The fields of the solver's `Case`, in order."""


@dataclass(frozen=True)
class Model(Described):
    geometry_code: float
    stiffness: inputs.Stiffness
    sampling: inputs.Sampling


@dataclass(frozen=True)
class Problem(Described):
    """A model under a permanent case and any live ones. `caps` are the fields of the solver's `Caps`, if any yield."""

    model_code: float
    cases: tuple[FrozenCase, ...]
    caps: tuple[_Items, _Items] | None = None

    @property
    def combination(self) -> inputs.Combination:
        permanent, *live = (inputs.Case(*map(dict, case)) for case in self.cases)  # type: ignore[arg-type]
        return inputs.Combination(permanent, tuple(live))


def model(plan: Plan, plates: Sequence[Plate], bars: Sequence[Bar], springs: Sequence[Springs], means: Means) -> Model:
    slabs = tuple(_slab_stiffness(slab, plate) for slab, plate in zip(plan.slabs, plates, strict=True))
    distances = tuple(plate.shear_distance for plate in plates)
    cantilevers = frozenset(index for index, plate in enumerate(plates) if plate.cantilever)
    sampling = inputs.Sampling(means.width, means.wide, distances, means.side_reach, means.column_reach, cantilevers)
    return Model(geometry_code(code_of(plan)), replace(frame_stiffness(plan, bars, springs), slabs=slabs), sampling)


def frame_stiffness(plan: Plan, bars: Sequence[Bar], springs: Sequence[Springs]) -> inputs.Stiffness:
    beams = (
        inputs.BeamStiffness(_rounded(bar.ei), bar.gj, beam.hinges) for beam, bar in zip(plan.beams, bars, strict=True)
    )
    return inputs.Stiffness((), tuple(beams), tuple((spring.x, spring.y) for spring in springs))


def _slab_stiffness(slab: Slab, plate: Plate) -> inputs.SlabStiffness:
    dx, dy, d1, dxy = map(_rounded, (plate.dx, plate.dy, plate.d1, plate.dxy))
    return inputs.SlabStiffness(dx, dy, d1, dxy, tuple(map(connection_of, slab.sides)))


def _rounded(stiffness: float) -> float:
    """So that a model in which nothing cracks equals the elastic one, and shares its solutions."""
    return float(f"{stiffness:.12g}")


def loaded(
    plan: Plan, stiffness: Model, slabs: Sequence[Loading], beams: Sequence[Loading], loads: Sequence[Loading]
) -> Problem:
    on_loads = [
        Loading(load.whole / extent, load.alternating / extent)
        for load, extent in zip(loads, load_extents(code_of(plan)), strict=True)
    ]
    permanent: list[list[tuple[object, float]]] = [[], [], [], [], []]
    live: list[FrozenCase] = []
    for index, (slab, load) in enumerate(zip(plan.slabs, slabs, strict=True)):
        edges = [(index, side) for side in loaded_edges(slab)] if load.edge or load.edge_moment else []
        alternates = bool(load.alternating or load.edge_alternating)
        forces, moments = (tuple((edge, size) for edge in edges) for size in (load.edge_alternating, load.edge_moment))
        permanent[0].append((index, load.whole - load.alternating))
        permanent[3] += [(edge, load.edge - load.edge_alternating) for edge in edges]
        permanent[4] += () if alternates else moments
        live += [(((index, load.alternating),), (), (), forces, moments)] if alternates else []
    return with_lines(code_of(stiffness), tuple(map(tuple, permanent)), live, beams, on_loads)


def with_lines(
    model_code: float, slabs: FrozenCase, live: Sequence[FrozenCase], beams: Sequence[Loading], loads: Sequence[Loading]
) -> Problem:
    """The slabs' cases, with those of the beams and of the loads."""
    on_beams, on_loads = (tuple(enumerate(own.whole - own.alternating for own in each)) for each in (beams, loads))
    cases: list[FrozenCase] = [(slabs[0], on_beams, on_loads, *slabs[3:]), *live]
    cases += [((), ((index, own.alternating),)) for index, own in enumerate(beams) if own.alternating]
    cases += [((), (), ((index, own.alternating),)) for index, own in enumerate(loads) if own.alternating]
    return Problem(model_code, tuple(cases))


def yielded(plan: Plan, problem: Problem, slabs: Sequence[EdgeValues], beams: Sequence[EdgeValues]) -> Problem | None:
    """The problem with hogging capped. A joint yields in the weaker of its two sides, as the solver has it."""
    sides = [
        ((index, at), cap)
        for index, (slab, caps) in enumerate(zip(plan.slabs, slabs, strict=False))
        for at, side in enumerate(slab.sides)
        if side.facing and side.hogs and (cap := caps.values[EDGES.index(side.facing)]) is not None
        if len({own.bars for own in slab.sides if own.facing == side.facing and own.hogs}) == 1
    ]
    ends = [
        ((index, end), cap)
        for index, (beam, caps) in enumerate(zip(plan.beams, beams, strict=True))
        for end, cap in enumerate(caps.values)
        if cap is not None and not beam.hinges[end]
    ]
    capped = replace(problem, caps=(tuple(sides), tuple(ends))) if sides or ends else problem
    return capped if forces_of(code_of(capped)) else None


def beams_yielded(plan: Plan, problem: Problem, beams: Sequence[EdgeValues]) -> Problem | None:
    return yielded(plan, problem, (), beams)


def _floor_of(model_code: float) -> Floor:
    described: Model = object_of(model_code)
    return Floor(object_of(described.geometry_code), described.stiffness, described.sampling)


def _forces_of(problem_code: float) -> Forces | None:
    """None for a mechanism."""
    problem: Problem = object_of(problem_code)
    try:
        floor = floor_of(problem.model_code)
    except Mechanism:
        return None
    if problem.caps is None:
        return floor.forces(problem.combination)
    return floor.redistributed(problem.combination, inputs.Caps(*map(dict, problem.caps)))  # type: ignore[arg-type]


_MODELS = 7  # of a floor with no bars, whose deflections are bounded from both sides
_PATTERNED = 12  # the load cases of a large solution; one with fewer takes less room in proportion

floor_of = kept(_floor_of, _MODELS * FLOORS, lambda floor: floor.nodes)
forces_of = kept(_forces_of, 3 * FLOORS, lambda forces: forces.nodes * forces.cases // _PATTERNED if forces else 0)


def total_load(forces: Forces) -> float:
    return forces.total_load


def total_reaction(forces: Forces) -> float:
    return forces.total_reaction
