"""Finding a table's header: one row, or two with groups above, and perhaps a row of units."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from ...model.fields import FIELDS, SECTIONS
from ...model.vocabulary import figure_of, key_of
from .bar_parts import with_bare_parts
from .grid import Grid
from .headings import (
    DASHES,
    Heading,
    count_headings,
    read_heading,
    split_unit,
    type_of,
    unbracketed,
    unit_of,
)
from .kinds import is_table_of, key_field, kind_named
from .point_parts import with_whole_points
from .telltales import holds_data
from .words import holds_one_of, is_one_of

SEARCHED_ROWS = 60
NUMBER = re.compile(r"[-+]?[\d.,]*\d")
_QUANTITY = re.compile(r"[a-z][a-z0-9_]*")
_TITLE_KEYS = ("name", "designer", "reviewer", "client")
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
        return [heading.field for heading in self.headings].index(key_field(self.kind))

    @property
    def has_measures(self) -> bool:
        return any(type_of(self.kind, field) not in ("text", "word", "flag") for field in self.fields)


def first_rows(grid: Grid) -> list[int]:
    """The rows, not blank, in which a header is looked for."""
    return list(islice((row for row, cells in enumerate(grid.rows) if "".join(cells).strip()), SEARCHED_ROWS))


def find_header(grid: Grid, likely: str | None) -> Header | None:
    """The first header. A title block ("Nome: …, Pavimento: …") names no measure, and yields to one that does."""
    weak = None
    for row in first_rows(grid):
        header = header_at(grid, row, likely)
        if header and header.has_measures:
            return header
        weak = weak or header
    return weak


def header_at(grid: Grid, row: int, likely: str | None) -> Header | None:
    """The header that starts on this row, if one does. Of several kinds that fit, a caption or `likely` picks one."""
    cells = _cells(grid, row)
    if not any(cells) or _has_numbers(cells):
        return None
    caption = [cell for cell in _cells(grid, row - 1, merged=False) if cell] if row else []
    likely = (kind_named(caption[0]) if len(caption) == 1 else None) or likely
    options = []
    for kind in sorted(SECTIONS, key=lambda kind: kind != likely):
        single = Header(kind, row, row, row + 1, tuple(read_heading(kind, cell) for cell in cells))
        below = _cells(grid, row + 1)
        if any(below) and not _has_numbers(below) and not _is_units(single, below) and not _is_title(grid, row):
            options.append(Header(kind, row, row + 1, row + 2, _paired(grid, row, kind)))
        options.append(single)
    usable = [header for header in options if is_table_of(header.kind, header.fields)]
    if not usable:
        return None
    header = max(usable, key=lambda header: len(header.fields))
    header = replace(header, headings=with_bare_parts(with_whole_points(header.headings)))
    if not is_table_of(header.kind, header.fields):
        return None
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
    return numbers > 0 and count_headings(cells, tuple(SECTIONS)) <= numbers + 1


def _is_title(grid: Grid, row: int) -> bool:
    """One text that starts where the table does, and so stands over all of it; or keys with their values."""
    filled = [column for column, cell in enumerate(grid.rows[row]) if cell.strip()]
    if len(filled) == 1 and not any(grid.text(row + 1, column) for column in range(filled[0])):
        return True
    key, colon, _ = grid.text(row, filled[0]).partition(":")
    valued = colon or (filled[0] + 1 in filled and grid.text(row + 1, filled[0]))
    names_project = valued and key_of("project", key) in _TITLE_KEYS and not read_heading("slab", key).field
    return bool(names_project) or any(map(holds_data, grid.rows[row]))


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
        elif (joined := read_heading(kind, f"{split_unit(group)[0]} {below}")).part:
            headings.append(joined)
        elif above and unit_of(below) and not read_heading(kind, below).field:
            headings.append(read_heading(kind, f"{above} ({unbracketed(below)})"))
        else:
            headings.append(replace(_in_group(kind, group, below), group=group))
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
    if (alone.field or "").startswith("top") and holds_one_of("top_bars", name) and not holds_one_of("required", name):
        qualified = False
    if joined.field in FIELDS[kind] or qualified:
        unknown_bars = not joined.field and not holds_one_of("required", name) and alone.field not in _SPANS
        heading = replace(joined, doubt="sheets.qualified_bars") if unknown_bars else joined
    elif alone.field:
        heading = alone
    elif figure:
        heading = replace(joined, field=figure, unit=alone.unit)
    else:
        return replace(alone, text=joined.text)
    unit, field = unit_of(group_unit or ""), FIELDS[kind].get(heading.field or "")
    fits = unit and (field is None or field.type == "bars" or field.unit.dimension == unit.dimension)
    return replace(heading, unit=group_unit) if fits and not heading.unit else heading
