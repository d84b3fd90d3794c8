"""Straight lines in plan, and the few operations on shapes that the other modules share."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ....base.arrays import Floats

Shape = Any
"""One of Shapely's geometries."""

TOUCH = 0.005
"""Solids this close are cast together. A wider gap may be a movement joint."""
NEAR = 0.035
"""Just over the distance within which a plan takes two points for one."""
_PARALLEL = math.sin(math.radians(1))


def cross(first: Floats, second: Floats) -> float:
    return float(first[0] * second[1] - first[1] * second[0])


def apart(first: Floats, second: Floats) -> float:
    return math.hypot(first[0] - second[0], first[1] - second[1])


@dataclass(frozen=True, eq=False)
class Line:
    """From `start` to `end`. A station is a distance along it from the start, and may lie beyond either end."""

    start: Floats
    end: Floats

    @cached_property
    def length(self) -> float:
        return apart(self.start, self.end)

    @cached_property
    def along(self) -> Floats:
        return (self.end - self.start) / self.length

    @cached_property
    def left(self) -> Floats:
        return np.array([-self.along[1], self.along[0]])

    @cached_property
    def shape(self) -> Shape:
        return shapely.linestrings([self.start, self.end])

    @property
    def middle(self) -> Floats:
        return (self.start + self.end) / 2

    def at(self, station: float) -> Floats:
        return self.start + station * self.along

    def station(self, point: Floats) -> float:
        return float((point - self.start) @ self.along)

    def offset(self, point: Floats) -> float:
        """Of a point from the line, to the left."""
        return float((point - self.start) @ self.left)

    def nearest(self, point: Floats) -> Floats:
        return self.at(min(max(self.station(point), 0), self.length))

    def sine(self, other: "Line") -> float:
        return abs(cross(self.along, other.along))

    def is_parallel(self, other: "Line") -> bool:
        return self.sine(other) < _PARALLEL

    def crossing(self, other: "Line") -> float:
        """The station at which a line that is not parallel meets this one."""
        return cross(other.start - self.start, other.along) / cross(self.along, other.along)

    def extent(self, shape: Shape) -> tuple[float, float]:
        """The first and last stations of a shape."""
        stations = (shapely.get_coordinates(shape) - self.start) @ self.along
        return float(stations.min()), float(stations.max())

    def band(self, width: float, first: float = 0.0, last: float | None = None) -> Shape:
        """The rectangle about the line between two stations."""
        one, other, side = self.at(first), self.at(self.length if last is None else last), self.left * width / 2
        return shapely.polygons([one - side, other - side, other + side, one + side])

    def read_forwards(self) -> "Line":
        """From left to right or from bottom to top, as drawings number their spans."""
        return self if self.along @ np.array([1, 0.9]) > 0 else Line(self.end, self.start)


def polygons_of(shape: Shape, least_area: float = 1e-4) -> list[Shape]:
    """The areas in a shape, largest first."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return sorted((part for part in parts if part.area > least_area), key=lambda part: -part.area)


def grown(shape: Shape, margin: float) -> Shape:
    return shape.buffer(margin, join_style="mitre")


def centre_of(shape: Shape) -> Floats:
    centre: Floats = shapely.get_coordinates(shape.centroid)[0]
    return centre


def nearest_in(shape: Shape, point: Floats) -> Floats:
    nearest: Floats = shapely.get_coordinates(shapely.shortest_line(shape, shapely.points(point)))[0]
    return nearest


def least_rectangle(shape: Shape) -> tuple[Line, float]:
    """The long axis and the width of the least rectangle around a shape."""
    # Far from the origin, as in map coordinates, the least rectangle loses its precision.
    origin = shapely.get_coordinates(shape)[0]
    envelope = shapely.oriented_envelope(shapely.transform(shape, lambda points: points - origin))
    a, b, c, d = shapely.get_coordinates(envelope)[:4] + origin
    if apart(a, b) < apart(b, c):
        a, b, c, d = b, c, d, a
    return Line((a + d) / 2, (b + c) / 2), apart(b, c)


def bearing_of(direction: Floats) -> float:
    """Degrees from X to whichever of a direction and its square is nearer to it."""
    return round(45 - (45 - round(math.degrees(math.atan2(direction[1], direction[0])), 2)) % 90, 2) + 0.0
