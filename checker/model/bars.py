"""Reinforcement as a design states it. Lengths are in metres."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class BarGroup:
    """Bars of one size: `count` of them, or one at each `spacing`.

    `area` replaces the area of the bars, for a mesh or an area stated alone (which has no diameter). It is in m²/m
    where `per_metre`, else in m². `grade` is None unless the text states one; a mesh has its own.
    """

    diameter: float | None = None
    count: int | None = None
    spacing: float | None = None
    area: float | None = None
    per_metre: bool = False
    grade: str | None = None


@dataclass(frozen=True, slots=True)
class Bars:
    """Layers of groups, outermost first; no layers is no steel. `str()` gives the notation, with decimal points."""

    layers: tuple[tuple[BarGroup, ...], ...] = ()

    @property
    def groups(self) -> tuple[BarGroup, ...]:
        return tuple(group for layer in self.layers for group in layer)


@dataclass(frozen=True, slots=True)
class Truss:
    """A lattice joist's truss. `str()` gives its code, or `none`, whose sizes are all 0."""

    code: str
    height: float
    top: float
    diagonal: float
    bottom: float
