"""Sheets with a column for each member and a row for each field."""

from itertools import zip_longest

from ...model.vocabulary import key_label
from .grid import Area, Grid
from .header import first_rows
from .headings import count_headings, read_heading
from .kinds import SPANNING, kind_named

_TELLING_HEADINGS = 4


def turned(grid: Grid) -> tuple[Grid, list[int]] | None:
    """The sheet with its members as rows, and the rows of the original that are titles above them."""
    rows = first_rows(grid)
    leading = {row: next(at for at, cell in enumerate(grid.rows[row]) if cell.strip()) for row in rows}
    for column in sorted(set(leading.values()))[:3]:
        labelled = [row for row in rows if any(map(str.strip, grid.rows[row][column + 1 :]))]
        if count_headings([grid.text(row, column) for row in labelled]) >= _TELLING_HEADINGS:
            names = _row_of_names(grid, labelled, column)
            return None if names is None else (_turn(grid, names, column), [row for row in rows if row < names])
    return None


def _row_of_names(grid: Grid, rows: list[int], column: int) -> int | None:
    """The row labelled as ids or, failing that, the one just above the first field."""
    fields = {row: {read_heading(kind, grid.text(row, column)).field for kind in SPANNING} - {None} for row in rows}
    if named := [row for row in rows if "id" in fields[row]]:
        return named[-1] if len(named) == 2 and not _has_digits(grid, named[0], column) else named[0]
    above = rows[: next(at for at, row in enumerate(rows) if fields[row])][-1:]
    if not above or not _has_digits(grid, above[0], column):
        return None
    return None if any(cell.strip()[:1].isdigit() for cell in grid.rows[above[0]]) else above[0]


def _has_digits(grid: Grid, row: int, column: int) -> bool:
    return any(map(str.isdigit, "".join(grid.rows[row][column + 1 :])))


def _turn(grid: Grid, names: int, column: int) -> Grid:
    kept = [cells if row >= names else [] for row, cells in enumerate(grid.rows)]
    other = Grid(
        grid.name,
        [list(cells) for cells in zip_longest(*kept, fillvalue="")],
        {(across, down): fault for (down, across), fault in grid.faults.items()},
        [Area(area.columns, area.rows) for area in grid.merged if area.rows.start >= names],
        grid.hidden,
        grid.hidden_columns,
        grid.hidden_rows,
        grid.separator,
        {(across, down) for down, across in grid.struck},
        turned=True,
    )
    corner = other.text(column, names)
    if not any(read_heading(kind, corner).field == "id" for kind in SPANNING):
        kind = kind_named(grid.name or "")
        other.put(column, names, key_label("sections", f"{kind}s").en if kind in SPANNING else "id")
    return other
