"""End moments of continuous beams under every load pattern, by the method of fixed points.

All that lies beyond one end of a span acts on it through one number, whose range over the patterns is carried
along the chain. So a span's extremes are among eight cases: loaded or not, and either limit at each end.
"""

from typing import NamedTuple

import numpy as np

from .span import Spans
from .supports import FIXED, FREE, Flags, Floats, Indices


class EndMoments(NamedTuple):
    """Axes: the limit at end 1, the limit at end 2, the span's own load, the row. Limit 0 sags the span most."""

    moment_1: Floats
    moment_2: Floats
    drop_1: Floats  # EI × the deflection of a free end at limit 0, by own load and row
    drop_2: Floats


def sound_rows(following: Indices, valid: Flags, end_1: Floats, end_2: Floats) -> Indices:
    """The rows of the chains that are valid throughout, have two outer ends and are no mechanism."""
    count = len(following)
    linked = (following >= 0) & (following < count)
    arrivals = np.bincount(following[linked], minlength=count)
    valid = valid & (arrivals <= 1) & (following < count)
    heads = rows = np.flatnonzero(valid & (arrivals == 0))
    chain, sound = np.full(count, count), np.zeros(count + 1, dtype=bool)
    inner_supports = 0
    while len(rows):
        chain[rows] = heads
        last = ~linked[rows]
        ends = np.array([end_1[heads[last]], end_2[rows[last]]])
        sound[heads[last]] = inner_supports + (ends != FREE).sum(axis=0) + (ends == FIXED).sum(axis=0) >= 2
        onward = ~last & valid[np.where(last, 0, following[rows])]
        heads, rows = heads[onward], following[rows[onward]]
        inner_supports += 1
    return np.flatnonzero(sound[chain])


def end_moments(
    following: Indices, spans: Spans, stiffness: Floats, end_1: Floats, end_2: Floats, fixity: Floats
) -> EndMoments:
    """For sound chains, whose spans have two load cases. `fixity` lists that of every end 1, then of every end 2."""
    count = len(following)
    # Each span appears twice, seen from end 1 and from end 2, so that one sweep runs both ways.
    linked = np.flatnonzero(following >= 0)
    onward = np.full(2 * count, -1)
    onward[linked], onward[following[linked] + count] = following[linked], linked + count
    outer = np.roll(onward, count) < 0
    ends = np.where(outer, np.hstack([end_1, end_2]), FIXED)
    free, mirrored = ends == FREE, spans.mirrored()
    length, rigidity = np.tile(spans.length, 2), np.tile(stiffness, 2)
    flexibility = length / (6 * rigidity)
    rotation = np.hstack([spans.rotation(), mirrored.rotation()]) / rigidity
    root = np.hstack([spans.root_moment(), mirrored.root_moment()])

    def opposite(values: Floats) -> Floats:
        return np.roll(values, count, axis=-1)

    # What lies behind an end turns by give × moment + turn, so that: moment + carry × far moment = own + imposed.
    fixity = np.where(ends == FIXED, np.where(outer, fixity, 1.0), 0.0)
    give = np.divide(2 * flexibility * (1 - fixity), fixity, out=np.full(2 * count, np.inf), where=fixity > 0)
    turn, imposed = np.zeros((2, 2, 2 * count))
    far_rotation, root_limits = opposite(rotation), np.sort(root, axis=0)[::-1]
    rows = np.flatnonzero(outer & (onward >= 0))
    overhangs = rows[free[rows]]
    give[onward[overhangs]], imposed[:, onward[overhangs]] = np.inf, root_limits[:, overhangs]
    rows = np.hstack([rows[~free[rows]], onward[overhangs]])
    while len(rows := rows[onward[rows] >= 0]):
        ahead, own = onward[rows], flexibility[rows]
        carry = own / (2 * own + give[rows])
        give[ahead] = behind = own * (2 - carry)
        limits = np.sort(far_rotation[:, rows] - carry * rotation[:, rows], axis=0) + own * imposed[::-1, rows]
        turn[:, ahead], imposed[:, ahead] = limits, -limits / (2 * flexibility[ahead] + behind)
        rows = ahead

    carry = flexibility / (2 * flexibility + give)
    term = imposed[:, None] - carry / flexibility * rotation
    is_root = np.roll(free, count)
    carry, term = np.where(is_root, 0.0, carry), np.where(is_root, opposite(root), term)
    root_turn = far_rotation + (2 * flexibility + np.where(free, opposite(give), 0.0)) * root + opposite(turn[0])
    drop = np.where(free, -root_turn * length * rigidity, 0.0)
    term_1, term_2 = term[:, None, :, :count], term[None, :, :, count:]
    carry_1, carry_2 = carry[:count], carry[count:]
    scale = 1 / (1 - carry_1 * carry_2)
    return EndMoments(
        (term_1 - carry_1 * term_2) * scale, (term_2 - carry_2 * term_1) * scale, drop[:, :count], drop[:, count:]
    )
