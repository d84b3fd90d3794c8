"""Boxes sorted into square cells. It finds those near many points several times as fast as a tree of shapes."""

import numpy as np

from .arrays import expanded
from .outputs import Floats, Ints

_SHIFT = 0.37  # of a cell, so that a lattice's lines do not run along the cells' sides


class BoxGrid:
    def __init__(self, low: Floats, high: Floats, size: float) -> None:
        self._size, self._low, self._high = size, low, high
        first, last = self._cells(low), self._cells(high)
        across = last - first + 1
        box, place = expanded(across.prod(axis=1))
        keys = _keys(first[box] + np.column_stack(np.divmod(place, across[box, 1])))
        order = np.argsort(keys, kind="stable")
        self._keys, self._boxes = keys[order], box[order]

    def holding(self, points: Floats) -> tuple[Ints, Ints]:
        """Each pair of a point and a box that holds it."""
        keys = _keys(self._cells(points))
        start, end = self._keys.searchsorted(keys, "left"), self._keys.searchsorted(keys, "right")
        point, place = expanded(end - start)
        box = self._boxes[start[point] + place]
        for axis in (0, 1):
            at = points[:, axis][point]
            within = (self._low[:, axis][box] <= at) & (at <= self._high[:, axis][box])
            point, box = point[within], box[within]
        return point, box

    def _cells(self, points: Floats) -> Ints:
        return np.floor(points / self._size + _SHIFT).astype(np.int64)


def _keys(cells: Ints) -> Ints:
    return np.asarray((cells[:, 0] << 32) + cells[:, 1])
