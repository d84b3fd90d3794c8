"""The worst of every pattern of live load. The last axis is the case: the permanent one, then the live ones."""

import numpy as np

from .outputs import Floats, Range


def most(values: Floats) -> Floats:
    return np.asarray(values[..., 0] + np.maximum(values[..., 1:], 0).sum(axis=-1))


def least(values: Floats) -> Floats:
    return -most(-values)


def largest(values: Floats) -> Floats:
    """In either sense."""
    return np.maximum(most(values), most(-values))


def ranges(values: Floats) -> list[Range]:
    return list(map(Range, least(values).tolist(), most(values).tolist()))


def wood_armer(moments: Floats, bars: int) -> Floats:
    """The moment that the bottom bars along x (0) or y (1) must resist, from [point, (mx, my, mxy), case].

    m + |mxy| is the greater of two sums that are linear in the loads, so two patterns hold its worst. For the top
    bars, pass the moments with their signs changed.
    """
    found = np.zeros(len(moments))
    for sense in (1, -1):
        present = (moments[:, bars] + sense * moments[:, 2] > 0).astype(float)
        present[:, 0] = 1
        acting = np.einsum("pmc,pc->mp", moments, present)
        along, across, twist = acting[bars], acting[1 - bars], np.abs(acting[2])
        # Where the other bars need nothing, the compression across them takes a part of the twist.
        share = np.divide(twist, -across, out=np.ones_like(twist), where=across < -twist)
        found = np.maximum(found, along + share * twist)
    return found
