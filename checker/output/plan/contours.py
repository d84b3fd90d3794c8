"""The outlines of the parts of a triangular mesh where a value reaches a level."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely
from numpy.typing import NDArray

from ...base.arrays import Floats
from ..drawings.geometry import Ring

Ints = NDArray[np.intp]


class Contours:
    """The value varies linearly over each triangle."""

    def __init__(self, points: Floats, triangles: Ints) -> None:
        (x1, y1), (x2, y2) = ((points[triangles[:, corner]] - points[triangles[:, 0]]).T for corner in (1, 2))
        self._points = points
        self._triangles = np.where((x1 * y2 > x2 * y1)[:, None], triangles, triangles[:, ::-1])
        starts, ends = self._triangles.ravel(), np.roll(self._triangles, -1, axis=1).ravel()
        is_outer = ~np.isin(self._spot(starts, ends), self._spot(ends, starts), assume_unique=True)
        self._outer = starts[is_outer], ends[is_outer]

    def rings(self, values: Floats, level: float, tolerance: float) -> list[Ring]:
        """To be filled by the even-odd rule. They stray from the true outline by at most `tolerance`."""
        rings = []
        for spots in _loops(*self._pieces(values >= level)):
            inner, outer = np.divmod(np.array(spots), len(self._points))
            share = (values[inner] - level) / np.where(inner == outer, np.inf, values[inner] - values[outer])
            line = self._points[inner] + share[:, None] * (self._points[outer] - self._points[inner])
            kept = shapely.simplify(shapely.linestrings(line), tolerance, preserve_topology=False)
            rings.append(tuple(map(tuple, shapely.get_coordinates(kept)[:-1].tolist())))
        return [ring for ring in rings if len(ring) > 2]

    def _spot(self, inner: Ints, outer: Ints) -> Ints:
        """One number for where an outline crosses the edge between two points; or for a point, given twice."""
        return inner.astype(np.intp) * len(self._points) + outer

    def _pieces(self, inside: NDArray[np.bool_]) -> tuple[Ints, Ints]:
        """The spots at which each piece of the outlines starts and ends, with the inside on its left."""
        corners = inside[self._triangles]
        cut = self._triangles[corners.any(axis=1) & ~corners.all(axis=1)]
        own, following = cut.ravel(), np.roll(cut, -1, axis=1).ravel()
        leaves, enters = inside[own] & ~inside[following], ~inside[own] & inside[following]
        start, end = (side[inside[self._outer[0]] | inside[self._outer[1]]] for side in self._outer)
        starts = self._spot(own, following)[leaves], self._spot(np.where(inside[start], start, end), start)
        ends = self._spot(following, own)[enters], self._spot(np.where(inside[end], end, start), end)
        return np.concatenate(starts), np.concatenate(ends)


def _loops(starts: Ints, ends: Ints) -> Iterator[list[int]]:
    """Each ends where it starts."""
    onward: dict[int, list[int]] = defaultdict(list)
    for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
        onward[start].append(end)
    for first in list(onward):
        loop = [first]
        while onward[loop[-1]]:
            loop.append(onward[loop[-1]].pop())
        if len(loop) > 1:
            yield loop
