"""Where a span's moment diagram passes a level. One row is one span, with its stations from the support in question."""

import numpy as np

from .supports import Floats

_ROUNDING = 1e-9


def sagging_reach(x: Floats, sagging: Floats, peak: Floats, near: Floats, far: Floats, level: Floats) -> Floats:
    """How far from the support the sagging first reaches `level`, or else its own largest value.

    The diagram is scaled to `peak`, and lifted by the moments that the `near` and the `far` supports shed.
    """
    own, along = sagging.max(axis=1), x / x[:, -1:]
    scale = np.divide(peak, own, out=np.ones_like(own), where=own > 0)
    moment = sagging * scale[:, None] + near[:, None] * (1 - along) + far[:, None] * along
    return _first_at(x, moment, level)


def hogging_reach(x: Floats, hogging: Floats, peak: Floats, level: Floats) -> Floats:
    """How far from the support the hogging first falls to `level`, or else to its own least value.

    The diagram is turned about the far end until it has `peak` at the support, as a change of end moment does.
    """
    moment = hogging + (peak - hogging[:, 0])[:, None] * (1 - x / x[:, -1:])
    return _first_at(x, -moment, -level)


def _first_at(x: Floats, curve: Floats, level: Floats) -> Floats:
    level = np.minimum(level, curve.max(axis=1))
    slack = _ROUNDING * np.abs(curve).max(axis=1)
    after = np.argmax(curve >= (level - slack)[:, None], axis=1)
    rows, before = np.arange(len(x)), np.maximum(after - 1, 0)
    rise = curve[rows, after] - curve[rows, before]
    share = np.divide(level - curve[rows, before], rise, out=np.zeros_like(rise), where=rise > 0)
    found: Floats = x[rows, before] + share * (x[rows, after] - x[rows, before])
    return np.where(np.isnan(level), np.nan, found)
