"""Cells that would be misread if taken as they stand. A column is searched as one text, and walked only on a hit."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from ...base.text import Text, say
from .stored import StoredNumber

_START = "\0"
_GROUPED = re.compile(r"\0\s*[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_DECIMAL = re.compile(r"\0\s*(?:\d+([.,])(?:\d{1,2}|\d{4,})|0([.,])\d+)(?![\d.,])")
_ERROR = re.compile(r"\0\s*(?:#[A-ZÚ/0]+[!?]|#N/[AD]|#{3,}|Erro?:\d{3})\s*(?![^\0])")
_DATE = re.compile(r"\0\s*(?:\d\d?[/-][a-zA-Z]{3}\.?|[a-zA-Z]{3}\.?[/-]\d\d|\d\d?/\d\d?/\d{2,4})\s*(?![^\0])")
_ESCAPED = re.compile(r"""\0(?:'(?=['#=+@-])|="(?=[^"\0]*"(?![^\0])))""")
_DITTO = re.compile(r"""\0\s*(?:["”“″〃]{1,2}|''|-"-|idem\.?|ditto)\s*(?![^\0])""", re.IGNORECASE)


def joined(cells: Iterable[str]) -> str:
    return _START + _START.join(cells)


class Decimals:
    """Which marks a file uses for decimals, to tell whether 1.250 is a little over one or over a thousand."""

    def __init__(self, columns: Sequence[Sequence[str]], separator: str | None) -> None:
        self.columns, self.separator = columns, separator
        self.marks: set[str] | None = None

    def doubts(self, mark: str) -> bool:
        if self.marks is None:
            cells: Iterable[str] = chain.from_iterable(self.columns)
            typed = joined(set(cells if self.separator else (cell for cell in cells if type(cell) is not StoredNumber)))
            self.marks = {"".join(found) for found in _DECIMAL.findall(typed)}
        return mark not in self.marks or len(self.marks) > 1 if self.marks else (mark == ".") != (self.separator == ",")


def suspect_cells(cells: Sequence[str], decimals: Decimals | None) -> Iterator[tuple[int, Text]]:
    """Errors and dates that reached a file as text, and numbers with an unclear mark. `decimals` is for numbers."""
    text = joined(cells)
    if "#" in text or ":" in text:
        for position, _ in _hits(_ERROR, cells, text):
            yield position, say("sheets.error_cell", value=cells[position].strip())
    if decimals is None:
        return
    if "/" in text or "-" in text:
        for position, _ in _hits(_DATE, cells, text):
            yield position, say("sheets.date_cell", value=cells[position].strip())
    if ("." in text or "," in text) and any(map(decimals.doubts, set(_GROUPED.findall(joined(set(cells)))))):
        for position, found in _hits(_GROUPED, cells, text):
            if type(cells[position]) is not StoredNumber and decimals.doubts(found[1]):
                value = found[0][1:].strip()
                whole, decimal = value.replace(found[1], ""), f"{value}0"
                yield position, say("sheets.unclear_mark", value=value, whole=whole, decimal=decimal)


def unescaped(cells: Sequence[str]) -> Sequence[str]:
    """Undo what keeps a text from running as a formula in a CSV: `'=1+1`, or `="007"`."""
    text = joined(cells)
    if "\0'" not in text and '\0="' not in text:
        return cells
    return [(cell[1:] if cell[0] == "'" else cell[2:-1]) if _ESCAPED.match(_START + cell) else cell for cell in cells]


def without_dittos(cells: Sequence[str]) -> Sequence[str]:
    """A ditto mark repeats the cell above. One with nothing above stays, to be refused as a value."""
    if not _DITTO.search(joined(set(cells))):
        return cells
    repeated = list(cells)
    for position, _ in _hits(_DITTO, cells, joined(cells)):
        if position and repeated[position - 1].strip():
            repeated[position] = repeated[position - 1]
    return repeated


def _hits(pattern: re.Pattern[str], cells: Sequence[str], text: str) -> Iterator[tuple[int, re.Match[str]]]:
    if pattern.search(text):
        for position, cell in enumerate(cells):
            if found := pattern.match(_START + cell):
                yield position, found
