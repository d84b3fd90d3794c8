"""The few shapes that the drawings are made of. Styles are classes, in `drawings.css`."""

import html
from collections.abc import Iterable
from typing import NamedTuple

from ...base.text import number
from ...results.workings import Workings
from ..phrases import escaped, measure, phrase, valued
from .geometry import Point

_TICK = 3


def at(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def path(style: str, *runs: Iterable[Point], closed: bool = False) -> str:
    """Each run is a line through its points."""
    drawn = "".join("M" + " ".join(f"{at(x)} {at(y)}" for x, y in run) + "z" * closed for run in runs)
    return f'<path class="{style}" d="{drawn}"/>' if drawn else ""


def corners(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def dot(x: float, y: float, radius: float) -> str:
    return f'<circle cx={at(x)} cy={at(y)} r="{at(max(radius, 1.3))}"/>'


def label(x: float, y: float, markup: str, style: str = "", upright: bool = False) -> str:
    """Centred, unless its style says otherwise. `upright` turns it to read from the right."""
    place = f"transform=rotate(-90) x={-y:.0f} y={x:.0f}" if upright else f"x={x:.0f} y={y:.0f}"
    return f"<text {place}{f' class={style}' if style else ''}>{markup}</text>" if markup else ""


def symbol(name: str) -> str:
    base, _, subscript = escaped(name).partition("_")
    return f"{base}<tspan>{subscript}</tspan>" if subscript else base


def equation(owner: Workings, name: str, digits: int = 3) -> str:
    """Such as `h = 12 cm`; nothing where the value is unknown."""
    step = owner.step(name)
    if not isinstance(step.value, float):
        return ""
    given = f" ({phrase('given', owner.lang)})" if step.origin == "given" else ""
    return f"{symbol(step.symbol)} = {escaped(measure(number(step.value, owner.lang, digits), step.unit))}{given}"


def bars_label(owner: Workings, name: str) -> str:
    step = owner.step(name)
    return "" if step.value in (None, "none") else escaped(valued(step))


def size(owner: Workings, name: str) -> float:
    """In the name's own unit; 0 where it is unknown."""
    value = owner.value(name)
    return value if isinstance(value, float) else 0.0


def dimension(start: Point, end: Point, markup: str) -> str:
    """A level or an upright dimension line, with its text above it or to its left."""
    ticks = ([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)] for x, y in (start, end))
    x, y, upright = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, start[0] == end[0]
    return path("dim", [start, end], *ticks) + label(x - 5 * upright, y - 5 * (not upright), markup, upright=upright)


class Drawing(NamedTuple):
    width: float
    height: float
    shapes: str
    caption: str

    def figure(self) -> str:
        name = html.escape(self.caption.partition(".")[0])
        return (
            f'<figure class=drawing><svg viewBox="0 0 {at(self.width)} {at(self.height)}" role=img '
            f'aria-label="{name}">{self.shapes}</svg><figcaption>{escaped(self.caption)}</figcaption></figure>'
        )
