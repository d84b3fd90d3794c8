"""A slab in plan, to scale, with its edges, spans, bars and design moments."""

from collections.abc import Iterator
from typing import NamedTuple

from ...results.workings import Workings
from ..phrases import escaped, lowered, phrase
from .geometry import Point
from .svg import Drawing, bars_label, corners, dimension, equation, label, path, size

_WIDTH, _ROOM_X, _ROOM_Y, _TOP, _BELOW = 400, 280, 210, 42, 66
_LEAST_HEIGHT, _ROOM_FOR_TEXT, _LINE = 110, 135, 14
_MOST_LINES, _NAMED = 60, 24
HATCH, HELD = 7, ("fixed", "continuous")


class Frame(NamedTuple):
    """The box that a slab fills in its drawing. `foot` lies below its dimension line."""

    left: float
    top: float
    right: float
    bottom: float
    scale: float
    foot: float
    width: float = _WIDTH

    def edges(self) -> dict[str, tuple[Point, Point, Point]]:
        """The two ends of each, and the way out of the slab."""
        left, top, right, bottom, *_ = self
        return {
            "x1": ((left, top), (left, bottom), (-1, 0)),
            "x2": ((right, top), (right, bottom), (1, 0)),
            "y1": ((left, bottom), (right, bottom), (0, 1)),
            "y2": ((left, top), (right, top), (0, -1)),
        }


def frame_for(lx: float, ly: float) -> Frame:
    scale = min(_ROOM_X / lx, _ROOM_Y / ly)
    width, height = lx * scale, ly * scale
    room = max(height, _LEAST_HEIGHT)
    left, top = (_WIDTH + 22 - width) / 2, _TOP + (room - height) / 2
    return Frame(left, top, left + width, top + height, scale, top + height + _BELOW)


def panel_drawing(slab: Workings) -> Drawing | None:
    if not (size(slab, "lx") and size(slab, "ly")):
        return None
    frame = frame_for(size(slab, "lx"), size(slab, "ly"))
    left, top, right, bottom, scale, foot, _ = frame
    least = min(right - left, bottom - top)
    shapes = [path("slab", corners(left, top, right, bottom), closed=True)]
    shapes += _texture(slab, (left, top), (right, bottom), scale)
    for edge, line in frame.edges().items():
        shapes += *_edge(slab, edge, *line, reach=min(least / 5, 20)), *edge_labels(slab, edge, *line)
    is_narrow = least < _ROOM_FOR_TEXT
    shapes += _bottom_bars(slab, (left, top), (right, bottom), foot + _LINE if is_narrow else None)
    shapes += span_dimensions(slab, frame)
    caption = phrase("plan_ribs" if slab.value("ribs") else "plan", slab.lang)
    return Drawing(_WIDTH, foot + (2 * _LINE + 6) * is_narrow, "".join(shapes), caption)


def span_dimensions(slab: Workings, frame: Frame) -> Iterator[str]:
    left, top, right, bottom, *_ = frame
    yield dimension((left, bottom + 58), (right, bottom + 58), equation(slab, "lx"))
    yield dimension((left - 50, top), (left - 50, bottom), equation(slab, "ly"))


def _texture(slab: Workings, corner: Point, opposite: Point, scale: float) -> Iterator[str]:
    """The ribs, or a stair's steps."""
    (left, top), (right, bottom) = corner, opposite
    spanning, spacing = str(slab.value("spanning")), size(slab, "rib_spacing") / 100 * scale
    across_x: list[float] = []
    if slab.value("type") == "stair":
        start = left + size(slab, "flight_start") * scale
        across_x = _spaced(start, min(right, start + size(slab, "flight") * scale), size(slab, "tread") / 100 * scale)
    elif slab.value("ribs"):
        across_x = _spaced(left, right, spacing) if "y" in spanning else []
        yield path(
            "rib", *([(left, y), (right, y)] for y in (_spaced(top, bottom, spacing) if "x" in spanning else []))
        )
    yield path("rib", *([(x, top), (x, bottom)] for x in across_x))


def _spaced(start: float, end: float, spacing: float) -> list[float]:
    count = int((end - start) / spacing + 1e-6) if spacing else _MOST_LINES + 1
    first = (start + end - count * spacing) / 2
    return [first + index * spacing for index in range(count + 1)] if count <= _MOST_LINES else []


def _edge(slab: Workings, edge: str, start: Point, end: Point, outward: Point, reach: float) -> Iterator[str]:
    step, (dx, dy) = slab.step(f"edge_{edge}"), outward
    held = step.value in HELD
    if held:
        beyond = [(x + dx * HATCH / 2, y + dy * HATCH / 2) for x, y in (start, end)]
        yield path("hatch", beyond)
    yield path("edge" if held or step.value == "simple" else "free", [start, end])
    if bars_label(slab, f"top_{edge}"):
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        yield path("top", [(x + dx * HATCH, y + dy * HATCH), (x - dx * reach, y - dy * reach)])


def edge_labels(slab: Workings, edge: str, start: Point, end: Point, outward: Point) -> Iterator[str]:
    step, (dx, dy), bars = slab.step(f"edge_{edge}"), outward, bars_label(slab, f"top_{edge}")
    support = slab.named_by(f"edge_{edge}") or ""
    support = support if len(support) <= _NAMED else support[: _NAMED - 1] + "…"
    name = escaped(f"{edge}: {lowered(step.text)}{f' ({support})' if support else ''}")
    moment = equation(slab, f"md_{edge}") if step.value in HELD else ""
    lines = [(text, style) for text, style in ((" · ".join(filter(None, [bars, moment])), "top"), (name, "")) if text]
    for row, (text, style) in enumerate(lines):
        away = 16 + _LINE * row
        x, y = (start[0] + end[0]) / 2 + dx * away, (start[1] + end[1]) / 2 + dy * away
        yield label(x + 4 * abs(dx), y + 4 * abs(dy), text, style, upright=bool(dx))


def _bottom_bars(slab: Workings, corner: Point, opposite: Point, legend: float | None) -> Iterator[str]:
    """Their texts lie along them or, where the plan is too narrow for that, at the level of `legend`."""
    (left, top), (right, bottom) = corner, opposite
    x, y = right - min(42, (right - left) * 0.3), bottom - min(40, (bottom - top) * 0.3)
    for row, way in enumerate("xy"):
        bars = bars_label(slab, f"bottom_{way}")
        moment = equation(slab, f"md_{way}") if slab.value(f"bent_{way}") else ""
        if bars:
            yield path("bar", [(left + 3, y), (right - 3, y)] if way == "x" else [(x, top + 3), (x, bottom - 3)])
        if legend is None and way == "x":
            yield label((left + x) / 2, y - 5, bars, "bar") + label((left + x) / 2, y + 13, moment, "bar")
        elif legend is None:
            yield label(x - 5, (top + y) / 2, bars, "bar", True) + label(x + 13, (top + y) / 2, moment, "bar", True)
        elif bars or moment:
            text = phrase("bottom_bars", slab.lang, way, " · ".join(filter(None, [bars, moment])))
            yield label((left + right) / 2, legend + _LINE * row, text, "bar")
