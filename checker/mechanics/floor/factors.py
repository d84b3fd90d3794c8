"""Solves with a symmetric matrix, given as its upper triangle: by CHOLMOD where cvxopt is installed, or by SuperLU."""

from collections.abc import Callable
from itertools import count
from threading import Lock
from typing import Any
from weakref import WeakSet

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .arrays import Sparse
from .outputs import Floats, Ints

_KEPT_ENTRIES = 1_000_000  # of the triangles whose factors SuperLU keeps: about 1.5 GB are reserved for so many

_recent: WeakSet["SuperLu"] = WeakSet()
_clock = count()


class Cholmod:
    """Serves every matrix with the same entries. It holds the factors of the latest, since others' come quickly."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._latest: object = None
        self._lower: Any = None
        self._factors: Any = None

    def solve(self, name: object, upper_of: Callable[[], Sparse], loads: Floats) -> Floats:
        """`name` is one object for each matrix. Raises ImportError, or ArithmeticError for a pivot below zero."""
        from cvxopt import cholmod, matrix, spmatrix

        with self._lock:
            if self._latest is not name:
                upper = upper_of()
                if self._factors is None:
                    rows, columns = (matrix(each.astype(np.int64)) for each in upper.tocoo().coords)
                    self._lower = spmatrix(0.0, columns, rows, upper.shape)
                    self._factors = cholmod.symbolic(self._lower)
                self._latest, self._lower.V = None, matrix(upper.data)
                cholmod.numeric(self._lower, self._factors)
                self._latest = name
            cholmod.solve(self._factors, found := matrix(loads))
        return np.asarray(found).reshape(loads.shape)


class SuperLu:
    """For one matrix. It reserves many times the memory that it fills, so only the latest keep their factors."""

    def __init__(self, order: Ints) -> None:
        """`order` is that in which the unknowns are eliminated."""
        self._order = order
        self._factors: Any = None

    def solve(self, upper_of: Callable[[], Sparse], loads: Floats) -> Floats:
        _recent.discard(self)
        self._used, factors = next(_clock), self._factors
        if factors is None:
            upper = upper_of()
            self._entries = upper.nnz
            self._make_room()
            ordered = (upper + sparse.triu(upper, 1).T)[self._order][:, self._order].tocsc()
            factors = splu(ordered, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})
        self._factors = factors
        _recent.add(self)
        found = np.empty(loads.shape)
        found[self._order] = factors.solve(loads[self._order])
        return found

    def _make_room(self) -> None:
        room = _KEPT_ENTRIES - self._entries
        for other in sorted(_recent, key=lambda other: -other._used):
            if (room := room - other._entries) < 0:
                other._factors = None
                _recent.discard(other)
