"""Points and straight lines in the plane."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Floats
from ..cells.coordinates import Point


def edges_of(ring: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def direction_of(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def along_and_off(points: Floats | Sequence[Point], start: Point, end: Point) -> tuple[Floats, Floats]:
    """How far points are along a line from its start, and how far to its left."""
    turned = in_axes(np.asarray(points, dtype=float).reshape(-1, 2) - start, direction_of(start, end))
    return turned[:, 0], turned[:, 1]


def in_axes(points: Floats | Sequence[Point], angle: float) -> Floats:
    """Points in axes that are turned by an angle."""
    cos, sin = math.cos(angle), math.sin(angle)
    return np.asarray(np.asarray(points, dtype=float) @ np.array([[cos, -sin], [sin, cos]]))


def pair(point: Sequence[float] | Floats) -> Point:
    """To a micrometre, so that equal floors in different places are equal."""
    return round(float(point[0]), 6) + 0.0, round(float(point[1]), 6) + 0.0
