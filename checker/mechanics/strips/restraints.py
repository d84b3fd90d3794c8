"""What holds each end of a strip, under every load pattern: the method of fixed points, on chains that may branch.

All that lies beyond an end sets its hogging moment to `weight × (rotation if hinged) + offset`. Each end keeps the
restraint that hogs it least and the one that hogs it most, among the patterns and among its neighbours.
"""

from typing import NamedTuple

import numpy as np

from ..supports import Flags, Floats, Indices

MOST_SWEEPS = 50  # Each span at least halves what passes through it.
LEAST, MOST = 0, 1


class Ends(NamedTuple):
    """The last axis runs over every end 1 and then every end 2. Rotations are those on simple supports."""

    own_give: Floats  # the rotation under a unit moment at this end
    far_give: Floats  # and under one at the other end
    rotation: Floats  # unloaded, and loaded
    fixed: Flags
    outer: Flags  # something other than a strip is, or may be, what holds it
    imposed: Floats  # the least and the most that this sets


class Restraints(NamedTuple):
    """By limit and end."""

    weight: Floats
    offset: Floats


def opposite(values: Floats) -> Floats:
    return np.roll(values, values.shape[-1] // 2, axis=-1)


def restraints(ends: Ends, here: Indices, there: Indices) -> Restraints:
    """End `here[i]` continues into end `there[i]`."""
    alone = Restraints(np.tile(ends.fixed / ends.own_give, (2, 1)), np.where(ends.fixed, 0.0, ends.imposed))
    outer = np.flatnonzero(ends.outer | ~np.isin(np.arange(len(ends.outer)), here))
    holders = np.hstack([outer, here])
    found = alone
    for _ in range(MOST_SWEEPS if len(here) else 0):
        offered = _offered(ends, found, here, there)
        options = Restraints(*(np.hstack([own[:, outer], theirs]) for own, theirs in zip(alone, offered, strict=True)))
        before, found = found, _extremes(options, holders, ends.rotation[1])
        if np.array_equal(before, found, equal_nan=True):
            break
    return found


def _offered(ends: Ends, found: Restraints, here: Indices, there: Indices) -> Restraints:
    """A neighbour hogs the joint most when it is loaded and its far end is hogged least."""
    weight, offset = (opposite(part)[::-1, there] for part in found)
    far_give = ends.far_give[there]
    far_moment = weight[:, None] * opposite(ends.rotation)[:, there] + offset[:, None]
    turns = ends.rotation[:, there] - far_give * far_moment
    stiffness = 1 / (ends.own_give[here] + ends.own_give[there] - far_give**2 * weight)
    return Restraints(stiffness, stiffness * np.array([turns[LEAST].min(axis=0), turns[MOST].max(axis=0)]))


def _extremes(options: Restraints, holders: Indices, rotation: Floats) -> Restraints:
    """For each end, the options that hog its loaded span least and most. An unknown option wins."""
    moment = (options.weight * rotation[holders] + options.offset) * np.array([[-1], [1]])
    last = np.cumsum(np.bincount(holders)) - 1
    best = np.array([np.lexsort((limit, holders))[last] for limit in moment])
    return Restraints(*(np.take_along_axis(part, best, axis=1) for part in options))
