"""From a header and its rows to a table of raw columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from ...base.text import Text, say
from ...model.fields import FIELDS
from ...model.raw import REFUSED, RawColumn, RawTable
from ...model.vocabulary import refusal_of
from .body import Body
from .cells import Decimals, suspect_cells, unescaped
from .findings import Findings
from .grid import Grid, column_letters
from .headings import PERMANENT_LOAD, Heading, is_other_load, near_miss, takes_unit, type_of, unit_of


@dataclass
class _Column:
    position: int
    cells: Sequence[str]
    unit: str | None


def read_table(grid: Grid, body: Body, findings: Findings) -> RawTable:
    return _Table(grid, body, findings).read()


class _Table:
    def __init__(self, grid: Grid, body: Body, findings: Findings) -> None:
        self.grid, self.header, self.rows, self.findings = grid, body.header, body.rows, findings
        self.kind = body.header.kind
        self.columns: dict[str, _Column] = {}

    def read(self) -> RawTable:
        by_column = zip_longest(*map(self.grid.rows.__getitem__, self.rows), fillvalue="")
        for position, (heading, cells) in enumerate(zip_longest(self.header.headings, by_column)):
            self.add(position, heading or Heading("", ""), cells or ("",) * len(self.rows))
        numbers = {field: column.cells for field, column in self.columns.items() if self.is_number(field)}
        decimals = Decimals(list(numbers.values()), self.grid.separator)
        faults: dict[int, dict[int, Text]] = {}
        if self.grid.faults:
            members = {row: member for member, row in enumerate(self.rows)}
            for (row, position), cause in self.grid.faults.items():
                if row in members:
                    faults.setdefault(position, {})[members[row]] = cause
        columns = []
        for field, column in self.columns.items():
            bad = dict(suspect_cells(column.cells, decimals if field in numbers else None))
            cells = self.without(field, bad | faults.get(column.position, {}))
            columns.append(RawColumn(field, cells, column.unit))
        self.note_hidden()
        return RawTable(self.kind, len(self.rows), columns, self.locate)

    def is_number(self, field: str) -> bool:
        return type_of(self.kind, field) == "number"

    def locate(self, member: int, field: str) -> Text | None:
        column = self.columns.get(field)
        return self.grid.place(self.rows[member], column.position if column else None)

    def add(self, position: int, heading: Heading, cells: Sequence[str]) -> None:
        if heading.field is None:
            self.leave_out(position, heading, cells)
            return
        column = _Column(position, unescaped(cells) if self.grid.separator else cells, self.unit(position, heading))
        other = self.columns.setdefault(heading.field, column)
        if other is column or not _has_values(cells) or (other.cells, other.unit) == (column.cells, column.unit):
            return
        if _has_values(other.cells):
            first, letters = self.header.headings[other.position].text, column_letters(other.position)
            self.refuse(position, say("sheets.field_twice", heading=heading.text, first=first, column=letters))
        else:
            self.columns[heading.field] = column

    def unit(self, position: int, heading: Heading) -> str | None:
        """The unit in the heading, or in the row of units."""
        field, unit = heading.field or "", heading.unit
        below = "".join(self.header.units[position : position + 1])
        if below and takes_unit(self.kind, field) and (self.is_number(field) or unit_of(below)):
            units = [unit_of(written) for written in (unit or below, below)]
            if len({found and (found.factor, found.dimension) for found in units}) > 1:
                self.refuse(position, say("sheets.two_units", heading=heading.text, unit=below))
            unit = unit or below
        if type_of(self.kind, field) == "points":
            if (found := unit_of(unit or "")) and found.factor != 1:
                self.refuse(position, say("sheets.unit_of_point_loads", heading=heading.text))
            return None
        if unit and not unit_of(unit):
            self.refuse(position, say("sheets.not_a_unit", heading=heading.text, unit=unit))
            return None
        return unit if takes_unit(self.kind, field) else None

    def leave_out(self, position: int, heading: Heading, cells: Sequence[str]) -> None:
        """A column is ignored, and named, unless its heading suggests that it was meant to be read."""
        present, refusal = self.header.fields, refusal_of(self.kind, heading.name)
        fault = self.grid.faults.get((self.header.row, position))
        if not heading.text:
            if _has_values(cells):
                self.findings.ignored.append(f"[{column_letters(position)}]")
        elif fault and heading.text.startswith(("=", "#")):
            self.refuse(position, fault)
        elif refusal and not present.issuperset(refusal.instead):
            self.refuse(position, refusal.cause)
        elif not refusal and (field := near_miss(self.kind, heading, present)):
            self.refuse(position, say("sheets.near_miss", heading=heading.text, known=FIELDS[self.kind][field].title))
        elif not refusal and is_other_load(self.kind, heading):
            total = FIELDS[self.kind][PERMANENT_LOAD[self.kind]].title
            self.refuse(position, say("sheets.other_load", heading=heading.text, total=total))
        else:
            self.findings.ignored.append(heading.text)

    def refuse(self, position: int, cause: Text) -> None:
        self.findings.refuse(cause, self.grid.place(self.header.row, position))

    def without(self, field: str, bad: dict[int, Text]) -> Sequence[Any]:
        """A column's cells, with the bad ones reported and taken out."""
        if not bad and self.grid.separator:
            return self.columns[field].cells
        cells: list[Any] = list(map(str, self.columns[field].cells))  # Stored numbers become plain text.
        for member, cause in sorted(bad.items()):
            name = None if field == "id" else self.columns["id"].cells[member].strip()[:60]
            self.findings.refuse(cause, self.locate(member, field), name, field)
            cells[member] = REFUSED
        return cells

    def note_hidden(self) -> None:
        rows = sorted(self.grid.hidden_rows.intersection(self.rows)) if self.grid.hidden_rows else []
        columns = sorted(self.grid.hidden_columns.intersection(column.position for column in self.columns.values()))
        self.findings.note(self.grid, "sheets.hidden_rows", [row + 1 for row in rows])
        self.findings.note(self.grid, "sheets.hidden_columns", list(map(column_letters, columns)))


def _has_values(cells: Sequence[str]) -> bool:
    return bool("".join(cells).strip())
