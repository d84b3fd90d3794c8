"""A small drawing of the steps that lead to a failed check."""

from collections.abc import Sequence
from html import unescape
from itertools import islice, zip_longest

from ...base.text import Lang
from ...results.records import Check
from ..phrases import escaped, phrase, verdict_label
from ..wording import utilisation_text
from ..workings.graph import Node
from .svg import Drawing, at, corners, label, path, symbol

_DEPTH, _ROWS = 3, 8
_BOX_WIDTH, _BOX_HEIGHT, _COLUMN, _ROW = 150, 22, 186, 28
_LETTERS = 27


def dependency_drawing(check: Check, trials: Sequence[int], nodes: Sequence[Node], lang: Lang) -> str:
    compared = [part for trial in trials for part in nodes[trial].parts]
    columns = _columns(compared, nodes)
    if not columns:
        return ""
    height = _ROW * max(map(len, columns))
    places = {
        index: (1 + _COLUMN * (depth + 1), height * (row + 0.5) / len(column))
        for depth, column in enumerate(columns)
        for row, index in enumerate(column)
    }
    root = (1, height / 2)
    reads = [(root, compared), *((places[index], nodes[index].parts) for index in places)]
    curves = "".join(
        f"M{at(x + _BOX_WIDTH)} {at(y)}c18 0 18 {at(end[1] - y)} {_COLUMN - _BOX_WIDTH} {at(end[1] - y)}"
        for (x, y), read in reads
        for part in read
        if (end := places.get(part)) and end[0] == x + _COLUMN
    )
    verdict = f"{verdict_label('fail', lang)} · {utilisation_text(check.utilisation, lang)}".removesuffix(" · –")
    shapes = [f'<path class="dim" d="{curves}"/>', _box(*root, verdict, "root")]
    shapes += [_box(*place, _text(nodes[index]), nodes[index].form.origin) for index, place in places.items()]
    drawing = Drawing(_COLUMN * _DEPTH + _BOX_WIDTH + 2, height, "".join(shapes), phrase("graph", lang))
    return f"<details class=graph><summary>{phrase('graph_title', lang)}</summary>{drawing.figure()}</details>"


def _columns(compared: Sequence[int], nodes: Sequence[Node]) -> list[list[int]]:
    """Nearest steps first. Where not all fit, each step of the column before keeps its first few."""
    columns: list[list[int]] = []
    readers, drawn = [compared], set[int]()
    while len(columns) < _DEPTH:
        fresh = [[part for part in read if part not in drawn] for read in readers]
        in_turn = dict.fromkeys(part for turn in zip_longest(*fresh) for part in turn if part is not None)
        kept = set(islice(in_turn, _ROWS))
        column = list(dict.fromkeys(part for read in fresh for part in read if part in kept))
        if not column:
            break
        columns.append(column)
        readers, drawn = [nodes[index].parts for index in column], drawn | kept
    return columns


def _text(node: Node) -> str:
    name, value = node.form.name, unescape(node.value)
    if len(name + value) <= _LETTERS:
        return f"{symbol(name)} = {node.value}"
    # A title and a yes or a no say nothing apart.
    short = value if len(value) > len("yes") else name
    return escaped(short if len(short) <= _LETTERS else short[: _LETTERS - 1] + "…")


def _box(x: float, y: float, markup: str, style: str) -> str:
    outline = corners(x, y - _BOX_HEIGHT / 2, x + _BOX_WIDTH, y + _BOX_HEIGHT / 2)
    return path(f"box {style}", outline, closed=True) + label(x + _BOX_WIDTH / 2, y + 4, markup)
