"""What the reading of a file has to tell, besides the values."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...base.errors import Problem
from ...base.text import Text, say
from .grid import Grid, column_letters

_MAX_PROBLEMS = 1000
_MAX_UNUSED = 50
_MAX_LISTED = 12


@dataclass
class Findings:
    file: str
    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    unused: list[Text] = field(default_factory=list)

    def refuse(self, cause: Text, place: Text | None, member: str | None = None, name: str | None = None) -> None:
        if len(self.problems) < _MAX_PROBLEMS:
            self.problems.append(Problem(cause, self.file, place, member, name))

    def leave_unused(self, cause: Text, place: Text | None) -> None:
        """What looks like a load, a unit, a bar or a member, and was not read. The design then cannot pass."""
        if len(self.unused) < _MAX_UNUSED:
            self.unused.append(Text.join(": ", filter(None, [place, cause])))

    def note_marks(self, grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> None:
        """What was read although it is hidden or struck out."""
        hidden = grid.hidden_rows and grid.hidden_rows.intersection(rows), grid.hidden_columns.intersection(columns)
        down, across = map(sorted, reversed(hidden) if grid.turned else hidden)
        self.note(grid, "sheets.hidden_rows", [row + 1 for row in down])
        self.note(grid, "sheets.hidden_columns", list(map(column_letters, across)))
        if struck := {row for row, column in grid.struck if column in columns}:
            message = "sheets.struck_columns" if grid.turned else "sheets.struck_rows"
            self.note(grid, message, list(map(grid.row_name, sorted(struck.intersection(rows)))))

    def note(self, grid: Grid, message: str, items: Sequence[object] | None = None) -> None:
        """A note about a sheet or, if there are any, about some of its rows or columns."""
        if items is None or items:
            listed = ", ".join(map(str, (items or ())[:_MAX_LISTED])) + ", …" * (len(items or ()) > _MAX_LISTED)
            self.notes.append(Text.join(": ", filter(None, [grid.place(), say(message, items=listed)])))
