"""Inputs that no one writes: what the model finds out about a design's cells, for the rules to ask with `stated`."""

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.text import Text, say
from .cells.numbers import split_number
from .fields import EDGES
from .member_cells import MemberCells

BARE_AGE = "bare_load_age"
BESIDE_LEFT_OUT = "beside_left_out"


def finding_titles(kind: str) -> dict[str, Text]:
    titles = {BARE_AGE: say("findings.bare_load_age")} if kind in ("slab", "beam") else {}
    titles |= {BESIDE_LEFT_OUT: say("findings.beside_left_out")} if kind in ("slab", "beam", "column") else {}
    edges = EDGES if kind == "slab" else ()
    return titles | {f"varying_top_{edge}": say("findings.varying_top", edge=edge) for edge in edges}


def bare_ages(members: MemberCells) -> Mask:
    """The members whose age at loading is a number with no unit beside it."""
    ages = members["load_age"]
    bare = [
        value is not None and not split_number(cell)[1] for value, cell in zip(ages.values, ages.cells, strict=True)
    ]
    return np.array(bare)[ages.slots]


def as_columns(found: dict[str, Mask]) -> dict[str, Floats]:
    """True where found, and blank elsewhere."""
    return {name: np.where(rows, 1.0, np.nan) for name, rows in found.items() if rows.any()}
