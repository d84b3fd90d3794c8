"""A slab's moments, per metre, under a wheel of one unit of force."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...base.arrays import code_of
from ...mechanics.floor.inputs import Case, Combination
from ...mechanics.floor.outputs import SlabForces
from ...model.plan.records import Placement
from .parts import Described
from .slab_forces import by_facing, inner_peaks
from .solving import Model, floor_of


@dataclass(frozen=True)
class Wheels(Described):
    """`sides` has the side of the loaded square for each slab, or 0 where there is no wheel."""

    model_code: float
    sides: tuple[float, ...]


def on_floor(model: Model, sides: Sequence[float]) -> Wheels:
    return Wheels(code_of(model), tuple(sides))


def sagging(wheels: Wheels, slab: Placement, axis: str) -> float:
    return _of(wheels, slab).sagging["xy".index(axis)].regular


def hogging(wheels: Wheels, slab: Placement, edge: str) -> float:
    return by_facing(_of(wheels, slab).hogging, edge).regular


def inner_hogging(wheels: Wheels, slab: Placement, axis: str) -> float:
    return max(peak.regular for peak in inner_peaks(_of(wheels, slab), slab, axis))


def _of(wheels: Wheels, slab: Placement) -> SlabForces:
    return _solved(wheels, wheels.sides[slab.index])[slab.index]


@lru_cache(maxsize=1024)
def _solved(wheels: Wheels, side: float) -> dict[int, SlabForces]:
    loaded = {index: 1.0 for index, own in enumerate(wheels.sides) if own == side}
    return floor_of(wheels.model_code).under_wheels(Combination(Case()), loaded, side)
