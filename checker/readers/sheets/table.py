"""From a header and its rows to a table of raw columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from ...base.text import Text, say
from ...model.fields import FIELDS
from ...model.raw import REFUSED, RawColumn, RawTable
from .bar_parts import Part, joined_bars, same_figures
from .body import Body
from .captions import Levels
from .cells import Decimals, suspect_cells, unescaped, without_dittos
from .findings import Findings
from .grid import Grid
from .headings import Heading, count_headings, read_heading, takes_unit, type_of, unit_of
from .kinds import SPANNING, key_field
from .other_columns import objection_to
from .point_parts import joined_points
from .second_look import reconsidered
from .stated_units import UnclearUnitError, stated_units, unit_for
from .telltales import is_member_name


@dataclass
class _Column:
    position: int
    cells: Sequence[str]
    unit: str | None


def read_table(grid: Grid, body: Body, stated: Levels, in_plan: bool, findings: Findings) -> RawTable:
    return _Table(grid, body, stated, in_plan, findings).read()


class _Table:
    def __init__(self, grid: Grid, body: Body, stated: Levels, in_plan: bool, findings: Findings) -> None:
        self.grid, self.header, self.rows, self.findings = grid, body.header, body.rows, findings
        self.kind, self.stated, self.in_plan = body.header.kind, stated, in_plan
        self.columns: dict[str, _Column] = {}
        self.parts: dict[str, dict[str, Part]] = {}
        self.others: list[tuple[int, Heading, Sequence[str]]] = []

    def read(self) -> RawTable:
        by_column = zip_longest(*map(self.grid.rows.__getitem__, self.rows), fillvalue="")
        for position, (heading, cells) in enumerate(zip_longest(self.header.headings, by_column)):
            self.add(position, heading or Heading("", ""), cells or ("",) * len(self.rows))
        for field, parts in self.parts.items():
            (self.add_point if type_of(self.kind, field) == "position" else self.add_bars)(field, parts)
        self.leave_out_others()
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
            columns.append(RawColumn(field, cells, column.unit or self.stated_unit(field, column)))
        self.findings.note_marks(self.grid, self.rows, [column.position for column in self.columns.values()])
        return RawTable(self.kind, len(self.rows), columns, self.locate)

    def is_number(self, field: str) -> bool:
        return type_of(self.kind, field) in ("number", "load")

    def locate(self, member: int, field: str) -> Text | None:
        column = self.columns.get(field)
        return self.grid.place(self.rows[member], column.position if column else None)

    def add(self, position: int, heading: Heading, cells: Sequence[str]) -> None:
        if not heading.unit and unit_of(below := self.unit_below(position)) and heading.field in (None, "finishes"):
            heading = replace(heading, unit=below)
        if heading.field != key_field(self.kind):
            cells = without_dittos(cells)
        heading = reconsidered(self.header, heading, cells, self.in_plan)
        if heading.field is None:
            self.others.append((position, heading, cells))
            return
        if heading.part:
            part = Part(position, cells, heading.unit or self.unit_below(position) or None)
            if (first := self.parts.setdefault(heading.field, {}).setdefault(heading.part, part)) is not part:
                self.refuse_twice(position, first.position)
            return
        column = _Column(position, unescaped(cells) if self.grid.separator else cells, self.unit(position, heading))
        other = self.columns.setdefault(heading.field, column)
        if other is column or not _has_values(cells) or (other.cells, other.unit) == (column.cells, column.unit):
            return
        if _has_values(other.cells):
            self.refuse_twice(position, other.position)
        else:
            self.columns[heading.field] = column

    def add_point(self, field: str, parts: dict[str, Part]) -> None:
        column = _Column(parts["x"].position, joined_points(parts), None)
        if field not in self.columns or not _has_values(self.columns[field].cells):
            self.columns[field] = column
        elif _has_values(column.cells):
            self.refuse_twice(column.position, self.columns[field].position)

    def add_bars(self, field: str, parts: dict[str, Part]) -> None:
        """Beside a diameter and a spacing, a column of areas is the calculation's, and yields to them."""
        if "diameter" not in parts:
            for position, cells, _ in parts.values():
                self.others.append((position, replace(self.header.headings[position], field=None), cells))
            return
        column, whole = _Column(parts["diameter"].position, joined_bars(parts), None), self.columns.get(field)
        if whole is None or not _has_values(whole.cells):
            self.columns[field] = column
        elif _has_values(column.cells) and whole.unit and "2" in whole.unit.replace("²", "2"):
            self.columns[field] = column
            self.findings.ignored.append(self.header.headings[whole.position].text)
        elif _has_values(column.cells) and not same_figures(whole.cells, column.cells):
            self.findings.leave_unused(self.twice(column.position, whole.position), self.place(column.position))

    def unit_below(self, position: int) -> str:
        return "".join(self.header.units[position : position + 1])

    def unit(self, position: int, heading: Heading) -> str | None:
        """The unit in the heading, or in the row of units."""
        field, unit, below = heading.field or "", heading.unit, self.unit_below(position)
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

    def stated_unit(self, field: str, column: _Column) -> str | None:
        """The unit that the nearest text gives: the column's group, the table's captions, or the sheet's titles."""
        heading = self.header.headings[column.position]
        of_group = list(stated_units(heading.group, self.grid.place(self.header.first)))
        for stated in filter(None, [of_group, *self.stated]):
            try:
                unit = unit_for(self.kind, field, column.cells, stated)
            except UnclearUnitError as error:
                cause = say("sheets.unused_unit", text=error.stated.text[:80], heading=heading.text)
                self.findings.leave_unused(cause, error.stated.place)
                return None
            if unit:
                if (found := unit_of(unit)) and found.factor != FIELDS[self.kind][field].unit.factor:
                    self.findings.note(self.grid, "sheets.unit_from_title", [f"{heading.text} ({found.label})"])
                return unit
        return None

    def leave_out_others(self) -> None:
        """A column is ignored, and named, unless it looks as if it was meant to be read."""
        texts = [heading.text for _, heading, _ in self.others]
        for position, heading, cells in self.others:
            fault = self.grid.faults.get((self.header.row, position))
            if fault and heading.text.startswith(("=", "#")):
                self.refuse(position, fault)
                continue
            objection = objection_to(self.kind, heading, cells, self.columns.keys(), self.in_plan)
            if objection and objection.kind == "refused":
                self.refuse(position, objection.cause)
                continue
            if objection:
                self.findings.leave_unused(objection.cause, self.place(position))
            elif _heads_another_table(heading, cells, texts):
                self.findings.leave_unused(say("sheets.table_beside", heading=heading.text), self.place(position))
            if heading.text or _has_values(cells):
                self.findings.ignored.append(heading.text or f"[{self.grid.column_name(position)}]")

    def place(self, position: int) -> Text | None:
        return self.grid.place(self.header.row, position)

    def refuse(self, position: int, cause: Text) -> None:
        self.findings.refuse(cause, self.place(position))

    def twice(self, position: int, earlier: int) -> Text:
        heading, first = (self.header.headings[at].text for at in (position, earlier))
        return say("sheets.field_twice", heading=heading, first=first, column=self.grid.column_name(earlier))

    def refuse_twice(self, position: int, earlier: int) -> None:
        self.refuse(position, self.twice(position, earlier))

    def without(self, field: str, bad: dict[int, Text]) -> Sequence[Any]:
        """A column's cells, with the bad ones reported and taken out."""
        if not bad and self.grid.separator:
            return self.columns[field].cells
        cells: list[Any] = list(map(str, self.columns[field].cells))  # Stored numbers become plain text.
        for member, cause in sorted(bad.items()):
            name = None if field == "id" else self.columns[key_field(self.kind)].cells[member].strip()[:60]
            self.findings.refuse(cause, self.locate(member, field), name, field)
            cells[member] = REFUSED
        return cells


def _heads_another_table(heading: Heading, cells: Sequence[str], unread: Sequence[str]) -> bool:
    """As a table of beams does that stands beside one of slabs."""
    names = any(read_heading(kind, heading.text).field == "id" for kind in SPANNING)
    return names and any(map(is_member_name, cells)) and count_headings(unread) > 1


def _has_values(cells: Sequence[str]) -> bool:
    return bool("".join(cells).strip())
