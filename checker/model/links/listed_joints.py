"""Gives the edges of panels the top bars that `joints` lists between them."""

import math
from collections import defaultdict

import numpy as np

from ...base.arrays import Mask
from ..cells.bars import Bars
from ..cells.cell_column import UNKNOWN
from ..fields import EDGES
from ..member_cells import MemberCells
from .joint_bars import JointBars
from .joints import Joints
from .top_bars import counting_widths, share_top_bars

_Edge = tuple[int, int]
"""A row, and a position in EDGES."""


def share_slab_bars(slabs: MemberCells, joints: Joints, listed: JointBars) -> dict[str, Mask]:
    """Returns, for each edge, the slabs whose bars there are the heaviest of several.

    The slab across a lighter joint checks it. Where its own bars vary too it cannot, so both take their lightest.
    """
    pairs = zip(joints.source.tolist(), joints.target.tolist(), strict=True)
    is_listed = np.array([pair in listed for pair in pairs] if listed else np.zeros(len(joints.source)), dtype=bool)
    share_top_bars(slabs, Joints(*(column[~is_listed] for column in joints)))
    if not is_listed.any():
        return {}
    across: dict[_Edge, dict[_Edge, Bars | None]] = defaultdict(dict)
    for row, side, other, other_side in zip(*(column.tolist() for column in joints), strict=True):
        across[row, side][other, other_side] = listed.get((row, other)) or slabs[f"top_{EDGES[side]}"].value(row)
    widths = counting_widths(slabs).tolist()
    varying = np.zeros((len(EDGES), slabs.size), dtype=bool)
    for row, side in set(zip(joints.source[is_listed].tolist(), joints.side[is_listed].tolist(), strict=True)):
        column, offered = slabs[f"top_{EDGES[side]}"], across[row, side]
        known = sorted(filter(None, offered.values()), key=lambda bars: _per_metre(bars, widths[row]))
        if len(known) < len(offered):
            column.slots[row] = UNKNOWN
            continue
        lighter = [edge for edge, bars in offered.items() if bars != known[-1]]
        varying[side, row] = bool(lighter) and all(len(set(across[edge].values())) == 1 for edge in lighter)
        column.put(row, known[-1] if varying[side, row] else known[0], None)
    return {f"varying_top_{edge}": rows for edge, rows in zip(EDGES, varying, strict=True)}


def _per_metre(bars: Bars, width: float) -> float:
    total = 0.0
    for group in bars.groups:
        area = group.area or math.pi * (group.diameter or 0) ** 2 / 4 * (group.count or 1 / (group.spacing or math.inf))
        total += area if group.spread else area / abs(width)
    return total
