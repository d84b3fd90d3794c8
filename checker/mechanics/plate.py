"""The largest moments and deflection of rectangular Kirchhoff plates.

Plates are solved on demand at fixed ratios of their sides (the nodes), and a row lies between two of them.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .panels import Kind, Panels, antilogarithm, logarithm
from .polynomials import whole
from .ritz import Plate
from .supports import FREE, Floats, Indices, all_finite, scatter

TERMS = 12
TERMS_PER_ROOT_RATIO = 6.7  # polynomials resolve the ends of a long side as the square of their number
NODES_PER_OCTAVE = 16
LAST_NODE = 5 * NODES_PER_OCTAVE
EFFECTS = 5  # those of Plate.effects
STEEPEST_GROWTH = np.array([[2], [2], [2], [2], [4]])  # powers of the ratio, in a strip that spans the long way
ROWS_AT_ONCE = 256


class PlateEffects(NamedTuple):
    sagging: Floats
    hogging: Floats
    deflection: Floats


def plate_coefficients(
    along: Floats,
    across: Floats,
    near: Floats,
    far: Floats,
    side_1: Floats,
    side_2: Floats,
    poisson: Floats,
    twist: Floats,
) -> PlateEffects:
    """Under a uniform load p, with l the shorter span: moments over p·l², and deflection over p·l⁴/D.

    `along` is the span from `near` to `far`. Sagging is in that direction, and hogging on the edge `near`.
    """
    panels = Panels(along, across, (near, far, side_1, side_2), poisson, twist, np.ones(len(along), dtype=bool))
    cells, places = panels.cells(_cell(panels))
    table = np.array([[_uniform(kind, node) for node in _nodes(cell)] for kind, cell in cells])
    lower, upper = table.reshape(-1, 2, EFFECTS).transpose(1, 2, 0).take(places, axis=2)
    return _between(panels, lower, upper, len(along))


def loaded_plate(
    along: Floats,
    across: Floats,
    near: Floats,
    far: Floats,
    side_1: Floats,
    side_2: Floats,
    poisson: Floats,
    load: Floats,
    edge_force: Floats,
    edge_moment: Floats,
) -> PlateEffects:
    """Moments, and deflection × D, under a uniform load with a line force and a hogging moment on the free edge.

    Each is the worse of with and without that moment. More than one free edge gives NaN.
    """
    edges = (near, far, side_1, side_2)
    wanted = all_finite(load, edge_force, edge_moment) & (np.sum([edge == FREE for edge in edges], axis=0) <= 1)
    panels = Panels(along, across, edges, poisson, np.ones(len(along)), wanted)
    rows, short = panels.rows, panels.short
    actions = np.array([load[rows] * short**2, edge_force[rows] * short, np.abs(edge_moment[rows])])
    cells, places = panels.cells(_cell(panels))
    bounds = np.empty((2, EFFECTS, len(rows)))
    for place, (kind, cell) in enumerate(cells):
        members = np.flatnonzero(places == place)
        for start in range(0, len(members), ROWS_AT_ONCE):
            some = members[start : start + ROWS_AT_ONCE]
            bounds[:, :, some] = [_combined(kind, node, actions[:, some]) for node in _nodes(cell)]
    lower, upper = logarithm(bounds)
    effects = _between(panels, lower, upper, len(along))
    effects.deflection[rows] *= short**2
    return effects


def _cell(panels: Panels) -> Indices:
    cell: Indices = np.minimum(panels.octaves * NODES_PER_OCTAVE, LAST_NODE).astype(np.intp)
    return cell


def _nodes(cell: int) -> tuple[int, int]:
    """Past the last node, the octave before it shows how the effects grow."""
    return (cell, cell + 1) if cell < LAST_NODE else (cell, cell - NODES_PER_OCTAVE)


def _between(panels: Panels, lower: Floats, upper: Floats, count: int) -> PlateEffects:
    cell = _cell(panels)
    rise = upper - lower
    beyond = cell == LAST_NODE
    power = np.clip(np.round(-rise[:, beyond] / np.log(2)), 0, STEEPEST_GROWTH)
    rise[:, beyond] = power * np.log(2) / NODES_PER_OCTAVE
    values = antilogarithm(lower + rise * (panels.octaves * NODES_PER_OCTAVE - cell))
    return PlateEffects(*scatter(np.array([*panels.oriented(values), values[-1]]), panels.rows, count))


def _plate(kind: Kind, node: int) -> Plate:
    ratio = 2 ** (node / NODES_PER_OCTAVE)
    terms = max(TERMS, 4 * math.ceil(TERMS_PER_ROOT_RATIO * math.sqrt(ratio) / 4))  # in fours, to share bases
    return Plate(whole(kind.ends_x, TERMS), whole(kind.ends_y, terms), ratio, kind.poisson, kind.twist)


@lru_cache(maxsize=65536)
def _uniform(kind: Kind, node: int) -> Floats:
    plate = _plate(kind, node)
    return logarithm(np.array([field.max() for field in plate.effects(plate.pressure())]))


def _combined(kind: Kind, node: int, actions: Floats) -> Floats:
    """The largest of each effect (rows) under each set of actions (columns)."""
    fields, starts = _unit_fields(kind, node, bool((actions >= 0).all()))
    load, force, moment = actions[:, :, None]
    return np.maximum.reduceat(load * fields[0] + force * fields[1] + moment * fields[2], starts, axis=1).T


@lru_cache(maxsize=1024)
def _unit_fields(kind: Kind, node: int, downwards: bool) -> tuple[Floats, Indices]:
    """Each unit action's effects, end to end, and where each effect starts."""
    plate = _plate(kind, node)
    cases = [plate.effects(load) for load in (plate.pressure(), plate.edge_load(0), plate.edge_load(1))]
    # The moment counts only where it does harm.
    fields = [
        np.array([load, force, np.maximum(moment, 0)]).reshape(3, -1)
        for load, force, moment in zip(*cases, strict=True)
    ]
    if downwards:
        fields = [_contenders(field) for field in fields]
    return np.hstack(fields), np.cumsum([0] + [field.shape[1] for field in fields[:-1]])


def _contenders(field: Floats) -> Floats:
    """Drop the stations that another one beats under every action: no sum of downward actions peaks there."""
    scale = 1 / (np.abs(field).max(axis=1) + np.finfo(float).eps)
    for mix in ((1, 1, 1), (1, 1, 0), (1, 0, 1), (0, 1, 1), (1, 0, 0), (0, 1, 0), (0, 0, 1)):
        best = ((scale * mix)[:, None] * field).sum(axis=0).argmax()
        keep = (field - field[:, best, None]).max(axis=0) > 0
        keep[best] = True
        field = field[:, keep]
    return field
