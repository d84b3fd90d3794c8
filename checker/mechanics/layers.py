"""The moment that a section resists when each layer of bars takes the stress of its own strain."""

import numpy as np

from ..base.arrays import Floats

_HALVINGS = 45


def layered_moment(depths: Floats, areas: Floats, yields: Floats, *section: Floats) -> Floats:
    """The first axis of `depths`, `areas` and `yields` is the layer, which may be in tension or in compression.

    `section` is the block's stress, its depth over the axis's, the flange's width, the web's width, the flange's
    thickness, and the steel's modulus times the concrete's ultimate strain.
    """
    stress, block, flange, web, thickness, stiffness = section
    low, high = np.zeros_like(stress), depths.max(axis=0)
    for _ in range(_HALVINGS):
        axis = (low + high) / 2
        in_web, in_flange = block * axis, np.minimum(block * axis, thickness)
        web_force, flange_force = stress * web * in_web, stress * (flange - web) * in_flange
        pulls = areas * np.clip(stiffness * (depths / axis - 1), -yields, yields)
        deeper = web_force + flange_force < pulls.sum(axis=0)
        low, high = np.where(deeper, axis, low), np.where(deeper, high, axis)
    return np.asarray((pulls * depths).sum(axis=0) - (web_force * in_web + flange_force * in_flange) / 2)
