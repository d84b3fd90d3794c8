"""Small tools for points, groups and sparse matrices."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from .inputs import Point
from .outputs import Floats, Ints

Sparse = Any  # scipy has no types
_APART = 1e5  # m: a third coordinate that keeps the points of different groups far from each other


def points_of(points: Iterable[Point]) -> Floats:
    return np.array(list(points), float).reshape(-1, 2)


def length(vectors: Floats) -> Floats:
    return np.asarray(np.hypot(vectors[..., 0], vectors[..., 1]))


def dot(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def axes(angles: ArrayLike) -> Floats:
    """For each angle, a matrix whose rows are the x and y axes so turned."""
    cos, sin = np.cos(angles), np.sin(angles)
    return np.stack([np.stack([cos, sin], -1), np.stack([-sin, cos], -1)], -2)


def matrix(values: ArrayLike, rows: ArrayLike, columns: ArrayLike, shape: tuple[int, int]) -> Sparse:
    """The three arrays broadcast, and repeated entries add up."""
    data, row, column = (each.ravel() for each in np.broadcast_arrays(values, rows, columns))
    return sparse.csr_array((data.astype(float), (row.astype(np.int32), column.astype(np.int32))), shape=shape)


def assembled(elements: Floats, freedoms: Ints, size: int, weights: ArrayLike = 1.0) -> Sparse:
    """The sum of the elements' square matrices, each on its own freedoms. `weights` multiply their rows."""
    width = elements.shape[-1]
    columns = np.repeat(freedoms.reshape(-1, width).astype(np.int32), width, axis=0).ravel()
    starts = np.arange(0, elements.size + 1, width, dtype=np.int32)
    return summing(freedoms.ravel(), size, weights) @ sparse.csr_array(
        (elements.ravel(), columns, starts), (freedoms.size, size)
    )


def summing(group: Ints, count: int, weights: ArrayLike = 1.0) -> Sparse:
    """The matrix that adds up the rows of each group."""
    return matrix(weights, group, np.arange(len(group)), (count, len(group)))


def averaging(group: Ints, count: int, weights: Floats) -> Sparse:
    """The matrix that takes the weighted mean of the rows of each group."""
    return summing(group, count, weights / np.bincount(group, weights, count)[group])


def components(count: int, pairs: Ints) -> Ints:
    """Numbers the groups that the pairs join."""
    graph = matrix(1.0, pairs[:, 0], pairs[:, 1], (count, count))
    return np.asarray(connected_components(graph, directed=False)[1], np.intp)


def expanded(counts: Ints) -> tuple[Ints, Ints]:
    """For items that each have a count of parts: each part's item, and its place in that item."""
    item = np.repeat(np.arange(len(counts)), counts)
    return item, np.arange(len(item)) - np.repeat(np.cumsum(counts) - counts, counts)


def best_of_each(group: Ints, score: Floats) -> Ints:
    """The index of the highest score in each group that has any, in the order of the groups."""
    order = np.lexsort((-score, group))
    return np.asarray(order[np.diff(group[order], prepend=-1) != 0])


def nearest(points: Floats, groups: Ints, targets: Floats, target_groups: Ints, within: float) -> tuple[Floats, Ints]:
    """The distance to the nearest target in each point's own group, and which it is: infinity and 0 past `within`."""
    tree = KDTree(np.column_stack([targets, target_groups * _APART]), leafsize=32)
    distance, index = tree.query(np.column_stack([points, groups * _APART]), distance_upper_bound=within)
    return distance, np.where(np.isfinite(distance), index, 0)
