"""What the floor's solver is given. Loads and displacements are positive downwards; angles are in radians."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal

Point = tuple[float, float]
Facing = Literal["x1", "x2", "y1", "y2"]
FACINGS: tuple[Facing, ...] = ("x1", "x2", "y1", "y2")


@dataclass(frozen=True)
class Side:
    """A straight piece of a slab's outline, or of an opening's, which has no facing."""

    start: Point
    end: Point
    facing: Facing | None = None


@dataclass(frozen=True)
class Slab:
    """`sides` cover the outline and the openings, in any order and direction. `angle` is that of the x bars."""

    outline: tuple[Point, ...]
    sides: tuple[Side, ...]
    openings: tuple[tuple[Point, ...], ...] = ()
    angle: float = 0.0


@dataclass(frozen=True)
class Line:
    """A beam or a bearing wall. It holds, or is joined to, whatever lies on its axis."""

    start: Point
    end: Point
    width: float = 0.0


@dataclass(frozen=True)
class Column:
    """Holds the beams through its centre, and those through `links` by rigid arms. With none, it holds the slab."""

    at: Point
    bx: float
    by: float
    angle: float = 0.0
    round: bool = False
    links: tuple[Point, ...] = ()


@dataclass(frozen=True)
class Geometry:
    """One connected structure. A load's place is a point (kN), two points (kN/m) or a polygon (kN/m²)."""

    slabs: tuple[Slab, ...] = ()
    beams: tuple[Line, ...] = ()
    columns: tuple[Column, ...] = ()
    walls: tuple[Line, ...] = ()
    loads: tuple[tuple[Point, ...], ...] = ()
    mesh_size: float = 0.25


class Connection(IntEnum):
    """What holds a side's rotation. Unless it is free, its displacement is that of whatever lies along it."""

    HINGE = 0
    CONTINUOUS = 1  # with a neighbour whose own side is no hinge; a beam beneath is not twisted
    BEAM = 2  # clamped to the beam beneath, and to a neighbour whose own side is no hinge
    GROUND = 3
    FREE = 4


@dataclass(frozen=True)
class SlabStiffness:
    """mx = dx κx + d1 κy and mxy = 2 dxy κxy: a solid slab has d1 = ν D and dxy = (1 − ν) D/2."""

    dx: float
    dy: float
    d1: float
    dxy: float
    connections: tuple[Connection, ...]  # one for each of the slab's sides


@dataclass(frozen=True)
class BeamStiffness:
    ei: float
    gj: float
    hinges: tuple[bool, bool] = (False, False)  # in bending alone


@dataclass(frozen=True)
class Stiffness:
    """A column's springs, in kN·m/rad, resist the floor's slope along its bx and along its by."""

    slabs: tuple[SlabStiffness, ...] = ()
    beams: tuple[BeamStiffness, ...] = ()
    columns: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True)
class Case:
    """Loads that act together, already factored. A side is (slab, index in its sides)."""

    slabs: Mapping[int, float] = field(default_factory=dict)  # kN/m²
    beams: Mapping[int, float] = field(default_factory=dict)  # kN/m
    loads: Mapping[int, float] = field(default_factory=dict)  # by index in Geometry.loads
    side_forces: Mapping[tuple[int, int], float] = field(default_factory=dict)  # kN/m
    side_moments: Mapping[tuple[int, int], float] = field(default_factory=dict)  # kN·m/m, positive if it hogs the slab


@dataclass(frozen=True)
class Combination:
    """Each live case is present or absent, whichever is worse for the result in question."""

    permanent: Case
    live: tuple[Case, ...] = ()


@dataclass(frozen=True)
class Caps:
    """The hogging moments at which sections yield."""

    sides: Mapping[tuple[int, int], float] = field(default_factory=dict)  # (slab, side): kN·m/m
    beam_ends: Mapping[tuple[int, int], float] = field(default_factory=dict)  # (beam, 0 or 1): kN·m


@dataclass(frozen=True)
class Sampling:
    """How a slab's fields become design forces. Lengths are in metres."""

    width: float  # of a mean
    wide: float  # of a mean beside a singular point
    shear_distances: tuple[float, ...]  # for each slab, from the faces of its supports
    side_reach: float  # how far a side's top bars, and a corner's, go: a share of the slab's least width
    column_reach: float  # how far from the faces of a column with no beam the slab's hogging and shear are the column's
    cantilevers: frozenset[int] = frozenset()  # the slabs whose sides' top bars run right across them
