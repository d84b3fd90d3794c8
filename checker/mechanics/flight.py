"""One span of a stair: a sloping flight between level landings, measured on plan."""

import numpy as np

from .diagram import Diagram
from .span import BeamEffects, magnitudes, peak
from .supports import FIXED, FREE, Floats, all_finite, is_stable


def stair_flight(
    span: Floats,
    end_1: Floats,
    end_2: Floats,
    landing_load: Floats,
    flight_load: Floats,
    flight_start: Floats,
    flight_length: Floats,
    cosine: Floats,
    tip_force: Floats,
    tip_moment: Floats,
) -> BeamEffects:
    """The largest effects, with the deflection × EI. The tip force and the hogging tip moment act at a free end."""
    numbers = (span, landing_load, flight_load, flight_start, flight_length, cosine, tip_force, tip_moment)
    count = len(span)
    rows = np.flatnonzero(all_finite(*numbers) & is_stable(end_1, end_2) & (span > 0) & (cosine > 0))
    if not len(rows):
        return BeamEffects(*np.full((len(BeamEffects._fields), count), np.nan))
    span, landing, flight, start, length, cosine, force, couple = (column[rows] for column in numbers)
    start, stop = np.clip([start, start + np.maximum(length, 0)], 0, span)
    # Mirrored so that end 1 is never free, and is fixed if either end is.
    mirror = (end_2[rows] == FIXED) & (end_1[rows] != FIXED)
    first, second = np.where(mirror, [end_2[rows], end_1[rows]], [end_1[rows], end_2[rows]])
    start, stop = np.where(mirror, [span - stop, span - start], [start, stop])
    zero = np.zeros_like(span)
    loads = Diagram(zero, zero, landing, flight - landing, start, stop, 1 / cosine - 1)
    diagram = _supported(loads, span, first, second, force, couple)

    slope = np.where(first == FIXED, 0.0, -diagram.bent(span)[1] / span)
    deflection = peak(lambda x: slope * x + diagram.bent(x)[1], span)
    hogging = np.array(
        [-diagram.moment, np.where(second == FIXED, -diagram.integral(span, 0), couple * (second == FREE))]
    )
    shear = np.abs([diagram.shear, diagram.integral(span, -1)])
    at_ends = [side for pair in (hogging, shear) for side in np.where(mirror, pair[::-1], pair)]
    return magnitudes([diagram.largest(span), *at_ends, deflection], rows, count)


def _supported(loads: Diagram, span: Floats, first: Floats, second: Floats, force: Floats, couple: Floats) -> Diagram:
    """Find the moment and the shear at end 1 from two conditions, each linear in them."""
    zero, one = np.zeros_like(span), np.ones_like(span)
    free = second == FREE

    def conditions(diagram: Diagram) -> Floats:
        slope, deflection = diagram.bent(span)
        held = np.where(free, diagram.integral(span, -1), np.where(first == FIXED, deflection, diagram.moment))
        return np.array([held, np.where(second == FIXED, slope, diagram.integral(span, 0))])

    unloaded = loads._replace(landing_load=zero, extra_load=zero)
    by_moment, by_shear = conditions(unloaded._replace(moment=one)), conditions(unloaded._replace(shear=one))
    target = np.array([force, -couple]) * free - conditions(loads)
    determinant = by_moment[0] * by_shear[1] - by_moment[1] * by_shear[0]
    return loads._replace(
        moment=(target[0] * by_shear[1] - target[1] * by_shear[0]) / determinant,
        shear=(by_moment[0] * target[1] - by_moment[1] * target[0]) / determinant,
    )
