"""What a floor in plan is made of. Lengths are in metres; `values` holds design fields, in the design file's units."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ....base.arrays import Floats
from .lines import Line, Shape
from .solids import Element, Solid

Values = dict[str, Any]


@dataclass(eq=False)
class Strip:
    """A straight length of beam or wall. `width` is that of its footprint, which a flange makes more than the web's."""

    solid: Solid
    axis: Line
    width: float
    bottom: float
    top: float
    values: Values = field(default_factory=dict)

    @cached_property
    def footprint(self) -> Shape:
        return self.axis.band(self.width)


@dataclass(eq=False)
class Span(Strip):
    """A beam from one support to the next. `faces` are the distances from its ends to those supports' faces."""

    pieces: list[Strip] = field(default_factory=list)
    faces: tuple[float, float] = (0.0, 0.0)


@dataclass(eq=False)
class Plate:
    """A slab of one level and thickness. `footprint` is as drawn, and `outline` runs to its supports' axes."""

    solid: Solid
    footprint: Shape
    bottom: float
    top: float
    values: Values = field(default_factory=dict)
    outline: Shape = None


@dataclass(eq=False)
class Post:
    """A column, or a footing, where it holds a floor. `footprint` is as drawn, and `section` as the plan has it."""

    solid: Solid
    centre: Floats
    section: Shape
    values: Values = field(default_factory=dict)

    @property
    def footprint(self) -> Shape:
        return self.solid.footprint

    @property
    def restrains(self) -> bool:
        return "height_below" in self.values or "height_above" in self.values


@dataclass(eq=False)
class Load:
    """What an element puts on a floor. With no `dead` or `live` among its values, it is not known."""

    element: Element
    values: Values


@dataclass(eq=False)
class Floor:
    """`lying` are its slabs and beams as drawn, and `standing` the columns and walls that start on it."""

    name: str | None
    level: float
    lying: list[Solid]
    is_at_ground: bool = False
    standing: list[Solid] = field(default_factory=list)
    plates: list[Plate] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)
    posts: list[Post] = field(default_factory=list)
    walls: list[Strip] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    joints: list[tuple[Plate, Plate, str]] = field(default_factory=list)
