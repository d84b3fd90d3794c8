"""A small drawing of the part of the graph that leads to a failed check."""

from collections.abc import Mapping, Sequence

from ...base.text import Lang
from ...results.records import Check
from ..wording import utilisation_text
from .phrases import escaped, phrase, verdict_label
from .steps import Node, Part
from .svg import at, corners, figure, label, path, symbol

_DEPTH, _ROWS = 3, 8
_BOX_WIDTH, _BOX_HEIGHT, _COLUMN, _ROW = 150, 22, 186, 28
_LETTERS = 27


def graph_drawing(check: Check, parts: Sequence[Part], anchors: Mapping[Node, str], lang: Lang) -> str:
    columns = _columns(parts)
    if not columns:
        return ""
    height = _ROW * max(map(len, columns))
    places = {
        node: (1 + _COLUMN * (depth + 1), height * (row + 0.5) / len(column))
        for depth, column in enumerate(columns)
        for row, node in enumerate(column)
    }
    root = (1, height / 2)
    reads = [(root, parts), *((places[node], node.parts) for node in places)]
    curves = "".join(
        f"M{at(x + _BOX_WIDTH)} {at(y)}c18 0 18 {at(end[1] - y)} {_COLUMN - _BOX_WIDTH} {at(end[1] - y)}"
        for (x, y), read in reads
        for part in read
        if (end := places.get(part.node)) and end[0] == x + _COLUMN
    )
    verdict = f"{verdict_label('fail', lang)} · {utilisation_text(check.utilisation, lang)}".removesuffix(" · –")
    shapes = [f'<path class="dim" d="{curves}"/>', _box(*root, verdict, "root")]
    shapes += [
        f"<a href=#{anchors[node]}>{_box(*place, _text(node), node.origin)}</a>" for node, place in places.items()
    ]
    return figure(_COLUMN * _DEPTH + _BOX_WIDTH + 2, height, shapes, phrase("graph", lang), "graph")


def _columns(parts: Sequence[Part]) -> list[list[Node]]:
    """Nearest steps first, as many as fit."""
    columns: list[list[Node]] = []
    while len(columns) < _DEPTH:
        drawn = {node for column in columns for node in column}
        column = list(dict.fromkeys(part.node for part in parts if part.node not in drawn))[:_ROWS]
        if not column:
            break
        columns.append(column)
        parts = [part for node in column for part in node.parts]
    return columns


def _text(node: Node) -> str:
    if len(node.name) + len(node.value) + 3 <= _LETTERS:
        return f"{symbol(node.name)} = {escaped(node.value)}"
    return escaped(node.value if len(node.value) <= _LETTERS else node.value[: _LETTERS - 1] + "…")


def _box(x: float, y: float, markup: str, style: str) -> str:
    outline = corners(x, y - _BOX_HEIGHT / 2, x + _BOX_WIDTH, y + _BOX_HEIGHT / 2)
    return path(f"box {style}", outline, closed=True) + label(x + _BOX_WIDTH / 2, y + 4, markup)
