"""Finding a table's header: one row, or two with groups above, and perhaps a row of units."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from ...model.fields import FIELDS, KINDS
from ...model.vocabulary import figure_of
from .grid import Grid
from .headings import DASHES, Heading, count_headings, read_heading, split_unit, type_of, unbracketed, unit_of
from .words import holds_one_of, is_one_of

SEARCHED_ROWS = 60
NUMBER = re.compile(r"[-+]?[\d.,]*\d")
_QUANTITY = re.compile(r"[a-z][a-z0-9_]*")
_SPANS = ("lx", "ly")


@dataclass(frozen=True)
class Header:
    """It takes the rows from `first` to just before `end`. The names are on `row`; `units` are the row below them."""

    kind: str
    first: int
    row: int
    end: int
    headings: tuple[Heading, ...]
    units: tuple[str, ...] = ()

    @property
    def fields(self) -> set[str]:
        return {heading.field for heading in self.headings if heading.field}

    @property
    def id_column(self) -> int:
        return [heading.field for heading in self.headings].index("id")


def first_rows(grid: Grid) -> list[int]:
    """The rows, not blank, in which a header is looked for."""
    return list(islice((row for row, cells in enumerate(grid.rows) if "".join(cells).strip()), SEARCHED_ROWS))


def find_header(grid: Grid, likely: str | None) -> Header | None:
    """The first header. A title block ("Nome: …, Pavimento: …") names no measure, and yields to one that does."""
    weak = None
    for row in first_rows(grid):
        header = header_at(grid, row, likely)
        if header and any(type_of(header.kind, field) in ("number", "bars", "support") for field in header.fields):
            return header
        weak = weak or header
    return weak


def header_at(grid: Grid, row: int, likely: str | None) -> Header | None:
    """The header that starts on this row, if one does. Where both kinds of member fit, it is of the `likely` one."""
    cells = _cells(grid, row)
    if not any(cells) or _has_numbers(cells):
        return None
    options = []
    for kind in sorted(KINDS, key=lambda kind: kind != likely):
        single = Header(kind, row, row, row + 1, tuple(read_heading(kind, cell) for cell in cells))
        below = _cells(grid, row + 1)
        if any(below) and not _has_numbers(below) and not _is_units(single, below) and not _is_title(grid, row):
            options.append(Header(kind, row, row + 1, row + 2, _paired(grid, row, kind)))
        options.append(single)
    usable = [header for header in options if "id" in header.fields and len(header.fields) > 1]
    if not usable:
        return None
    header = max(usable, key=lambda header: len(header.fields))
    units = _cells(grid, header.end, merged=False)
    if _is_units(header, units):
        return replace(header, end=header.end + 1, units=tuple(unbracketed(unit).strip(DASHES) for unit in units))
    return header


def _cells(grid: Grid, row: int, merged: bool = True) -> list[str]:
    """A row, with the text of cells that are merged across in each of their columns."""
    cells = [cell.strip() for cell in grid.rows[row]] if row < len(grid.rows) else []
    for columns in grid.merged_across.get(row, ()) if merged else ():
        width = max(len(cells), len(grid.rows[row + 1]) if row + 1 < len(grid.rows) else 0)
        cells += [""] * (width - len(cells))
        for column in range(width)[columns.start + 1 : columns.stop]:
            cells[column] = cells[columns.start]
    return cells


def _has_numbers(cells: list[str]) -> bool:
    """A heading may be a number, as the 1 and 2 of a beam's ends are, but a row of data has more than names."""
    numbers = sum(1 for cell in cells if NUMBER.fullmatch(cell))
    return numbers > 0 and count_headings(cells) <= numbers + 1


def _is_title(grid: Grid, row: int) -> bool:
    """One text that starts where the table does, and so stands over all of it."""
    filled = [column for column, cell in enumerate(grid.rows[row]) if cell.strip()]
    return len(filled) == 1 and not any(grid.text(row + 1, column) for column in range(filled[0]))


def _is_units(header: Header, cells: list[str]) -> bool:
    under = [(heading.field, cell) for heading, cell in zip(header.headings, cells, strict=False) if heading.field]
    worded = [(field, cell) for field, cell in under if unbracketed(cell).strip(DASHES)]
    if any(field == "id" and not is_one_of("units", cell) for field, cell in worded):
        return False
    measures = [cell for field, cell in worded if type_of(header.kind, field) == "number"]
    if not measures:
        return any(cell for _, cell in under) and all(field == "id" or unit_of(cell) for field, cell in worded)
    return any(map(unit_of, measures)) and not any(cell[0].isdigit() for cell in measures)


def _paired(grid: Grid, row: int, kind: str) -> tuple[Heading, ...]:
    upper, lower = _cells(grid, row), _cells(grid, row + 1)
    width = max(len(upper), len(lower))
    headings, group = [], ""
    for above, below in zip(upper + [""] * (width - len(upper)), lower + [""] * (width - len(lower)), strict=True):
        # Where nothing is merged, as in a CSV, a group runs on until the next one.
        group = above or ("" if row in grid.merged_across else group)
        if not below.strip(DASHES):
            headings.append(read_heading(kind, above))
            group = ""
        elif above and unit_of(below) and not read_heading(kind, below).field:
            headings.append(read_heading(kind, f"{above} ({unbracketed(below)})"))
        else:
            headings.append(_in_group(kind, group, below))
    return tuple(headings)


def _in_group(kind: str, group: str, below: str) -> Heading:
    name, group_unit = split_unit(group)
    alone, joined = read_heading(kind, below), read_heading(kind, f"{name} {below}")
    if not name or alone.field not in (None, *FIELDS[kind]):
        return alone
    figure = (
        _QUANTITY.fullmatch(alone.name) and not is_one_of("plain_groups", name) and figure_of(f"{name}: {alone.name}")
    )
    qualified = holds_one_of("qualifiers", name) and (alone.field in _SPANS or type_of(kind, alone.field) == "bars")
    if joined.field in FIELDS[kind] or qualified:
        heading = joined
    elif alone.field:
        heading = alone
    elif figure:
        heading = replace(joined, field=figure, unit=alone.unit)
    else:
        return replace(alone, text=joined.text)
    unit, field = unit_of(group_unit or ""), FIELDS[kind].get(heading.field or "")
    fits = unit and (field is None or field.type == "bars" or field.unit.dimension == unit.dimension)
    return replace(heading, unit=group_unit) if fits and not heading.unit else heading
