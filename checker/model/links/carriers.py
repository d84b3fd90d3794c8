"""The links from each slab edge to the beams that name it."""

import numpy as np

from ...base.arrays import code_of
from ..design import Link
from ..fields import EDGES


def carrier_links(carried: Link) -> dict[str, Link]:
    """`carried` leads the other way, from the beams."""
    links = {}
    for edge in EDGES:
        entries = np.flatnonzero(carried.place == code_of(edge))
        entries = entries[np.argsort(carried.target[entries], kind="stable")]
        nowhere = np.full(len(entries), np.nan)
        links[f"under_{edge}"] = Link("beam", carried.target[entries], carried.source[entries], nowhere)
    return links
