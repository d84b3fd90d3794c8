"""What printed tables give of a rectangular Kirchhoff plate: the effects at its centre and at the middle of an edge."""

from functools import lru_cache

import numpy as np

from .panels import Kind, Panels
from .plate import PlateEffects
from .polynomials import whole
from .ritz import Plate
from .supports import Floats, scatter

_TERMS = 16
_NODES_PER_OCTAVE = 16
_LONGEST = 4
"""No table goes past this ratio of the sides."""


def centre_coefficients(
    along: Floats, across: Floats, near: Floats, far: Floats, side_1: Floats, side_2: Floats, poisson: Floats
) -> PlateEffects:
    """In the terms of `plate_coefficients`. Plates are solved at fixed ratios, and a row lies between two."""
    tabled = np.maximum(along, across) <= _LONGEST * np.minimum(along, across)
    panels = Panels(along, across, (near, far, side_1, side_2), poisson, np.ones(len(along)), tabled)
    position = panels.octaves * _NODES_PER_OCTAVE
    cells, places = panels.cells(position.astype(np.intp))
    table = np.array([[_at_centre(kind, node), _at_centre(kind, node + 1)] for kind, node in cells])
    lower, upper = table.reshape(-1, 2, 5).transpose(1, 2, 0).take(places, axis=2)
    values = lower + (upper - lower) * (position % 1)
    return PlateEffects(*scatter(np.array([*panels.oriented(values), values[-1]]), panels.rows, len(along)))


@lru_cache(maxsize=8192)
def _at_centre(kind: Kind, node: int) -> Floats:
    ratio = 2 ** (node / _NODES_PER_OCTAVE)
    plate = Plate(whole(kind.ends_x, _TERMS), whole(kind.ends_y, _TERMS), ratio, kind.poisson, kind.twist)
    # The stations are symmetric and odd in number, so the middle one is the centre.
    return np.array([field.flat[field.size // 2] for field in plate.effects(plate.pressure())])
