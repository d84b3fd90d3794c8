"""Nested dissection by coordinates. A floor factorises two or three times as fast as in SuperLU's own order."""

import numpy as np
from scipy import sparse

from .arrays import Sparse
from .outputs import Floats, Ints

_SMALLEST_PART = 24
_OFF_THE_MIDDLE = 1e-3  # m: a row of nodes along a cut stays on one hand of it


def dissected(matrix: Sparse, places: Floats) -> Ints:
    """An order of the unknowns: each part is halved across its length, and what joins the halves comes after both."""
    count = len(places)
    a, b = (each.astype(np.intp) for each in sparse.triu(matrix, 1).coords)
    part, rank, undivided = np.zeros(count, np.intp), np.zeros(count, np.int64), np.ones(count, bool)
    for _ in range(int(np.log2(max(count / _SMALLEST_PART, 1)))):
        size = np.maximum(np.bincount(part, undivided), 1)
        x, y = (each - (np.bincount(part, undivided * each) / size)[part] for each in places.T)
        wide = np.bincount(part, undivided * (x**2 - y**2)) > 0
        beyond = np.where(wide[part], x, y) > _OFF_THE_MIDDLE
        crossing = np.flatnonzero(beyond[a] != beyond[b])
        crossing = crossing[undivided[a[crossing]] & undivided[b[crossing]]]
        joining = np.zeros(count, bool)
        joining[np.where(beyond[a[crossing]], b[crossing], a[crossing])] = True
        rank = 3 * rank + np.where(joining, 2, beyond & undivided)
        undivided &= ~joining
        part = 2 * part + beyond
    return np.lexsort((*places.T, rank))
