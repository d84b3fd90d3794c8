"""The neutral axis of a section at failure, where the steel's stress follows from its strain."""

import numpy as np

from ..base.arrays import Floats

_HALVINGS = 45


def neutral_axis(*columns: Floats) -> Floats:
    """The depth at which a T section with a uniform stress block is in equilibrium.

    The columns are the effective depth, the block's stress, its depth over the axis's, the flange's width, the web's
    width, the flange's thickness, the steel's modulus times the concrete's ultimate strain, the depth of the
    compression steel, its area and yield stress, and then an area and a yield stress for each grade of tension steel.
    """
    table = np.array(columns)
    known = ~np.isnan(table).any(axis=0)
    depth, stress, block, flange, web, thickness, stiffness, top_depth, top_area, top_yield, *tension = table[:, known]
    low, high = np.zeros_like(depth), depth
    for _ in range(_HALVINGS):
        axis = (low + high) / 2
        concrete = stress * (web * block * axis + (flange - web) * np.minimum(block * axis, thickness))
        pushing = concrete + top_area * np.clip(stiffness * (1 - top_depth / axis), -top_yield, top_yield)
        elastic = stiffness * (depth / axis - 1)
        pulling = sum(
            area * np.minimum(elastic, limit) for area, limit in zip(tension[::2], tension[1::2], strict=True)
        )
        low, high = np.where(pushing < pulling, axis, low), np.where(pushing < pulling, high, axis)
    answer = np.full(table.shape[1], np.nan)
    answer[known] = (low + high) / 2
    return answer
