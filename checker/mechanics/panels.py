"""Rows of plates, turned and mirrored into the few canonical ones that are solved, and interpolation between those."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .polynomials import Ends
from .supports import FIXED, FREE, SIMPLE, Flags, Floats, Indices, all_finite, is_stable

CODES = (SIMPLE, FIXED, FREE)
PAIRS = [(first, second) for first in CODES for second in CODES]
NEGLIGIBLE = 1e-12


class Kind(NamedTuple):
    """All that a plate's coefficients depend on, but its proportions. The shorter span lies in x."""

    ends_x: Ends
    ends_y: Ends
    poisson: float
    twist: float


class Panels:
    """The rows that can be solved. Every array here has one item for each of `rows`."""

    def __init__(
        self, along: Floats, across: Floats, edges: tuple[Floats, ...], poisson: Floats, twist: Floats, wanted: Flags
    ) -> None:
        valid = wanted & all_finite(along, across, twist) & (along > 0) & (across > 0)
        valid &= (np.abs(poisson) < 1) & (twist >= 0) & is_stable(*edges)
        # Two adjacent simple edges hold a plate only through its twisting stiffness.
        valid &= (twist > 0) | is_stable(*edges[:2]) | is_stable(*edges[2:])
        self.rows = rows = np.flatnonzero(valid)
        along, across = along[rows], across[rows]
        near, far, side_1, side_2 = (edge[rows] for edge in edges)
        self.near_is_fixed: Flags = near == FIXED
        self.short: Floats = np.minimum(along, across)
        self.octaves: Floats = np.log2(np.maximum(along, across) / self.short)
        own, other = _pair(near, far), _pair(side_1, side_2)
        self.along_y: Flags = (along > across) | ((along == across) & (own > other))
        self._edges = np.where(self.along_y, other * len(PAIRS) + own, own * len(PAIRS) + other)
        self._materials, self._material = _distinct(poisson[rows] + 1j * twist[rows])

    def cells(self, cell: Indices) -> tuple[list[tuple[Kind, int]], Indices]:
        """The distinct kinds and cell numbers (which are not negative), and the place of each row among them."""
        size = int(cell.max(initial=0)) + 1
        keys, places = np.unique((self._material * len(PAIRS) ** 2 + self._edges) * size + cell, return_inverse=True)
        return list(self._decode(keys.tolist(), size)), places

    def _decode(self, keys: list[int], size: int) -> Iterator[tuple[Kind, int]]:
        for key in keys:
            rest, cell = divmod(key, size)
            rest, pair_y = divmod(rest, len(PAIRS))
            place, pair_x = divmod(rest, len(PAIRS))
            material = self._materials[place]
            yield Kind(PAIRS[pair_x], PAIRS[pair_y], material.real, material.imag), cell

    def oriented(self, moments: Floats) -> tuple[Floats, Floats]:
        """Sagging along and hogging at `near`, from sagging and hogging in x and then in y."""
        sagging, hogging = np.where(self.along_y, moments[2:4], moments[:2])
        return sagging, hogging * self.near_is_fixed


def logarithm(values: Floats) -> Floats:
    """Coefficients follow power laws closely, so their logarithms are what is interpolated."""
    return np.log(np.maximum(values, NEGLIGIBLE))


def antilogarithm(logarithms: Floats) -> Floats:
    values = np.exp(logarithms)
    return np.where(values < 2 * NEGLIGIBLE, 0.0, values)


def _pair(first: Floats, second: Floats) -> Indices:
    place: Floats = np.minimum(first, second) * len(CODES) + np.maximum(first, second)
    return place.astype(np.intp)


def _distinct(values: np.ndarray) -> tuple[list[complex], Indices]:
    if (values == values[:1]).all():  # the usual case needs no sorting
        return values[:1].tolist(), np.zeros(len(values), dtype=np.intp)
    distinct, places = np.unique(values, return_inverse=True)
    return distinct.tolist(), places
