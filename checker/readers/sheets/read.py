"""A spreadsheet as a raw design: what each sheet is for, and what was left unread."""

import hashlib
from pathlib import Path

from ...base.errors import BadValueError, InputError
from ...base.files import read_bytes
from ...base.text import say
from ...model.fields import SECTIONS
from ...model.raw import RawDesign, RawTable
from ...model.vocabulary import fold, key_of
from .body import split_tables, spread_merged
from .findings import Findings
from .formats import read_grids
from .grid import Grid
from .header import Header, find_header, first_rows
from .headings import count_headings
from .limits import MAX_FILE_BYTES
from .settings import Settings, kind_named, looks_like_settings, section_named
from .table import read_table
from .words import starts_with_one_of

_TELLING_HEADINGS = 3


def read_sheets(path: Path) -> RawDesign:
    """Faults of single cells come back in `problems`; a file with no table to read raises InputError."""
    content = read_bytes(path, MAX_FILE_BYTES)
    findings = Findings(str(path))
    settings = Settings(findings)
    tables: list[RawTable] = []
    for grid in read_grids(content, findings.file, count_headings):
        try:
            tables += _read_sheet(grid, settings, findings)
        except BadValueError as error:
            findings.refuse(error.cause, grid.place())
    if not any(table.size for table in tables):
        if not findings.problems:
            findings.refuse(say("sheets.no_rows" if tables else "sheets.no_header"), None)
        raise InputError(findings.problems)
    return RawDesign(
        file=findings.file,
        sha256=hashlib.sha256(content).hexdigest(),
        tables=[table for table in tables if table.size],
        project=settings.title_block | settings.values["project"],
        standards=settings.values["standards"],
        prices=settings.values["prices"],
        defaults=settings.values["defaults"],
        ignored_columns=list(dict.fromkeys(findings.ignored)),
        notes=findings.notes,
        problems=findings.problems,
        locate=settings.locate,
    )


def _read_sheet(grid: Grid, settings: Settings, findings: Findings) -> list[RawTable]:
    name, tables = grid.name or "", []
    if not first_rows(grid):
        return []
    if name.startswith("#") or (starts_with_one_of("other_members", name) and not kind_named(name)):
        # A sheet of help, marked with #, would put the same note in every report.
        if not name.startswith("#") or find_header(grid, None) or looks_like_settings(grid):
            findings.note(grid, "sheets.not_read")
        return []
    header = find_header(grid, kind_named(name))
    # On the project's sheet, "Nome" beside a name such as "Pavimento" only looks like a header.
    if header and not (section_named(name) and len(header.headings) == 2 and looks_like_settings(grid)):
        tables = _read_members(grid, header, settings, findings)
    elif grid.name is not None and (section_named(name) or looks_like_settings(grid)) and not _fault_of_layout(grid):
        settings.read(grid)
        if not section_named(name):
            findings.note(grid, "sheets.read_as_settings")
    else:
        _leave_unread(grid, findings)
        return []
    if grid.hidden:
        findings.note(grid, "sheets.hidden_sheet")
    return tables


def _read_members(grid: Grid, header: Header, settings: Settings, findings: Findings) -> list[RawTable]:
    above = [row for row in first_rows(grid) if row < header.first]
    for row in above:
        if count_headings(grid.rows[row]) > _TELLING_HEADINGS and _numbers_in(grid, row + 1) > _TELLING_HEADINGS:
            findings.refuse(say("sheets.no_id"), grid.place(row))
    settings.read_title_block(grid, above)
    bodies = list(split_tables(grid, header, findings))
    if grid.merged:
        spread_merged(grid, {row for body in bodies for row in body.rows})
    return [read_table(grid, body, findings) for body in bodies]


def _leave_unread(grid: Grid, findings: Findings) -> None:
    """A sheet that seems to hold members is never passed over."""
    if fault := _fault_of_layout(grid):
        findings.refuse(say(fault[0]), grid.place(fault[1]))
    elif grid.name is None or key_of("sections", grid.name) in SECTIONS.values():
        findings.refuse(say("sheets.no_header"), grid.place())
    else:
        findings.note(grid, "sheets.not_read")


def _fault_of_layout(grid: Grid) -> tuple[str, int | None] | None:
    rows = first_rows(grid)
    for row in rows:
        if count_headings(grid.rows[row]) >= _TELLING_HEADINGS and not _numbers_in(grid, row):
            return "sheets.no_id", row
    filled = [[cell for cell in grid.rows[row] if cell.strip()] for row in rows]
    leading = [cells[0] for cells in filled if len(cells) > 1]
    names_members = any(fold(key) == "id" or key_of("sections", key) in SECTIONS.values() for key in leading)
    return ("sheets.transposed", None) if names_members and count_headings(leading) > _TELLING_HEADINGS else None


def _numbers_in(grid: Grid, row: int) -> int:
    return sum(cell[:1].isdigit() for cells in grid.rows[row : row + 1] for cell in cells)
