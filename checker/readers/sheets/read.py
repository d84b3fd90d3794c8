"""A spreadsheet as a raw design: what each sheet is for, and what was left unread."""

import hashlib
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...base.errors import BadValueError, InputError
from ...base.files import read_bytes
from ...base.text import say
from ...model.fields import SECTIONS
from ...model.raw import RawDesign, RawTable
from ...model.vocabulary import fold
from .body import Body, split_tables, spread_merged
from .captions import read_captions
from .carried import take_carried
from .findings import Findings
from .floors import with_floors
from .formats import read_grids
from .grid import Grid
from .header import Header, find_header, first_rows
from .headings import count_headings
from .kinds import PUNCHING_FIELDS, SPANNING, kind_named
from .limits import MAX_FILE_BYTES
from .second_look import holds_points
from .settings import Settings, looks_like_settings, section_named
from .table import read_table
from .transposed import turned
from .unread_sheets import TELLING_HEADINGS, fault_of_layout, leave_unread, numbers_in
from .words import starts_with_one_of


@dataclass(frozen=True)
class _Sheet:
    """`grid` has the members as rows. `titles` are the rows above them in `original`, which may be the same."""

    original: Grid
    grid: Grid
    titles: list[int]
    bodies: list[Body]


def read_sheets(path: Path, overlay: bool = False) -> RawDesign:
    """Faults of single cells come back in `problems`; a file with no table to read raises InputError.

    An `overlay` adds to a plan that lies in another file, and may hold defaults alone.
    """
    content = read_bytes(path, MAX_FILE_BYTES)
    findings = Findings(str(path))
    settings = Settings(findings)
    sheets: list[_Sheet] = []
    imported = False
    for grid in read_grids(content, findings.file, partial(count_headings, kinds=tuple(SECTIONS))):
        imported |= take_carried(grid, findings)
        try:
            sheets += filter(None, [_lay_out(grid, settings, findings)])
        except BadValueError as error:
            findings.refuse(error.cause, grid.place())
    tables = _read_tables(sheets, overlay or any(map(_is_plan, sheets)), settings, findings)
    if not any(table.size for table in tables) and not (overlay and any(settings.values.values())):
        if not findings.problems:
            findings.refuse(say("sheets.no_rows" if tables else "sheets.no_header"), None)
        raise InputError(findings.problems)
    tables = [table for table in tables if table.size]
    return RawDesign(
        file=findings.file,
        sha256=hashlib.sha256(content).hexdigest(),
        tables=tables,
        project=settings.title_block | settings.values["project"],
        standards=settings.values["standards"],
        prices=settings.values["prices"],
        defaults=settings.defaults(overlay or any(table.kind == "column" for table in tables)),
        ignored_columns=list(dict.fromkeys(findings.ignored)),
        notes=list(dict.fromkeys(findings.notes)),
        problems=findings.problems,
        locate=settings.locate,
        unused=list(dict.fromkeys(findings.unused)),
        tolerant=imported,
    )


def _lay_out(grid: Grid, settings: Settings, findings: Findings) -> _Sheet | None:
    """A sheet's tables, if any. None for a sheet that is done with: blank, marked with #, or of keys and values."""
    name = grid.name or ""
    if not first_rows(grid):
        return None
    if name.startswith("#"):
        # A sheet of help would put the same note in every report.
        if find_header(grid, None) or looks_like_settings(grid):
            findings.note(grid, "sheets.not_read")
        return None
    header = find_header(grid, kind_named(name))
    if _is_of_other_members(name) and not (header and header.kind == "column"):
        return _Sheet(grid, grid, [], [])
    other = None if (header and header.has_measures) or section_named(name) else turned(grid)
    if other and (across := find_header(other[0], kind_named(name))) and across.has_measures:
        return _sheet(grid, other[0], other[1], across, findings)
    # On the project's sheet, "Nome" beside a name such as "Pavimento" only looks like a header.
    if header and not (section_named(name) and len(header.headings) == 2 and looks_like_settings(grid)):
        return _sheet(grid, grid, [row for row in first_rows(grid) if row < header.first], header, findings)
    if grid.name is None or not (section_named(name) or looks_like_settings(grid)) or fault_of_layout(grid):
        return _Sheet(grid, grid, [], [])
    settings.read(grid)
    if not section_named(name):
        findings.note(grid, "sheets.read_as_settings")
    if grid.hidden:
        findings.note(grid, "sheets.hidden_sheet")
    return None


def _is_of_other_members(name: str) -> bool:
    return starts_with_one_of("other_members", name) and kind_named(name) not in SPANNING


def _sheet(original: Grid, grid: Grid, titles: list[int], header: Header, findings: Findings) -> _Sheet:
    for row in titles if header.kind in SPANNING else ():
        if count_headings(original.rows[row]) > TELLING_HEADINGS and numbers_in(original, row + 1) > TELLING_HEADINGS:
            findings.refuse(say("sheets.no_id"), original.place(row))
    bodies = list(split_tables(grid, header, findings))
    if grid.merged:
        spread_merged(grid, {row for body in bodies for row in body.rows})
    return _Sheet(original, grid, titles, bodies)


def _is_plan(sheet: _Sheet) -> bool:
    return any(
        heading.part or holds_points([sheet.grid.text(row, position) for row in body.rows])
        for body in sheet.bodies
        for position, heading in enumerate(body.header.headings)
        if heading.field in ("outline", "start") and body.header.kind in SPANNING
    )


def _read_tables(sheets: list[_Sheet], in_plan: bool, settings: Settings, findings: Findings) -> list[RawTable]:
    found: list[tuple[Grid, RawTable]] = []
    unread = []
    for sheet in sheets:
        bodies = [body for body in sheet.bodies if in_plan or not _lists_columns_alone(body)]
        if not bodies:
            unread.append(sheet)
            continue
        if len(bodies) < len(sheet.bodies):
            findings.note(sheet.grid, "sheets.columns_not_read")
        settings.read_title_block(sheet.original, sheet.titles)
        stated = read_captions(sheet.original, sheet.titles, sheet.grid, bodies, findings)
        for body, units in zip(bodies, stated, strict=True):
            found.append((sheet.grid, read_table(sheet.grid, body, units, in_plan, findings)))
        if sheet.grid.hidden:
            findings.note(sheet.grid, "sheets.hidden_sheet")
    ids = (cell for _, table in found for column in table.columns if column.field == "id" for cell in column.cells)
    known = {fold(cell) for cell in ids if isinstance(cell, str)} if unread else set()
    for sheet in unread:
        name = sheet.original.name or ""
        if in_plan and kind_named(name) not in (None, *SPANNING):
            findings.leave_unused(say("sheets.unused_plan_sheet"), sheet.original.place())
        elif sheet.bodies or _is_of_other_members(name):
            findings.note(sheet.original, "sheets.not_read")
        else:
            leave_unread(sheet.original, known, findings)
    return with_floors(found, findings)


def _lists_columns_alone(body: Body) -> bool:
    """Outside a plan, columns are read only for their punching."""
    return body.header.kind == "column" and bool(body.rows) and body.header.fields.isdisjoint(PUNCHING_FIELDS)
