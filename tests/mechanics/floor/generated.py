"""Seeded irregular floors: split bays, skew, notches, openings, slivers, partial supports and loads."""

import random
from dataclasses import replace

import numpy as np
import shapely

from lajecheck.mechanics.floor.inputs import Case, Column, Combination, Geometry, Line
from tests.mechanics.floor.plans import around, posts, rectangle, slab


def irregular(seed, *, awkward=False):
    """With `awkward`, it also has slabs and steps of a few centimetres, and loads that graze the supports."""
    rng = random.Random(seed)
    whole = 0, 0, rng.uniform(6, 9), rng.uniform(5, 7)
    cells, lines = [whole], []
    for _ in range(rng.randint(1, 3)):
        x0, y0, x1, y1 = cells.pop(max(range(len(cells)), key=lambda n: shapely.box(*cells[n]).area))
        share = rng.choice([0.004, 0.03, 0.5]) if awkward else rng.uniform(0.35, 0.65)
        if x1 - x0 > y1 - y0:
            x = x0 + share * (x1 - x0)
            cells, lines = [*cells, (x0, y0, x, y1), (x, y0, x1, y1)], [*lines, Line((x, y0), (x, y1), 0.15)]
        else:
            y = y0 + share * (y1 - y0)
            cells, lines = [*cells, (x0, y0, x1, y), (x0, y, x1, y1)], [*lines, Line((x0, y), (x1, y), 0.15)]

    cells.sort(key=lambda cell: -shapely.box(*cell).area)
    x0, y0, x1, y1 = cells[0]

    def inside(u, v):
        return x0 + u * (x1 - x0), y0 + v * (y1 - y0)

    step = rng.choice([0.01, 0.03]) if awkward else rng.uniform(0.2, 0.35)
    notched = (inside(step, 0), (x1, y0), (x1, y1), (x0, y1), inside(0, step), inside(step, step))
    opening = rectangle(*inside(0.6, 0.6), *inside(0.8, 0.8))
    first = rng.choice([slab(notched), slab(rectangle(*cells[0]), [opening]), slab(rectangle(*cells[0]))])
    loads = [
        (inside(0.45, 0.1), inside(0.45, 0.9)),
        (inside(0.7, 0.3),),
        rectangle(*inside(0.4, 0.1), *inside(0.9, 0.5)),
    ]
    if awkward:
        loads += [((0, 0.01), (whole[2], 0.03)), ((0, 0), whole[2:]), ((0.007, 0.007),)]
    edges, corners = around(rectangle(*whole), 0.15), rectangle(*whole)
    supports = rng.choice(
        [
            {"walls": (*edges, *lines)},
            {"walls": edges, "beams": tuple(lines)},
            {"beams": (*edges, *lines), "columns": posts(corners)},
            {"walls": edges, "columns": (Column(inside(0.3, 0.6), 0.3, 0.3, round=rng.random() < 0.5),)},
        ]
    )
    geometry = Geometry((first, *(slab(rectangle(*cell)) for cell in cells[1:])), loads=tuple(loads), **supports)
    return mapped(geometry, np.array([[1, rng.choice([0, 0, rng.uniform(-2, 2) if awkward else 0.3])], [0, 1]]))


def mapped(geometry, matrix, shift=(0, 0), turn=0.0):
    """The geometry with its points mapped, and its bars and columns turned."""

    def one(point):
        return tuple((matrix @ point + shift).tolist())

    def each(points):
        return tuple(map(one, points))

    return Geometry(
        tuple(slab(each(s.outline), list(map(each, s.openings)), s.angle + turn) for s in geometry.slabs),
        tuple(Line(one(line.start), one(line.end), line.width) for line in geometry.beams),
        tuple(replace(column, at=one(column.at), angle=column.angle + turn) for column in geometry.columns),
        tuple(Line(one(line.start), one(line.end), line.width) for line in geometry.walls),
        tuple(map(each, geometry.loads)),
        geometry.mesh_size,
    )


def loaded(geometry):
    """Every load, and live load slab by slab."""
    slabs, beams, loads = (range(len(each)) for each in (geometry.slabs, geometry.beams, geometry.loads))
    permanent = Case(dict.fromkeys(slabs, 5.0), dict.fromkeys(beams, 2.0), dict.fromkeys(loads, 3.0))
    return Combination(permanent, tuple(Case({slab: 2.0}) for slab in slabs))
