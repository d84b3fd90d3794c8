"""The way into the floor's solver: factorise a structure once, then ask for the forces of any combination."""

from collections.abc import Mapping

from lajecheck.mechanics.floor.inputs import Caps, Combination, Geometry, Point, Sampling, Stiffness
from lajecheck.mechanics.floor.outputs import BeamForces, ColumnForces, Deflection, Fields, Peak, Range, SlabForces


class Forces:
    """The envelopes of one combination. Each is worked out when it is first asked for."""

    slabs: tuple[SlabForces, ...]
    slab_deflections: tuple[Deflection, ...]
    beams: tuple[BeamForces, ...]
    columns: tuple[ColumnForces, ...]
    face_hogging: tuple[tuple[Peak, Peak], ...]
    walls: tuple[Range, ...]
    total_load: float
    total_reaction: float
    fields: Fields

    def along(self, start: Point, end: Point) -> Deflection:
        raise NotImplementedError


class Floor:
    """Raises Mechanism."""

    spinning: tuple[int, ...]

    def __init__(self, geometry: Geometry, stiffness: Stiffness, sampling: Sampling) -> None:
        raise NotImplementedError

    def forces(self, combination: Combination) -> Forces:
        raise NotImplementedError

    def redistributed(self, combination: Combination, caps: Caps) -> Forces | None:
        raise NotImplementedError

    def under_wheels(self, combination: Combination, wheels: Mapping[int, float], side: float) -> dict[int, SlabForces]:
        raise NotImplementedError


def estimated_unknowns(geometry: Geometry) -> int:
    raise NotImplementedError
