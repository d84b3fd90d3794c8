"""Reinforcement as a design states it. Lengths are in metres."""

from dataclasses import dataclass

USUAL_LEGS = 2
BARE_CUT_CM = (14, 1400)
"""A cut length with no unit is in centimetres within these bounds, and in metres below them."""


@dataclass(frozen=True, slots=True)
class BarGroup:
    """Bars of one size: `count` of them, or one at each `spacing`.

    `area` replaces the area of the bars, for a mesh or an area stated alone (which has no diameter). It is in m²/m
    where `per_metre`, else in m². `grade` is None unless the text states one; a mesh has its own.
    `legs` are those of a stirrup. `length` is the cut length, where the text states one.
    """

    diameter: float | None = None
    count: int | None = None
    spacing: float | None = None
    area: float | None = None
    per_metre: bool = False
    grade: str | None = None
    legs: int = USUAL_LEGS
    length: float | None = None

    def __str__(self) -> str:
        if self.area is not None and self.diameter is not None:
            return f"Q{self.area * 1e6:.0f}"
        if self.area is not None:
            written = f"{self.area * 1e4:.10g} cm²{'/m' if self.per_metre else ''}"
        else:
            written = f"{self.count or ''}φ{(self.diameter or 0) * 1e3:.10g}"
        if self.spacing is not None:
            # A bare spacing of a metre or more would be taken for millimetres.
            written += f" c/{self.spacing * 1e2:.10g}{' cm' if self.spacing >= 1 else ''}"
        if self.legs != USUAL_LEGS:
            written += f" {self.legs}R"
        if self.length is not None:
            written += (
                f" C={self.length * 1e2:.10g}{'' if BARE_CUT_CM[0] < self.length * 1e2 <= BARE_CUT_CM[1] else ' cm'}"
            )
        return f"{written} {self.grade}" if self.grade else written

    @property
    def spread(self) -> bool:
        """Whether the steel is stated by the metre, and not for a rib or a beam."""
        return self.per_metre or self.spacing is not None


@dataclass(frozen=True, slots=True)
class Bars:
    """Layers of groups, outermost first; no layers is no steel. `str()` gives the notation, with decimal points.

    In stirrups the layers are zones along the member, and in skin steel they are its faces: there they never add up.
    `multiplied` says that equal layers were written as a product, such as 2x3 φ8.
    """

    layers: tuple[tuple[BarGroup, ...], ...] = ()
    multiplied: bool = False

    @property
    def groups(self) -> tuple[BarGroup, ...]:
        return tuple(group for layer in self.layers for group in layer)

    def __str__(self) -> str:
        return " | ".join(" + ".join(map(str, layer)) for layer in self.layers) or "none"


@dataclass(frozen=True, slots=True)
class Truss:
    """A lattice joist's truss. `str()` gives its code, or `none`, whose sizes are all 0."""

    code: str
    height: float
    top: float
    diagonal: float
    bottom: float

    def __str__(self) -> str:
        return self.code


NO_TRUSS = Truss("none", 0, 0, 0, 0)
