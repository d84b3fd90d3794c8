"""What the floor's solver finds. Sagging, hogging and shear are magnitudes, and zero where there is none."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .inputs import Facing, Point

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Mechanism(Exception):
    """The structure can move without bending. Holds the indices of the members that move."""

    def __init__(self, slabs: tuple[int, ...], beams: tuple[int, ...]) -> None:
        super().__init__(slabs, beams)
        self.slabs, self.beams = slabs, beams


class Range(NamedTuple):
    """The envelope of a signed result."""

    least: float
    most: float


class Peak(NamedTuple):
    """The largest mean of a slab's force, per metre. `regular` is the largest away from singular points."""

    value: float = 0.0
    regular: float = 0.0
    at: Point = (0.0, 0.0)

    @property
    def singular(self) -> bool:
        """Whether the value is a wider mean, beside a singular point."""
        return self.value > self.regular


@dataclass(frozen=True)
class SlabForces:
    """Pairs are for the x bars and the y bars."""

    sagging: tuple[Peak, Peak]
    hogging: Mapping[Facing, Peak]
    side_hogging: tuple[Peak, ...]
    inner_hogging: tuple[Peak, Peak]  # what neither a side's bars nor a column's reach
    column_hogging: tuple[Peak, Peak]  # around columns with no beam, outside their sections
    twisting: Peak  # the top moment at corners, and wherever twisting alone causes one
    shear: Mapping[Facing, Peak]
    inner_shear: tuple[Peak, Peak]  # beside beams and walls under the slab's interior or around its openings
    side_reactions: tuple[Range, ...]  # kN on each side, in all


@dataclass(frozen=True)
class Deflection:
    """The largest downward displacement, from the unloaded floor and from the member's own supports or chord."""

    absolute: float
    relative: float
    lift: float = 0.0  # the largest upward one, from the supports or chord
    at: Point = (0.0, 0.0)  # where a slab's relative one is


class Meeting(NamedTuple):
    """The upward force on a beam where it meets a column, a wall or other beams: negative where it carries them."""

    distance: float
    force: Range


@dataclass(frozen=True)
class BeamForces:
    """Diagrams have a row of least values and a row of most, at `stations`; a station repeats, for the jumps."""

    stations: Floats
    moment: Floats  # sagging is positive
    shear: Floats  # the moment's slope
    torque: Floats
    sagging: float
    end_hogging: tuple[float, float]
    inner_hogging: float  # the largest peak of hogging between the ends
    end_shears: tuple[float, float]
    end_reactions: tuple[Range, Range]
    meetings: tuple[Meeting, ...]
    deflection: Deflection  # from the chord between its ends

    def shear_between(self, start: float, end: float) -> float:
        """The largest shear between two distances from the beam's start."""
        size = np.abs(self.shear).max(axis=0)
        inside = size[(self.stations > start) & (self.stations < end)]
        return float(np.concatenate([np.interp([start, end], self.stations, size), inside]).max())


@dataclass(frozen=True)
class ColumnForces:
    """Pairs are along the column's bx and by. A moment is positive when the load is off centre towards +bx or +by."""

    reaction: Range
    moments: tuple[Range, Range]


@dataclass(frozen=True)
class Fields:
    """For drawing, with every live case present. A point repeats for each slab that it belongs to."""

    points: Floats
    triangles: Ints
    displacement: Floats
    moments: Floats  # mx, my and mxy at each point, in its slab's axes
