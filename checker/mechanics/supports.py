"""The codes of supports, and which rows can be solved at all."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

SIMPLE = 0.0
FIXED = 1.0
FREE = 2.0


def all_finite(*columns: Floats) -> Flags:
    """The rows that have a number in every column."""
    finite: Flags = np.isfinite(columns[0])
    for column in columns[1:]:
        finite &= np.isfinite(column)
    return finite


def are_supports(*ends: Floats) -> Flags:
    """The rows that have the code of a support in every column."""
    known = np.ones(len(ends[0]), dtype=bool)
    for end in ends:
        known &= (end == SIMPLE) | (end == FIXED) | (end == FREE)
    return known


def is_stable(*ends: Floats) -> Flags:
    """Whether the ends of a span, or the edges of a plate, hold it: one is fixed, or two are simple."""
    restraints = np.zeros(len(ends[0]), dtype=np.int8)
    for end in ends:
        restraints += end != FREE
        restraints += end == FIXED
    return are_supports(*ends) & (restraints >= 2)


def scatter(values: Floats, rows: Indices, count: int) -> Floats:
    """Put the results of the solved rows (the last axis) among `count` rows of NaN."""
    result = np.full((*values.shape[:-1], count), np.nan)
    result[..., rows] = values
    return result
