"""What happens at and near the ends of a continuous beam's spans: shears, reactions and partial fixity."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .beam import CASES, Chains, solve
from .span import ROUNDING, Spans
from .supports import FREE, Flags, Floats, Indices, scatter

_FIXITY_STEPS = 24


class AtEnds(NamedTuple):
    at_1: Floats
    at_2: Floats


def eased_shears(chains: Chains, flat_1: Floats, flat_2: Floats, reach_1: Floats, reach_2: Floats) -> AtEnds:
    """The shear without the spread load within `flat` of the end. A point load at a < `reach` counts a/reach."""

    def eased(end: int, rows: Indices, spans: Spans, near: Floats, far: Floats) -> Floats:
        flat, reach = (flat_1, flat_2)[end][rows], (reach_1, reach_2)[end][rows]
        overhang = (chains.end_2, chains.end_1)[end][rows] == FREE
        shear = spans.shear(np.zeros(len(rows)), near, far)
        relief = np.maximum(spans.uniform, 0) * np.minimum(flat, spans.length)
        for at, force in zip(spans.at, spans.forces, strict=True):
            # The share of a simple span, which is less than that of an end that hogs.
            share = np.where(overhang, 1.0, 1 - at / spans.length) * (at > 0)
            relief = relief + force * share * (1 - np.minimum(at / np.maximum(reach, ROUNDING), 1))
        return np.asarray(np.maximum(shear - relief, -np.minimum(shear, 0)).max(axis=CASES))

    return _at_ends(chains, eased)


def inner_shears(chains: Chains, distance_1: Floats, distance_2: Floats) -> AtEnds:
    """The largest shear at a distance from each end, on either side of a point load that stands there."""

    def inner(end: int, rows: Indices, spans: Spans, near: Floats, far: Floats) -> Floats:
        x = np.minimum((distance_1, distance_2)[end][rows], spans.length)
        sides = [np.abs(spans.shear(x, near, far, after)) for after in (True, False)]
        return np.asarray(np.maximum(*sides).max(axis=CASES))

    return _at_ends(chains, inner)


def least_reactions(chains: Chains) -> AtEnds:
    """The least that a span puts on each of its supports, downwards.

    One pattern gives the least on both sides of an inner support, so the two add up.
    """

    def least(end: int, rows: Indices, spans: Spans, near: Floats, far: Floats) -> Floats:
        on_support = sum(force * (at == 0) for at, force in zip(spans.at, spans.forces, strict=True))
        return np.asarray((spans.shear(np.zeros(len(rows)), near, far) + on_support).min(axis=CASES))

    return _at_ends(chains, least)


def fixities(chains: Chains, cap_1: Floats, cap_2: Floats) -> AtEnds:
    """The fixities, lowered until no outer end hogs by more than its cap. A cap that is NaN is none."""
    caps = np.nan_to_num([cap_1, cap_2], nan=np.inf)
    most = np.array([chains.fixity_1, chains.fixity_2])
    fixity, moments = most, _hogging(chains)
    # Most chains need no lowering, and are left out of the steps.
    over = _whole_chains(chains.following, np.logical_or(*(moments > caps)))
    loose = chains._replace(span=np.where(over, chains.span, np.nan))
    for _ in range(_FIXITY_STEPS if over.any() else 0):
        # A moment is all but proportional to its fixity, so each step leaves under half of the error.
        share = np.divide(caps, moments, out=np.full(caps.shape, np.inf), where=moments > 0)
        fixity = np.where(over & (fixity > 0), np.minimum(most, np.where(fixity > 0, fixity, 1) * share), fixity)
        moments = _hogging(loose._replace(fixity_1=fixity[0], fixity_2=fixity[1]))
    return AtEnds(*fixity)


def _hogging(chains: Chains) -> Floats:
    return np.array(_at_ends(chains, lambda end, rows, spans, near, far: -near.min(axis=CASES)))


def _whole_chains(following: Indices, marked: Flags) -> Flags:
    """The rows of the chains that have a marked row."""
    before = np.flatnonzero(following >= 0)
    after, marked = following[before], marked.copy()
    while (apart := marked[before] != marked[after]).any():
        marked[before[apart]] = marked[after[apart]] = True
    return marked


def _at_ends(chains: Chains, effect: Callable[[int, Indices, Spans, Floats, Floats], Floats]) -> AtEnds:
    """`effect` sees each span from one end (0 or 1), with the moments at that end and at the other."""
    count = len(chains.span)
    if (solved := solve(chains)) is None:
        return AtEnds(*np.full((2, count), np.nan))
    rows, spans, (moment_1, moment_2, _, _) = solved
    both = [effect(0, rows, spans, moment_1, moment_2), effect(1, rows, spans.mirrored(), moment_2, moment_1)]
    return AtEnds(*scatter(np.array(both), rows, count))
