"""The largest moments of rectangular plates under a load on a small square, such as a wheel.

Plates are solved at fixed ratios and sizes of the square (the nodes), and a row lies among four of them. Placing the
square takes some twenty solutions, so the usual nodes come from a table that the same solver wrote.
"""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from ..base.data import load_data
from .panels import Kind, Panels
from .placement import MOMENTS, worst_moments
from .supports import FIXED, FREE, SIMPLE, Floats, Indices, scatter

RATIOS = 2 ** np.hstack([0, 1 / 8, np.arange(1, 21) / 4])
# Moments are nearly linear in the logarithm of a small patch, so few nodes are needed there.
PATCHES = 2 ** -np.array([8, 7, 6, 5, 4, 3, 2.5, 2, 1.6, 1.3, 1, 0.8, 0.6, 0.4, 0.2, 0])


class PatchEffects(NamedTuple):
    sagging: Floats
    hogging: Floats


def patch_coefficients(
    along: Floats,
    across: Floats,
    near: Floats,
    far: Floats,
    side_1: Floats,
    side_2: Floats,
    poisson: Floats,
    patch: Floats,
) -> PatchEffects:
    """Moments per unit width and unit load, with the square of side `patch` wherever each is largest.

    Sagging is in the direction of `along`, and hogging on the edge `near`. The side is at most the shorter span.
    """
    panels = Panels(along, across, (near, far, side_1, side_2), poisson, np.ones(len(along)), patch > 0)
    rows, ratio = panels.rows, 2**panels.octaves
    solved_ratio = np.minimum(ratio, RATIOS[-1])
    ratio_cell, longer = _locate(-1 / RATIOS, -1 / solved_ratio)
    patch_cell, larger = _locate(np.log(PATCHES), np.log(np.minimum(patch[rows] / panels.short, 1)))
    cells, places = panels.cells(ratio_cell * len(PATCHES) + patch_cell)
    table = np.array([[_node(kind, cell + i) for i in (0, 1, len(PATCHES), len(PATCHES) + 1)] for kind, cell in cells])
    corners = table.reshape(-1, 2, 2, MOMENTS).transpose(2, 1, 3, 0).take(places, axis=3)
    lower, upper = corners[0] + larger * (corners[1] - corners[0])
    moments = np.maximum(lower + longer * (upper - lower), 0)
    # Past the last node only a strip between free sides has moments that still grow, as its span does.
    moments[2:] *= np.where((side_1[rows] == FREE) & (side_2[rows] == FREE), ratio / solved_ratio, 1)
    return PatchEffects(*scatter(np.array(panels.oriented(moments)), rows, len(along)))


def _locate(nodes: Floats, values: Floats) -> tuple[Indices, Floats]:
    """The nearest interval between nodes, and how far along it each value lies."""
    cell = np.clip(np.searchsorted(nodes, values) - 1, 0, len(nodes) - 2)
    return cell, (values - nodes[cell]) / np.diff(nodes)[cell]


@lru_cache(maxsize=65536)
def _node(kind: Kind, node: int) -> Floats:
    ratio, patch = divmod(node, len(PATCHES))
    if tabulated := _table().get(table_key(kind, ratio)):
        return np.array(tabulated.split()[MOMENTS * patch : MOMENTS * (patch + 1)], float)
    return worst_moments(kind, float(RATIOS[ratio]), float(PATCHES[patch]))


def table_key(kind: Kind, ratio: int) -> str:
    edges = "".join({SIMPLE: "S", FIXED: "C", FREE: "F"}[end] for end in (*kind.ends_x, *kind.ends_y))
    return f"{kind.poisson} {edges} {ratio}"


@cache
def _table() -> dict[str, str]:
    return dict(load_data("mechanics", "patches.yaml"))
