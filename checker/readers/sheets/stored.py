"""Numbers that a workbook stores as numbers, and what their format adds to them."""

import re
from functools import lru_cache
from typing import NamedTuple

from .grid import Grid

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')
_DIGITS = re.compile(r"general|[0#?][0#?.,]*(?:e[+-]0+)?", re.IGNORECASE)
_HIDDEN = "\0"


class StoredNumber(str):
    """The text of a stored number. Its point is a decimal point, whatever the rest of the file uses."""

    __slots__ = ()


class Dress(NamedTuple):
    """What a format shows around a number: the L of `"L"0`, or the unit of `0.0 "cm"`."""

    before: str = ""
    after: str = ""

    def put(self, grid: Grid, row: int, column: int, value: float) -> None:
        if self.after == "%":
            grid.spoil(row, column, "sheets.percent_cell", f"{value * 100:.6g}%")
        else:
            grid.put(row, column, StoredNumber(self.before + number_text(value) + self.after))


PLAIN = Dress()
PERCENT = Dress(after="%")


@lru_cache(maxsize=4096)
def number_text(value: float) -> StoredNumber:
    """The 15 digits that a spreadsheet keeps, so that 1.0 is `1` and 0.1 + 0.2 is `0.3`."""
    return StoredNumber(f"{value + 0.0:.15g}")


def dress_of(before: str, after: str) -> Dress:
    """Only words change what a number means; currency signs, brackets and padding do not."""
    worded = [side if "$" not in side and any(map(str.isalpha, side)) else "" for side in (before, after)]
    return Dress(worded[0].lstrip(), worded[1].rstrip())


def dress_of_format(code: str) -> Dress:
    """Read an Excel number format, of which the first section serves positive numbers."""
    code = code[:255]
    bare = _LITERAL.sub(lambda found: _HIDDEN * len(found[0]), code).partition(";")[0]
    if "%" in bare:
        return PERCENT
    digits = list(_DIGITS.finditer(bare))
    if len(digits) != 1:
        return PLAIN
    sides = code[: digits[0].start()], code[digits[0].end() : len(bare)]
    return dress_of(*(_LITERAL.sub(lambda found: found[1] or found[2] or "", side) for side in sides))
