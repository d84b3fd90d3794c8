"""A column, wall or footing as a support in plan: a point with a section, or a line."""

import math
from itertools import pairwise

import numpy as np
import shapely

from ..materials import not_concrete
from ..section import centimetres
from .account import Account
from .lines import Line, Shape, bearing_of, least_rectangle
from .parts import Floor, Post, Strip, Values
from .solids import Solid
from .stated_values import StatedValues
from .strips import axes_of

_FULL = 0.95
_LONGEST_COLUMN = 1.2
_MOST_SLENDER = 5
"""A column longer in plan than both, in metres and in its own thickness, holds a floor along a line."""
_GRID = 40


def add_support(floor: Floor, solid: Solid, heights: Values, stated: StatedValues, account: Account) -> None:
    element = solid.element
    # A leaning column holds the floor where it meets it.
    footprint = solid.between(min(floor.level, solid.top) - 0.3, min(floor.level, solid.top))
    footprint = solid.footprint if footprint.is_empty or element.role != "column" else footprint
    axis, width = least_rectangle(footprint)
    legs = axes_of(footprint) if element.role == "wall" or axis.length > _LONGEST_COLUMN else []
    is_long = any(leg.length > max(_LONGEST_COLUMN, _MOST_SLENDER * size) for leg, size in legs)
    if element.role == "wall" or is_long:
        if element.role != "wall":
            account.guess(element, "taken_as_wall")
        elif element.mark("bears") is None:
            account.guess(element, "taken_as_bearing")
        floor.walls += [Strip(solid, leg, size, solid.bottom, solid.top) for leg, size in legs]
        account.used |= {element} if legs else set()
        return

    if element.role == "footing":
        account.guess(element, "footing_as_pin")
    elif not_concrete(element.materials):
        account.guess(element, "column_as_pin")
        heights = {}
    post = _post(solid, footprint, axis, width, account)
    post.values |= heights | stated.material(element, "column")
    floor.posts.append(post)


def _post(solid: Solid, footprint: Shape, axis: Line, width: float, account: Account) -> Post:
    if footprint.area < _FULL * axis.length * width:
        diameter = 2 * float(np.linalg.norm(shapely.get_coordinates(footprint) - axis.middle, axis=1).max())
        if footprint.area > 0.9 * math.pi * diameter**2 / 4:
            return Post(solid, axis.middle, footprint, {"diameter": round(centimetres(diameter), 1)})
        axis, width = _equivalent(footprint)
        account.guess(solid.element, "equivalent_column")
    angle = bearing_of(axis.along)
    along_x = abs(axis.along @ [math.cos(math.radians(angle)), math.sin(math.radians(angle))]) > 0.5
    bx, by = (axis.length, width) if along_x else (width, axis.length)
    sizes = {"bx": round(centimetres(bx), 1), "by": round(centimetres(by), 1)}
    return Post(solid, axis.middle, axis.band(width), sizes | ({"angle": angle} if angle else {}))


def _equivalent(footprint: Shape) -> tuple[Line, float]:
    """The rectangle with the same centre and inertias, about axes along the section's longest side."""
    corners = shapely.get_coordinates(footprint)
    sides = [Line(start, end) for start, end in pairwise(corners)]
    side = max(sides, key=lambda side: side.length)
    local = shapely.transform(footprint, lambda points: (points - side.start) @ np.array([side.along, side.left]).T)
    left, bottom, right, top = local.bounds
    shares = (np.arange(_GRID) + 0.5) / _GRID
    x, y = np.meshgrid(left + shares * (right - left), bottom + shares * (top - bottom))
    inside = shapely.contains_xy(local, x, y)
    about_y, about_x = (12 * footprint.area * float(each[inside].var()) for each in (x, y))
    length, width = (about_y**3 / about_x) ** (1 / 8), (about_x**3 / about_y) ** (1 / 8)
    centre = shapely.get_coordinates(footprint.centroid)[0]
    return Line(centre - side.along * length / 2, centre + side.along * length / 2), width
