"""Draws shapes and their labels to scale. Sizes are in the units of the SVG."""

import math
from collections.abc import Iterable, Sequence

from ...base.text import Lang, number
from ..drawings.geometry import Point, Ring, bounds_of, room_in
from ..drawings.svg import at, path
from ..phrases import escaped
from .shapes import Shape

_WIDTH, _MOST_HEIGHT, _MOST_SCALE, _MARGIN, _FOOT = 920, 1150, 75, 26, 22
_LEAST_BEAM, _LETTER, _LINE = 3.0, 0.58, 1.2
_SMALL_FONT, _LARGE = 8.0, 1.7
"""In a plan with so small a font, a slab that has the room takes the `large` one of `plan.css`."""
_BAR_LENGTHS = (1, 2, 5, 10, 20, 50, 100, 200, 500)


class Canvas:
    def __init__(self, points: Iterable[Point]) -> None:
        self._left, bottom, right, self._top = bounds_of(points)
        width, height = max(right - self._left, 1e-3), max(self._top - bottom, 1e-3)
        self.scale = min((_WIDTH - 2 * _MARGIN) / width, (_MOST_HEIGHT - 2 * _MARGIN) / height, _MOST_SCALE)
        self.width, self.height = _WIDTH, height * self.scale + 2 * _MARGIN + _FOOT
        self.font = min(max(self.scale * 0.32, 6.0), 13.0)
        self._inset = (_WIDTH - width * self.scale) / 2

    def point(self, point: Point) -> Point:
        return self._inset + (point[0] - self._left) * self.scale, _MARGIN + (self._top - point[1]) * self.scale

    def area(self, rings: Iterable[Ring], style: str) -> str:
        return path(style, *(map(self.point, ring) for ring in rings), closed=True)

    def band(self, axis: Ring, width: float, style: str) -> str:
        """A beam or a wall, never too thin to see."""
        (x1, y1), (x2, y2) = map(self.point, axis)
        half = self._half(width) / (math.hypot(x2 - x1, y2 - y1) or 1)
        dx, dy = (y1 - y2) * half, (x2 - x1) * half
        return path(
            style, [(x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)], closed=True
        )

    def outline(self, shape: Shape) -> str:
        kind = shape.member.kind
        return self.band(shape.rings[0], shape.width, kind) if kind == "beam" else self.area(shape.rings, kind)

    def label(self, shape: Shape, lines: Sequence[str], style: str = "", least: str = "") -> str:
        """Plain text on a slab, or beside a beam or a column. Where it does not fit, only `least` is written."""
        if shape.member.kind == "beam":
            return self._along(shape, (" " if style else " | ").join(lines), f"small {style}", least)
        if shape.member.kind == "slab":
            return self._inside(shape, lines, style, least)
        left, bottom, right, _ = bounds_of(shape.rings[0])
        (x, y), text = self.point((right, bottom)), " ".join(lines)
        if x + len(text) * _LETTER * self.font < self.width:
            return _text(x + 1, y + self.font * 0.8, text, f"small start {style}")
        return _text(self.point((left, bottom))[0] - 1, y + self.font * 0.8, text, f"small end {style}")

    def scale_bar(self, lang: Lang) -> str:
        metres = next((length for length in _BAR_LENGTHS if length * self.scale >= 80), _BAR_LENGTHS[-1])
        left, right, y = self._inset, self._inset + metres * self.scale, self.height - 8
        bar = path("ruler", [(left, y - 4), (left, y), (right, y), (right, y - 4)])
        return bar + _text(right + 6, y, f"{number(metres, lang)} m", "ruler start")

    def _half(self, width: float) -> float:
        return max(width * self.scale, _LEAST_BEAM) / 2

    def _inside(self, shape: Shape, lines: Sequence[str], style: str, least: str) -> str:
        centre, width, height = room_in(shape.rings)
        (x, y), width, height = self.point(centre), width * self.scale, height * self.scale
        font, longest = self.font, max(map(len, lines), default=0)
        has_room = (longest * _LETTER + 2) * _LARGE * font < width and (len(lines) + 2) * _LARGE * font < height
        if font < _SMALL_FONT and has_room:
            font, style = _LARGE * font, f"large {style}"
        if len(lines) * _LINE * font > height - font:
            lines = [" ".join(lines)]
        if max(map(len, lines), default=0) * _LETTER * font > width:
            lines = [least]
        first = y + font * (0.35 - _LINE * (len(lines) - 1) / 2)
        return "".join(_text(x, first + row * _LINE * font, line, style) for row, line in enumerate(lines))

    def _along(self, shape: Shape, text: str, style: str, least: str) -> str:
        (x1, y1), (x2, y2) = map(self.point, shape.rings[0])
        fits = len(text) * _LETTER * self.font * 0.8 < math.hypot(x2 - x1, y2 - y1) - self.font
        x, y, angle = (x1 + x2) / 2, (y1 + y2) / 2, (math.degrees(math.atan2(y2 - y1, x2 - x1)) + 91) % 180 - 91
        turn = f' transform="rotate({at(angle)} {at(x)} {at(y)})"' if abs(angle) > 0.1 else ""
        return _text(x, y - self._half(shape.width) - self.font * 0.25, text if fits else least, style, turn)


def _text(x: float, y: float, text: str, style: str, more: str = "") -> str:
    styled = f' class="{style.strip()}"' if style else ""
    return f'<text x="{at(x)}" y="{at(y)}"{styled}{more}>{escaped(text)}</text>' if text else ""
