"""A sheet with no table to read. One that seems to hold members or loads is never passed over in silence."""

from collections.abc import Collection

from ...base.text import say
from ...model.fields import SECTIONS
from ...model.vocabulary import fold, key_of
from .findings import Findings
from .grid import Grid
from .header import first_rows
from .headings import count_headings, read_heading
from .kinds import SPANNING, kind_named
from .telltales import holds_bars, holds_data, is_member_name, names_load_unit

TELLING_HEADINGS = 3
_SEARCHED_TEXTS = 20_000
_SECTIONS = [SECTIONS[kind] for kind in SPANNING]


def leave_unread(grid: Grid, known: Collection[str], findings: Findings) -> None:
    """`known` holds the folded ids of the members that were read."""
    if fault := fault_of_layout(grid):
        findings.refuse(say(fault[0]), grid.place(fault[1]))
    elif grid.name is None or key_of("sections", grid.name) in _SECTIONS:
        findings.refuse(say("sheets.no_header"), grid.place())
    elif sign := _sign_of_data(grid, known):
        findings.leave_unused(say("sheets.unused_sheet", text=sign[:60]), grid.place())
    else:
        findings.note(grid, "sheets.not_read")


def fault_of_layout(grid: Grid) -> tuple[str, int | None] | None:
    for row in first_rows(grid):
        if count_headings(grid.rows[row]) >= TELLING_HEADINGS and not numbers_in(grid, row):
            return "sheets.no_id", row
    leading = _leading_cells(grid)
    names_members = any(fold(key) == "id" or key_of("sections", key) in _SECTIONS for key in leading)
    return ("sheets.transposed", None) if names_members and count_headings(leading) > TELLING_HEADINGS else None


def numbers_in(grid: Grid, row: int) -> int:
    return sum(cell[:1].isdigit() for cells in grid.rows[row : row + 1] for cell in cells)


def _leading_cells(grid: Grid) -> list[str]:
    filled = [[cell for cell in grid.rows[row] if cell.strip()] for row in first_rows(grid)]
    return [cells[0] for cells in filled if len(cells) > 1]


def _sign_of_data(grid: Grid, known: Collection[str]) -> str | None:
    """A member that no table has, a member beside loads or bars, a span, or a load. Not a summary of quantities."""
    cells = dict.fromkeys(cell.strip() for cells in grid.rows for cell in cells)
    if not any(character.isdigit() for cell in cells for character in cell[:20]):
        return None
    texts = [cell for cell in cells if any(map(str.isalpha, cell))][:_SEARCHED_TEXTS]
    names = [text for text in texts if is_member_name(text)] if any(cell[:1].isdigit() for cell in cells) else []
    signs = [name for name in names if fold(name) not in known]
    if names:
        signs += [text for text in texts if names_load_unit(text) or holds_bars(text)]
    fields = {read_heading(kind, text).field: text for text in texts[:500] for kind in SPANNING}
    if len(fields) > TELLING_HEADINGS:
        signs += [fields[span] for span in ("lx", "ly", "span") if span in fields]
    # A sheet named for the loads shows how those in the tables were summed.
    if kind_named(grid.name or "") != "load":
        rows = (" ".join(grid.rows[row]).strip() for row in first_rows(grid))
        signs += [text for text in (*texts, *rows) if holds_data(text)]
    return next(iter(signs), None)
