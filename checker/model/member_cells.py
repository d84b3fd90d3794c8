"""The members of one kind while they are being validated."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.errors import BadValueError
from ..base.text import Text, say
from .cells.cell_column import BAD, UNKNOWN, CellColumn
from .cells.figures import figure_adapter, figure_name
from .cells.numbers import is_blank
from .cells.values import Adapter, field_adapter
from .design import Figure
from .fields import FIELDS
from .problems import MAX_PROBLEMS, Problems
from .raw import RawColumn, RawTable

Cause = Text | Callable[[int], Text]
"""A cause, or the way to word it for a row."""

_MAX_NAMED = 10


class MemberCells:
    """Columns by field, `given.NAME` or `claims.NAME`. A refused value is held as unknown, but told apart."""

    def __init__(
        self, kind: str, tables: Sequence[RawTable], figures: Mapping[str, Figure], problems: Problems
    ) -> None:
        self.kind = kind
        self.figures = figures
        self.problems = problems
        self.tables = tables
        *self.starts, self.size = accumulate((table.size for table in tables), initial=0)
        self.columns: dict[str, CellColumn] = {}
        self._spellings: dict[tuple[int, str], str] = {}
        # Ids come first, since every other fault names its member.
        columns = [(number, column) for number, table in enumerate(tables) for column in table.columns]
        for number, column in sorted(columns, key=lambda entry: entry[1].field != "id"):
            self._read(number, column)

    def __getitem__(self, name: str) -> CellColumn:
        if name not in self.columns:
            self.columns[name] = CellColumn(self.size)
        return self.columns[name]

    def numbers(self, name: str) -> Floats:
        """A numeric field in base units."""
        return self[name].map() * FIELDS[self.kind][name].unit.factor

    def among(self, name: str, *words: str) -> Mask:
        return self[name].where(lambda value: value in words)

    def adapter(self, field: str, unit: str | None = None) -> tuple[str, Adapter]:
        """The exact name of a field or figure, and the validator of its cells."""
        if field in FIELDS[self.kind]:
            return field, field_adapter(FIELDS[self.kind][field], unit)
        group, _, written = field.partition(".")
        name = figure_name(group, written, self.figures)
        figure = self.figures[name]
        return f"{group}.{figure.key or name}", figure_adapter(group, name, figure.unit, unit)

    def name(self, row: int) -> str | None:
        """A member as messages name it."""
        member, floor = self["id"].value(row), self["floor"].value(row)
        return f"{member} ({floor})" if member and floor else member

    def names(self, rows: Sequence[int]) -> str:
        """The first few of some members, for a note."""
        distinct = sorted(set(rows))
        listed = ", ".join(self.name(row) or "?" for row in distinct[:_MAX_NAMED])
        return f"{listed}…" if len(distinct) > _MAX_NAMED else listed

    def locate(self, row: int, field: str) -> Text | None:
        column = self[field]
        if (slot := int(column.slots[row])) in column.sources:
            return column.sources[slot]
        number = bisect_right(self.starts, row) - 1
        return self.tables[number].locate(row - self.starts[number], self._spellings.get((number, field), field))

    def report(self, rows: Sequence[int], field: str, cause: Cause) -> None:
        for row in rows[:MAX_PROBLEMS]:
            worded = cause if isinstance(cause, Text) else cause(row)
            self.problems.add(worded, self.locate(row, field), self.name(row), field)
        self.problems.unlisted += len(rows[MAX_PROBLEMS:])

    def refuse(self, mask: Mask, field: str, cause: Cause) -> None:
        """Report these values, and keep them from causing further errors."""
        self.report(np.flatnonzero(mask).tolist(), field, cause)
        self[field].slots[mask] = BAD

    def disinherit(self, mask: Mask, field: str) -> Mask:
        """Take a default back from the members that it does not suit. Returns those that state the field."""
        inherited = self[field].inherited
        self[field].slots[mask & inherited] = UNKNOWN
        return mask & ~inherited

    def _read(self, number: int, raw: RawColumn) -> None:
        start, table = self.starts[number], self.tables[number]
        first = next((row for row, cell in enumerate(raw.cells) if not is_blank(cell)), None)
        if first is None:
            return
        try:
            name, adapter = self.adapter(raw.field, raw.unit)
            if (number, name) in self._spellings:
                raise BadValueError(say("model.field_twice", name=name))
        except BadValueError as error:
            self.problems.add(error.cause, table.locate(first, raw.field), self.name(start + first), raw.field)
            if raw.field in FIELDS[self.kind]:
                self[raw.field].slots[start : start + table.size] = BAD
            return
        self._spellings[number, name] = raw.field
        faults = self[name].read(start, raw.cells, adapter)
        self.report(list(faults), name, faults.__getitem__)
