"""The straight legs of all a model's bars, as one table to be searched by place."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ....base.arrays import Floats, Ints, Mask
from ..plan.account import Account
from ..plan.lines import Line, Shape
from ..plan.parts import Plate, Span
from ..plan.solids import Solid
from ..section import centimetres
from .curves import Wire

NONE = "none"
_FOLDED = 0.6
"""A stirrup or a hairpin reaches across less than this much of its length."""


class Size(NamedTuple):
    """`diameter` is in millimetres."""

    diameter: float
    grade: str | None


class Legs:
    """Arrays by leg. `counted` is by bar, and marks those that some member's fields stand for."""

    def __init__(self, wires: Sequence[Wire], grades: Sequence[str | None]) -> None:
        self.wires = wires
        self.sizes = [Size(round(wire.diameter * 1000, 1), grade) for wire, grade in zip(wires, grades, strict=True)]
        self.ends: Floats = np.concatenate([wire.legs for wire in wires])
        self.bar: Ints = np.repeat(np.arange(len(wires)), [len(wire.legs) for wire in wires])
        self.radius: Floats = np.array([wire.diameter / 2 for wire in wires])[self.bar]
        self.length: Floats = np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=1)
        self.direction: Floats = (self.ends[:, 1] - self.ends[:, 0]) / self.length[:, None]
        reach = [np.linalg.norm(np.ptp(wire.legs.reshape(-1, 3), axis=0)) / wire.length for wire in wires]
        self.is_link: Mask = (np.array(reach) < _FOLDED)[self.bar]
        self.counted: Mask = np.zeros(len(wires), dtype=bool)
        self.tree = shapely.STRtree(shapely.linestrings(self.ends[:, :, :2]))

    def near(self, shape: Shape) -> Ints:
        return np.sort(self.tree.query(shape))

    def size(self, leg: int) -> Size:
        return self.sizes[int(self.bar[leg])]

    def heights(self, legs: Ints, solid: Solid, datum: Floats) -> Floats:
        """Of each end, as if the solid that they lie in were level at the point `datum`."""
        heights: Floats = self.ends[legs, :, 2] - (self.ends[legs, :, :2] - datum) @ solid.gradient
        return heights

    def stations(self, legs: Ints, line: Line) -> Floats:
        stations: Floats = (self.ends[legs, :, :2] - line.start) @ line.along
        return stations

    def offsets(self, legs: Ints, line: Line) -> Floats:
        offsets: Floats = (self.ends[legs, :, :2] - line.start) @ line.left
        return offsets

    def count(self, legs: Ints) -> None:
        self.counted[self.bar[legs]] = True

    def is_hooked(self, leg: int, towards: Floats) -> bool:
        """Whether the bar turns back or aside at the end of a leg that lies in a direction."""
        own = np.flatnonzero(self.bar == self.bar[leg])
        forwards = self.direction[leg, :2] @ towards > 0
        tip = self.ends[leg, int(forwards)]
        beyond = own[own > leg] if forwards else own[own < leg]
        close = np.linalg.norm(self.ends[beyond] - tip, axis=2).min(axis=1, initial=np.inf) < 20 * self.radius[leg]
        return bool((close & (self.direction[beyond] @ self.direction[leg] < 0.75)).any())


def written(size: Size, *, count: int = 0, spacing: float = 0, legs: int = 2, length: float = 0) -> str:
    """In the design file's notation, as in "3φ16 C=428" or "φ8 c/15 4R"."""
    words = [
        f"{count or ''}φ{size.diameter:g}",
        f"c/{round(spacing * 100, 1):g} cm" if spacing else "",
        f"{legs}R" if legs != 2 else "",
        f"C={length * 100:.0f} cm" if length else "",
        size.grade or "",
    ]
    return " ".join(filter(None, words))


def state_cover(member: Plate | Span, measured: float, account: Account) -> None:
    cover = round(centimetres(measured), 1)
    if member.values.get("cover", cover) != cover:
        account.guess(member.solid.element, "cover_as_drawn")
    member.values["cover"] = cover
