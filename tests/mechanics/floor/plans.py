"""Small floors for the solver's tests."""

from itertools import pairwise

import numpy as np
import shapely

from lajecheck.mechanics.floor.analysis import Floor
from lajecheck.mechanics.floor.inputs import (
    BeamStiffness,
    Case,
    Column,
    Combination,
    Connection,
    Geometry,
    Line,
    Sampling,
    Side,
    Slab,
    SlabStiffness,
    Stiffness,
)

NU = 0.2


def ring(points):
    return list(pairwise((*points, points[0])))


def rectangle(x0, y0, x1, y1):
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


def slab(outline, openings=(), angle=0.0):
    sense = 1 if shapely.LinearRing(outline).is_ccw else -1

    def facing(a, b):
        outwards = np.arctan2(b[1] - a[1], b[0] - a[0]) - sense * np.pi / 2 - angle
        return ("x2", "y2", "x1", "y1")[round(outwards / (np.pi / 2)) % 4]

    sides = [Side(a, b, facing(a, b)) for a, b in ring(outline)]
    sides += [Side(a, b) for opening in openings for a, b in ring(opening)]
    return Slab(tuple(outline), tuple(sides), tuple(openings), angle)


def around(outline, width=0.0):
    return tuple(Line(a, b, width) for a, b in ring(outline))


def posts(points, side=0.2):
    return tuple(Column(point, side, side) for point in points)


def solid(d, connections):
    return SlabStiffness(d, d, NU * d, (1 - NU) * d / 2, tuple(connections))


def stiffness(geometry, d=1.0, ei=1.0, gj=0.0, springs=0.0, connections=None):
    """Slabs are continuous wherever they meet, but for the `connections` of some (slab, side)."""
    stated = connections or {}
    slabs = [
        solid(d, (stated.get((index, side), Connection.CONTINUOUS) for side in range(len(each.sides))))
        for index, each in enumerate(geometry.slabs)
    ]
    beams = (BeamStiffness(ei, gj),) * len(geometry.beams)
    return Stiffness(tuple(slabs), beams, ((springs, springs),) * len(geometry.columns))


def sampling(geometry, width=1.0, shear_distance=0.0):
    return Sampling(width, 2 * width, (shear_distance,) * len(geometry.slabs), 0.25, 1.0)


def floor(geometry, width=1.0, shear_distance=0.0, **stiffnesses):
    return Floor(geometry, stiffness(geometry, **stiffnesses), sampling(geometry, width, shear_distance))


def uniform(geometry, load=1.0):
    return Combination(Case(dict.fromkeys(range(len(geometry.slabs)), load)))


def solved(geometry, **options):
    return floor(geometry, **options).forces(uniform(geometry))


def bays(across, along, span=5.0, mesh_size=0.25):
    """A slab in each bay, a beam for each span and a column at each crossing."""
    xs, ys = [span * i for i in range(across + 1)], [span * j for j in range(along + 1)]
    slabs = [slab(rectangle(x0, y0, x1, y1)) for x0, x1 in pairwise(xs) for y0, y1 in pairwise(ys)]
    beams = [Line((x0, y), (x1, y), 0.2) for y in ys for x0, x1 in pairwise(xs)]
    beams += [Line((x, y0), (x, y1), 0.2) for x in xs for y0, y1 in pairwise(ys)]
    return Geometry(tuple(slabs), tuple(beams), posts((x, y) for x in xs for y in ys), mesh_size=mesh_size)
