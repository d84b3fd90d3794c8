"""A small drawing of the part of the graph that leads to a failed check."""

from collections.abc import Mapping, Sequence
from itertools import islice, zip_longest

from ...base.text import Lang
from ...results.records import Check
from ..wording import utilisation_text
from .phrases import escaped, phrase, verdict_label
from .steps import Node, Part
from .svg import Drawing, at, corners, label, path, symbol

_DEPTH, _ROWS = 3, 8
_BOX_WIDTH, _BOX_HEIGHT, _COLUMN, _ROW = 150, 22, 186, 28
_LETTERS = 27


def graph_drawing(check: Check, parts: Sequence[Part], anchors: Mapping[Node, str], lang: Lang) -> str:
    columns = _columns(parts)
    if not columns:
        return ""
    height = _ROW * max(map(len, columns))
    places = {
        part.node: (1 + _COLUMN * (depth + 1), height * (row + 0.5) / len(column))
        for depth, column in enumerate(columns)
        for row, part in enumerate(column)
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
    for part in (part for column in columns for part in column):
        shapes.append(f"<a href=#{anchors[part.node]}>{_box(*places[part.node], _text(part), part.node.origin)}</a>")
    return Drawing(_COLUMN * _DEPTH + _BOX_WIDTH + 2, height, "".join(shapes), phrase("graph", lang)).figure("graph")


def _columns(parts: Sequence[Part]) -> list[list[Part]]:
    """Nearest steps first. Where not all fit, each step of the column before keeps its first few."""
    columns: list[list[Part]] = []
    readers, drawn = [parts], set[Node]()
    while len(columns) < _DEPTH:
        fresh = [[part for part in read if part.node not in drawn] for read in readers]
        in_turn = dict.fromkeys(part.node for turn in zip_longest(*fresh) for part in turn if part)
        kept = set(islice(in_turn, _ROWS))
        column = list({part.node: part for read in fresh for part in read if part.node in kept}.values())
        if not column:
            break
        columns.append(column)
        readers, drawn = [part.node.parts for part in column], drawn | kept
    return columns


def _text(part: Part) -> str:
    name, value = part.node.name, part.node.value
    whose = f"{part.member.rpartition('/')[2]}: " if part.member else ""
    if value and len(whose + name + value) <= _LETTERS:
        return f"{escaped(whose)}{symbol(name)} = {escaped(value)}"
    # A title and a yes or a no say nothing apart.
    short = value if len(value) > len("yes") else name
    return escaped(short if len(short) <= _LETTERS else short[: _LETTERS - 1] + "…")


def _box(x: float, y: float, markup: str, style: str) -> str:
    outline = corners(x, y - _BOX_HEIGHT / 2, x + _BOX_WIDTH, y + _BOX_HEIGHT / 2)
    return path(f"box {style}", outline, closed=True) + label(x + _BOX_WIDTH / 2, y + 4, markup)
