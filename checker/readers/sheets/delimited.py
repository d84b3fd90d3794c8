"""CSV, TSV and other text with separators."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from ...base.errors import BadValueError
from ...base.text import say
from .grid import Grid
from .limits import MAX_CELLS, Budget

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'"?sep=([^\w\r\n"])"?[;,\t ]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE_SIZE = 50_000
_SAMPLE_ROWS = 60
_END_OF_FILE = "\x1a"


def read_delimited(text: str, count_headings: Callable[[Sequence[str]], int], budget: Budget) -> Grid:
    """The separator is the one declared by `sep=`, or else the one that reveals the most known headings."""
    text = text.lstrip("\ufeff").rstrip(_END_OF_FILE)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _score(text[:_SAMPLE_SIZE], mark, count_headings))
    text = _without_empty_end(text, separator)
    budget.check(max(text.count("\n"), text.count("\r")), 0)
    if text.count(separator) > MAX_CELLS:
        raise BadValueError(say("sheets.too_many_cells", limit=MAX_CELLS))
    rows = _rows(text, separator)
    budget.spend_sheet(len(rows), max(map(len, rows), default=0))
    return Grid(None, rows, separator=separator)


def _reader(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _score(sample: str, separator: str, count_headings: Callable[[Sequence[str]], int]) -> tuple[int, int]:
    best = 0
    if separator in sample:
        with suppress(csv.Error):
            for row in islice(_reader(sample, separator, strict=False), _SAMPLE_ROWS):
                best = max(best, count_headings(row) if len(row) > 1 else 0)
    return best, sample.count(separator)


def _without_empty_end(text: str, separator: str) -> str:
    """Excel may save a million rows of bare separators. The last filled row keeps its own."""
    filled = len(text.rstrip(f"{separator} \r\n"))
    ending = re.compile(r"[\r\n]").search(text, filled)
    return text[: ending.start()] if ending else text


def _rows(text: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    seen: dict[str, str] = {}
    try:
        # Most cells repeat. One copy of each halves the memory, and speeds every later pass over a column.
        rows.extend(list(map(seen.setdefault, row, row)) for row in _reader(text, separator, strict=True))
    except csv.Error:
        raise BadValueError(say("sheets.bad_quotes", row=len(rows) + 1)) from None
    if '"' in text and len(rows) <= max(text.count("\n"), text.count("\r")):
        _refuse_swallowed_rows(rows, separator)
    return rows


def _refuse_swallowed_rows(rows: list[list[str]], separator: str) -> None:
    """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
    width = max(map(len, rows))
    for number, row in enumerate(rows, 1):
        if "\n" in (joined := "".join(row)) or "\r" in joined:
            broken = [cell for cell in row if "\n" in cell or "\r" in cell]
            if any(cell.count(separator) >= max(width - 1, 2) for cell in broken):
                raise BadValueError(say("sheets.bad_quotes", row=number))
