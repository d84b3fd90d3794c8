"""A floor in plan as plain, hashable records. Lengths are in metres, angles in radians, and members are indices."""

import math
from dataclasses import dataclass
from typing import Any

from ...base.arrays import object_of
from ..cells.bars import Bars
from ..cells.coordinates import Point

TOLERANCE = 0.03
"""Points this near each other meet."""


@dataclass(frozen=True)
class Side:
    """A straight piece of a slab's outline, along which nothing changes. That of an opening has no `facing`.

    `support` is `continuous`, `fixed`, `simple` or `free`. `neighbour` is the slab across it, continuous or not.
    `column` is the one inside whose section it lies. `bars` are the top bars across it, where they are known.
    """

    start: Point
    end: Point
    facing: str | None
    support: str = "free"
    neighbour: int | None = None
    beam: int | None = None
    wall: int | None = None
    column: int | None = None
    bars: Bars | None = None

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def hogs(self) -> bool:
        return self.support in ("continuous", "fixed")

    @property
    def is_open(self) -> bool:
        """Whether it is free, and not just the few centimetres that lie inside a column."""
        return self.support == "free" and self.column is None

    @property
    def borne(self) -> bool:
        """Whether it rests on a beam or a wall."""
        return self.support != "free" and (self.beam is not None or self.wall is not None)


@dataclass(frozen=True)
class Slab:
    """`outline` runs anticlockwise. `beams` and `walls` are those that hold it anywhere, its interior included."""

    name: str
    outline: tuple[Point, ...]
    openings: tuple[tuple[Point, ...], ...] = ()
    angle: float = 0.0
    level: float = 0.0
    sides: tuple[Side, ...] = ()
    beams: tuple[int, ...] = ()
    walls: tuple[int, ...] = ()
    columns: tuple[int, ...] = ()


@dataclass(frozen=True)
class Contact:
    """A point of a beam, `distance` from its start, where it meets a `column`, a `wall` or another `beam`."""

    distance: float
    kind: str
    index: int


@dataclass(frozen=True)
class Beam:
    """For each end, `onward` is the beam that continues it in line, with that beam's end (0 or 1)."""

    name: str
    start: Point
    end: Point
    width: float = 0.0
    hinges: tuple[bool, bool] = (False, False)
    contacts: tuple[Contact, ...] = ()
    onward: tuple[tuple[int, int] | None, tuple[int, int] | None] = (None, None)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def at_end(self, end: int) -> list[Contact]:
        return [contact for contact in self.contacts if abs(contact.distance - end * self.length) <= TOLERANCE]

    def point(self, distance: float) -> Point:
        share = distance / self.length
        (x, y), (far_x, far_y) = self.start, self.end
        return x + share * (far_x - x), y + share * (far_y - y)


@dataclass(frozen=True)
class Wall:
    name: str
    start: Point
    end: Point
    width: float = 0.0


@dataclass(frozen=True)
class Column:
    """A size that is not stated is 0. It holds `beams` or, where it has none, `slabs`."""

    name: str
    at: Point
    bx: float = 0.0
    by: float = 0.0
    angle: float = 0.0
    round: bool = False
    restrains: bool = False
    beams: tuple[int, ...] = ()
    slabs: tuple[int, ...] = ()


@dataclass(frozen=True)
class Load:
    """`form` is `point`, `line` or `area`. `slabs` and `beams` are those that it lies on."""

    name: str
    form: str
    points: tuple[Point, ...]
    slabs: tuple[int, ...] = ()
    beams: tuple[int, ...] = ()


@dataclass(frozen=True)
class Plan:
    """A floor, or one connected structure of it. Its points are measured from `origin`."""

    slabs: tuple[Slab, ...] = ()
    beams: tuple[Beam, ...] = ()
    columns: tuple[Column, ...] = ()
    walls: tuple[Wall, ...] = ()
    loads: tuple[Load, ...] = ()
    origin: Point = (0.0, 0.0)

    @property
    def lines(self) -> tuple[Beam | Wall, ...]:
        return *self.beams, *self.walls

    def of_kind(self, kind: str) -> tuple[Any, ...]:
        parts: tuple[Any, ...] = getattr(self, "walls" if kind == "support" else f"{kind}s")
        return parts

    def __str__(self) -> str:
        names = [member.name for member in self.slabs or self.beams]
        return names[0] if len(names) == 1 else f"{names[0]}…{names[-1]}"


@dataclass(frozen=True)
class Placement:
    """A member's place in its structure. The plan is held by its code, since hashing one is slow."""

    plan_code: float
    kind: str
    index: int

    @property
    def plan(self) -> Plan:
        plan: Plan = object_of(self.plan_code)
        return plan

    @property
    def member(self) -> Any:
        return self.plan.of_kind(self.kind)[self.index]

    def __str__(self) -> str:
        return str(self.member.name)
