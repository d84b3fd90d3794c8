"""The text around tables: titles, captions and footnotes. Its units are used, and its loads and bars are not lost."""

from collections.abc import Sequence

from ...base.text import say
from .body import Body
from .findings import Findings
from .grid import Grid
from .headings import is_remark
from .stated_units import StatedUnit, stated_units
from .telltales import holds_data, is_member_row
from .words import starts_with_one_of

Levels = list[list[StatedUnit]]
"""What is stated for one table: by its own captions, then for the whole sheet."""


def read_captions(
    original: Grid, titles: Sequence[int], grid: Grid, bodies: Sequence[Body], findings: Findings
) -> list[Levels]:
    of_sheet = list(stated_units(original.name or "", original.place()))
    for row in titles:
        of_sheet += _read_row(original, row, findings)
    own: list[list[StatedUnit]] = [[] for _ in bodies]
    for number, body in enumerate(bodies):
        if body.header.first < body.header.row:
            _guard(grid, body.header.first, findings)
        for row in body.asides:
            between_members = bool(body.rows) and body.rows[0] < row < body.rows[-1]
            stated = _read_row(grid, row, findings, sure=not between_members)
            if is_remark(_text(grid, row)) and not between_members:
                of_sheet += stated
            else:
                heads_the_next = number + 1 < len(bodies) and (not body.rows or row > body.rows[-1])
                own[number + heads_the_next] += stated
    return [[stated, of_sheet] for stated in own]


def _read_row(grid: Grid, row: int, findings: Findings, sure: bool = True) -> list[StatedUnit]:
    text = _text(grid, row)
    if text.startswith("#") or starts_with_one_of("totals", text):
        return []
    _guard(grid, row, findings)
    return list(stated_units(text, grid.place(row), sure))


def _guard(grid: Grid, row: int, findings: Findings) -> None:
    text = _text(grid, row)
    if holds_data(text) or is_member_row(grid.rows[row]):
        telling = next((cell for cell in grid.rows[row] if holds_data(cell)), text)
        findings.leave_unused(say("sheets.unused_text", text=telling.strip()[:80]), grid.place(row))


def _text(grid: Grid, row: int) -> str:
    return " ".join(filter(None, map(str.strip, grid.rows[row])))
