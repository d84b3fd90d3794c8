"""Scalar calls to the checker's solvers, which have tests of their own."""

from math import inf

import numpy as np

from lajecheck.mechanics.beam import continuous_beam
from lajecheck.mechanics.flight import stair_flight
from lajecheck.mechanics.patch import patch_coefficients
from lajecheck.mechanics.plate import loaded_plate, plate_coefficients

POISSON = 0.2
CODES = {"simple": 0, "fixed": 1, "free": 2}
# The plate as seen from each edge: that edge, the one opposite, and the two beside it.
VIEWS = (("x1", "x2", "y1", "y2"), ("x2", "x1", "y1", "y2"), ("y1", "y2", "x1", "x2"), ("y2", "y1", "x1", "x2"))


def _columns(rows):
    return np.array(rows, dtype=float).T.copy()


def _from_each_edge(spans, supports, *rest):
    return _columns(
        [(spans[view[0][0]], spans[view[2][0]], *(CODES[supports[edge]] for edge in view), *rest) for view in VIEWS]
    )


def _by_place(sagging, hogging, scale=1):
    found = {"x": sagging[0], "y": sagging[2]} | {view[0]: moment for view, moment in zip(VIEWS, hogging, strict=True)}
    return {place: float(moment * scale) for place, moment in found.items()}


def plate(spans, supports, load, force=0, moment=0, poisson=POISSON, twist=1):
    """The largest moment at each place, and the deflection times the rigidity."""
    if force or moment:
        sagging, hogging, deflection = loaded_plate(*_from_each_edge(spans, supports, poisson, load, force, moment))
        return _by_place(sagging, hogging), float(deflection[0])
    sagging, hogging, deflection = plate_coefficients(*_from_each_edge(spans, supports, poisson, twist))
    shorter = min(spans.values())
    return _by_place(sagging, hogging, load * shorter**2), float(deflection[0]) * load * shorter**4


def patch(spans, supports, side):
    """The largest moment at each place under a unit load on a square."""
    return _by_place(*patch_coefficients(*_from_each_edge(spans, supports, POISSON, side)))


def flight(slab, flight_load, landing_load, force, moment):
    span, supports = slab.span["x"], (CODES[slab.supports[edge]] for edge in ("x1", "x2"))
    extent = slab.get("flight_start", 0), slab.get("flight", span)
    row = (span, *supports, landing_load, flight_load, *extent, 1 / slab.slope, force, moment)
    sagging, *at_ends, deflection = (float(column[0]) for column in stair_flight(*_columns([row])))
    return sagging, at_ends[:2], at_ends[2:], deflection


def chain(beams, permanent, live, pattern, caps=None):
    """For each span in order, its effects by name. `caps` limit the moments at (id, end)."""
    points = np.zeros((len(beams), max(len(beam.points) for beam in beams), 3))
    for row, beam in enumerate(beams):
        for number, point in enumerate(beam.points):
            points[row, number] = point
    spans = [
        (
            beam.span,
            beam.concrete.ecs * beam.sections["span"].i_c,
            *(CODES[beam.support(end)] for end in "12"),
            permanent * beam.g,
            permanent * beam.g + live * beam.live,
        )
        for beam in beams
    ]
    rest = [(permanent, live, pattern, *((caps or {}).get((beam.id, end), inf) for end in "12")) for beam in beams]
    effects = continuous_beam(np.array([*range(1, len(beams)), -1]), *_columns(spans), points, *_columns(rest))
    keys = ("span", "1", "2", "shear_1", "shear_2", "deflection")
    return [dict(zip(keys, row, strict=True)) for row in np.array(effects).T.tolist()]
