"""A sheet of any format, as rows of text."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ...base.text import Text, say

Cell = tuple[int, int]
"""Row and column, from 0."""

_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,8})")


class Area(NamedTuple):
    """Merged cells. The first holds the value."""

    rows: range
    columns: range


@dataclass
class Grid:
    """`rows[0][0]` is cell A1. Rows may differ in length. A text file has a `separator` and no `name`.

    `faults` says why a cell's text cannot be trusted; that matters only if the cell is used. A `turned` grid has the
    sheet's columns as its rows, and gives places as the user sees them.
    """

    name: str | None
    rows: list[list[str]] = field(default_factory=list)
    faults: dict[Cell, Text] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    separator: str | None = None
    struck: set[Cell] = field(default_factory=set)
    turned: bool = False

    @cached_property
    def merged_across(self) -> dict[int, list[range]]:
        """The columns that are merged side by side, by the row that holds their value."""
        found: dict[int, list[range]] = {}
        for rows, columns in self.merged:
            if len(columns) > 1:
                found.setdefault(rows.start, []).append(columns)
        return found

    def text(self, row: int, column: int) -> str:
        cells = self.rows[row] if 0 <= row < len(self.rows) else []
        return cells[column].strip() if column < len(cells) else ""

    def put(self, row: int, column: int, text: str) -> None:
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = text

    def spoil(self, row: int, column: int, message: str, shown: str) -> None:
        """Record a cell that holds no usable value, with what the user sees in it."""
        self.put(row, column, shown)
        self.faults[row, column] = say(message, value=shown[:60])

    def row_name(self, row: int) -> str:
        return column_letters(row) if self.turned else str(row + 1)

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.turned else column_letters(column)

    def place(self, row: int | None = None, column: int | None = None) -> Text | None:
        """Where to look: the sheet, a row of it, or a cell."""
        parts = [] if self.name is None else [say("sheets.sheet", name=self.name)]
        if self.turned and row is not None and column is None:
            parts.append(say("sheets.column", column=column_letters(row)))
        elif row is not None and column is None:
            parts.append(say("sheets.row", row=row + 1))
        elif row is not None and column is not None:
            message = "sheets.row_column" if self.name is None else "sheets.cell"
            row, column = (column, row) if self.turned else (row, column)
            parts.append(say(message, row=row + 1, column=column_letters(column)))
        return Text.join(", ", parts) if parts else None


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def cell_at(reference: str) -> Cell:
    """The cell that a reference such as `B7` names."""
    found = _REFERENCE.fullmatch(reference)
    if found is None:
        raise ValueError(reference)
    column = 0
    for letter in found[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]) - 1, column - 1
