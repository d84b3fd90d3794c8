"""A field of all the members of one kind, held as its distinct values and an index into them."""

from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.text import Text
from ..raw import REFUSED
from .numbers import is_blank
from .values import Adapter, validate_cells

UNKNOWN, BAD = 0, 1
_FIRST_VALUE = 2
_PLAIN_TYPES = {str, float, int, type(None), type(REFUSED)}


class CellColumn:
    """Row `i` holds `values[slots[i]]`, written as `cells[slots[i]]`. Slots UNKNOWN and BAD hold None.

    `sources` has the slots that were filled from outside the member, each with the place where it was written.
    """

    def __init__(self, size: int) -> None:
        self.slots: Ints = np.zeros(size, dtype=np.intp)
        self.values: list[Any] = [None] * _FIRST_VALUE
        self.cells: list[Any] = [None] * _FIRST_VALUE
        self.sources: dict[int, Text | None] = {}

    @property
    def known(self) -> Mask:
        return self.slots >= _FIRST_VALUE

    @property
    def blank(self) -> Mask:
        return np.asarray(self.slots == UNKNOWN)

    @property
    def refused(self) -> Mask:
        return np.asarray(self.slots == BAD)

    @property
    def inherited(self) -> Mask:
        return np.isin(self.slots, list(self.sources)) if self.sources else np.zeros(self.slots.size, dtype=bool)

    def value(self, row: int) -> Any:
        return self.values[self.slots[row]]

    def cell(self, row: int) -> Any:
        return self.cells[self.slots[row]]

    def tolist(self) -> list[Any]:
        return [self.values[slot] for slot in self.slots.tolist()]

    def map(self, read: Callable[[Any], float] = float) -> Floats:
        """Apply `read` once to each distinct value; NaN where there is none."""
        answers = [np.nan if value is None else read(value) for value in self.values]
        return np.array(answers, dtype=np.float64)[self.slots]

    def where(self, holds: Callable[[Any], bool]) -> Mask:
        return np.asarray(self.map(holds) == 1)

    def put(self, rows: Mask | Ints | int, value: Any, cell: Any) -> int:
        """Give some rows a new value, and return its slot."""
        self.values.append(value)
        self.cells.append(cell)
        self.slots[rows] = len(self.values) - 1
        return len(self.values) - 1

    def read(self, start: int, cells: Sequence[Any], adapter: Adapter) -> dict[int, Text]:
        """Validate each distinct cell of the rows from `start` on. Returns the cause for each row refused."""
        distinct, index = _distinct(cells)
        slots = np.array([BAD if cell is REFUSED else UNKNOWN if is_blank(cell) else -1 for cell in distinct], np.intp)
        filled = np.flatnonzero(slots < 0)
        written = [distinct[at] for at in filled.tolist()]
        values, faults = validate_cells(adapter, written)
        slots[filled] = np.arange(len(written)) + len(self.values)
        if faults:
            slots[filled[[value is REFUSED for value in values]]] = BAD
            values = [None if value is REFUSED else value for value in values]
        self.values += values
        self.cells += written
        self.slots[start : start + len(cells)] = slots[index]
        causes = {int(filled[at]): cause for at, cause in faults.items()}
        rows = np.flatnonzero(np.isin(index, list(causes))).tolist() if causes else []
        return {start + row: causes[index[row]] for row in rows}


def _distinct(cells: Sequence[Any]) -> tuple[list[Any], Ints]:
    """The distinct cells, and the position of each cell among them."""
    keys = cells
    if not set(map(type, cells)) <= _PLAIN_TYPES:
        # True equals 1, and a list cannot be a key.
        keys = [cell if type(cell) in _PLAIN_TYPES else (id(cell),) for cell in cells]
    positions = dict(zip(dict.fromkeys(keys), count()))
    index = np.fromiter(map(positions.__getitem__, keys), dtype=np.intp, count=len(keys))
    return list(positions) if keys is cells else list(dict(zip(keys, cells, strict=True)).values()), index
