"""Slab edges that a beam names and that lie one after another along it, so that their reactions do not add up."""

from collections import defaultdict
from itertools import combinations

import numpy as np

from ...base.arrays import object_of
from ..design import Link
from ..fields import EDGES, ENDS
from .joints import Joints

_Edge = tuple[int, int]
"""A slab's row, and a position in EDGES."""
_Across = dict[_Edge, set[_Edge]]


def row_links(carried: Link, joints: Joints) -> dict[str, Link]:
    """A row for each side of the beam. Only the joints between slabs can tell which edges lie on one side."""
    rows: tuple[list[int], ...] = tuple([] for _ in ENDS)
    beams, starts, counts = np.unique(carried.source, return_index=True, return_counts=True)
    across = _across(joints) if len(beams) < len(carried.source) else {}
    for start, count in zip(starts[counts > 1].tolist(), counts[counts > 1].tolist(), strict=True):
        named = {
            (int(carried.target[entry]), EDGES.index(object_of(carried.place[entry]))): entry
            for entry in range(start, start + count)
        }
        for entries, row in zip(rows, _rows(list(named), across), strict=False):
            entries += sorted(named[edge] for edge in row)
    return {
        f"row_{side}": Link("slab", carried.source[entries], carried.target[entries], carried.place[entries])
        for side, entries in zip(ENDS, rows, strict=True)
    }


def _across(joints: Joints) -> _Across:
    across = defaultdict(set)
    for source, side, target, other_side in zip(*(column.tolist() for column in joints), strict=True):
        across[source, side].add((target, other_side))
    return dict(across)


def _rows(edges: list[_Edge], across: _Across) -> list[frozenset[_Edge]]:
    row_of = {edge: frozenset([edge]) for edge in edges}
    for one, other in combinations(edges, 2):
        if _on_one_side(one, other, across):
            joined = row_of[one] | row_of[other]
            row_of |= dict.fromkeys(joined, joined)
    return [row for row in dict.fromkeys(row_of.values()) if len(row) > 1]


def _on_one_side(one: _Edge, other: _Edge, across: _Across) -> bool:
    """Both continue into the same edge, or their slabs meet at right angles to them."""
    if not across.get(one, set()).isdisjoint(across.get(other, ())):
        return True
    return any(not across.get(flank, set()).isdisjoint(_flanks(other)) for flank in _flanks(one))


def _flanks(edge: _Edge) -> list[_Edge]:
    row, side = edge
    return [(row, flank) for flank, name in enumerate(EDGES) if name[0] != EDGES[side][0]]
