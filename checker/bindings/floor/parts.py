"""What rule files hand to the floor's solver for each member, in base units."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Described:
    """A value that only the solver reads, and so has no figure to show."""

    def __str__(self) -> str:
        return "✓"


@dataclass(frozen=True)
class Plate(Described):
    """Rigidities per metre. Shear is taken `shear_distance` from the faces of the supports."""

    dx: float
    dy: float
    d1: float
    dxy: float
    shear_distance: float
    cantilever: float


@dataclass(frozen=True)
class Bar(Described):
    ei: float
    gj: float


@dataclass(frozen=True)
class Springs(Described):
    x: float
    y: float


@dataclass(frozen=True)
class Means(Described):
    """The fields of the solver's `Sampling` that all slabs share."""

    width: float
    wide: float
    side_reach: float
    column_reach: float


@dataclass(frozen=True)
class Loading(Described):
    """A member's whole load, and the part of it that may be absent. A load in plan is its total force.

    The loads on a slab's free edge are the `edge` ones.
    """

    whole: float
    alternating: float
    edge: float = 0.0
    edge_alternating: float = 0.0
    edge_moment: float = 0.0


@dataclass(frozen=True)
class EdgeValues(Described):
    """A figure at each edge of a slab, or each end of a beam; NaN cannot be compared, so unknown is None."""

    values: tuple[float | None, ...]
