"""A workbook with one sheet for each floor."""

from collections.abc import Sequence
from dataclasses import replace

from ...model.raw import RawColumn, RawTable
from ...model.vocabulary import fold, key_of
from .findings import Findings
from .grid import Grid
from .words import words_of


def with_floors(tables: Sequence[tuple[Grid, RawTable]], findings: Findings) -> list[RawTable]:
    """Where ids repeat between sheets that state no floor, each sheet's name is its floor."""
    floorless = [(grid, table) for grid, table in tables if grid.name and not _cells(table, "floor")]
    if len({grid.name for grid, _ in floorless}) < 2 or not _ids_repeat(floorless):
        return [table for _, table in tables]
    named = {}
    for grid, table in floorless:
        if floor := _floor_in(grid.name or ""):
            others = [column for column in table.columns if column.field != "floor"]
            named[id(table)] = replace(table, columns=[*others, RawColumn("floor", [floor] * table.size)])
            findings.note(grid, "sheets.floor_from_name", [floor])
    return [named.get(id(table), table) for _, table in tables]


def _cells(table: RawTable, field: str) -> list[str]:
    cells = (cell for column in table.columns if column.field == field for cell in column.cells)
    return [cell.strip() for cell in cells if isinstance(cell, str) and cell.strip()]


def _ids_repeat(tables: Sequence[tuple[Grid, RawTable]]) -> bool:
    homes: dict[tuple[str, str], str | None] = {}
    return any(
        homes.setdefault((table.kind, name.casefold()), grid.name) != grid.name
        for grid, table in tables
        for name in _cells(table, "id")
    )


def _floor_in(name: str) -> str:
    """The same for "Lajes do Térreo" and "Vigas - Térreo"."""
    words = [word for word in name.replace("_", " ").split() if not key_of("sections", word)]
    while words and fold(words[0]) in ("", *words_of("links")):
        del words[0]
    return " ".join(words).strip(" -–()")
