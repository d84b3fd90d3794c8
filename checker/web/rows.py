"""The rows of a design as it was read. The page names a member by its row, which even one with a bad id has."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..model.cells.numbers import is_blank
from ..model.raw import REFUSED, RawDesign, RawTable
from ..model.vocabulary import fold


class Row(NamedTuple):
    table: int
    number: int

    @property
    def key(self) -> str:
        return f"{self.table}-{self.number}"


class Rows:
    def __init__(self, raw: RawDesign) -> None:
        self._tables = raw.tables
        self._columns = [{column.field: column for column in table.columns} for table in raw.tables]
        self._named: dict[tuple[str, str], list[Row]] = {}
        for row in self:
            self._named.setdefault((self.kind(row), self.text(row, "id")), []).append(row)

    def __iter__(self) -> Iterator[Row]:
        return (Row(at, number) for at, table in enumerate(self._tables) for number in range(table.size))

    def of_key(self, key: str) -> Row:
        """Raises KeyError for a key that is no row's."""
        table, _, number = key.partition("-")
        if not (table.isdecimal() and number.isdecimal() and int(table) < len(self._tables)):
            raise KeyError(key)
        if int(number) >= self._tables[int(table)].size:
            raise KeyError(key)
        return Row(int(table), int(number))

    def find(self, kind: str, name: str, floor: str | None) -> Row | None:
        """A row with no floor of its own may have the default one."""
        rows = self._named.get((kind, name), [])
        floors = {self.text(row, "floor"): row for row in rows}
        alike = (row for own, row in floors.items() if own and fold(own) == fold(floor or ""))
        return floors.get(floor or "") or next(alike, None) or floors.get("")

    def table(self, row: Row) -> RawTable:
        return self._tables[row.table]

    def kind(self, row: Row) -> str:
        return self.table(row).kind

    def unit(self, row: Row, field: str) -> str | None:
        column = self._columns[row.table].get(field)
        return column.unit if column else None

    def text(self, row: Row, field: str) -> str:
        column = self._columns[row.table].get(field)
        return _text(column.cells[row.number]) if column else ""

    def label(self, row: Row) -> str:
        return "/".join(filter(None, [self.text(row, "floor"), self.text(row, "id") or self.text(row, "slabs")]))


def _text(cell: Any) -> str:
    if is_blank(cell) or cell is REFUSED:
        return ""
    if isinstance(cell, list | tuple):
        return ", ".join(f"({_text(item)})" if isinstance(item, list | tuple) else _text(item) for item in cell)
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
