"""The plane figures of a floor's members."""

from itertools import pairwise

import numpy as np
import shapely

from .arrays import axes, cross, expanded, length, points_of
from .inputs import Column, Point, Slab
from .outputs import Floats, Ints

TOLERANCE = 0.005  # m: points nearer than this are one


def polygon(slab: Slab) -> shapely.Geometry:
    outline = shapely.Polygon(slab.outline)
    return outline.difference(shapely.union_all([shapely.Polygon(each) for each in slab.openings]))


def least_width(slab: Slab) -> float:
    """The diameter of the largest circle in the outline: a rectangle's short side."""
    outline = shapely.Polygon(slab.outline)
    return 2 * float(shapely.maximum_inscribed_circle(outline, outline.length / 1000).length)


def reentrant_corners(shape: shapely.Geometry, least_turn: float) -> Floats:
    """The corners of the outlines and openings at which the boundary turns away from the shape."""
    found = [np.empty((0, 2))]
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape.simplify(TOLERANCE)))):
        corners = shapely.get_coordinates(ring)[:-1]
        onwards = np.roll(corners, -1, axis=0) - corners
        onwards /= length(onwards)[:, None]
        found.append(corners[cross(np.roll(onwards, 1, axis=0), onwards) < -np.sin(least_turn)])
    return np.concatenate(found)


def section_corners(column: Column) -> Floats:
    """Anticlockwise. A round section has eight."""
    if column.round:
        unit = axes(np.arange(8) * np.pi / 4)[:, 0]
    else:
        unit = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
    return np.asarray(column.at + unit * (column.bx / 2, column.by / 2) @ axes(column.angle))


def section_points(column: Column, across: int = 8) -> Floats:
    """Points spread evenly over the section."""
    steps = (2 * np.arange(across) + 1) / across - 1
    unit = np.stack(np.meshgrid(steps, steps), -1).reshape(-1, 2)
    if column.round:
        unit = unit[length(unit) <= 1]
    return np.asarray(column.at + unit * (column.bx / 2, column.by / 2) @ axes(column.angle))


def from_section(column: Column, points: Floats) -> Floats:
    """How far each point is outside a column's section: negative within it."""
    offsets = np.abs((points - column.at) @ axes(column.angle).T)
    if column.round:
        return length(offsets) - column.bx / 2
    beyond = offsets - (column.bx / 2, column.by / 2)
    return np.asarray(length(np.maximum(beyond, 0)) + np.minimum(beyond.max(axis=1), 0))


def segments(place: tuple[Point, ...]) -> Floats:
    """The start and end of each line of a load's place: none for a point, one for a line, a polygon's sides."""
    closed = (*place, place[0]) if len(place) > 2 else place
    return points_of(point for pair in pairwise(closed) for point in pair).reshape(-1, 2, 2)


def divided(lines: Floats, counts: Ints) -> tuple[Ints, Floats]:
    """Cuts each line into its count of equal pieces. Gives each piece's line, and its start and end."""
    line, place = expanded(counts)
    shares = (place[:, None] + np.arange(2)) / counts[line, None]
    return line, lines[line, :1] + shares[..., None] * (lines[line, 1:] - lines[line, :1])


def piece_counts(lengths: Floats, size: Floats | float) -> Ints:
    """How many pieces of about a size make each length. Even, so that there is a node in the middle.

    The count changes at lengths that nobody draws, so rounding noise does not change a mesh.
    """
    return np.asarray(np.maximum(2 * np.ceil(lengths / (2 * size) - 0.3137), 1), np.intp)
