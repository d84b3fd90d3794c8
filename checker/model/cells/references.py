"""Cells that name other members: a support, and the slab edges that a beam carries."""

import re
from typing import Any

from ..fields import CONTINUOUS, Field
from ..vocabulary import known_word, means_none
from .numbers import refusal, stated, text_of

Names = tuple[str, ...]

_HAS_DIGIT = re.compile(r"[0-9]")
_BETWEEN_NAMES = re.compile(r"[,;+/|&\n]|\s(?:e|and)\s")
_SLAB_EDGE = re.compile(
    r"(?P<slab>\S.*?)(?:\s?[.:(-]\s?|\s)(?P<edge>[xy][12])\)?(?:\s?[,;+/|]\s?|\s(?:e\s|and\s)?|$)", re.IGNORECASE
)


def read_support(field: Field, cell: Any) -> str | Names:
    """A support's word, or else the names written. They are split later, since an id may hold a comma."""
    if isinstance(cell, list | tuple):
        if not cell:
            raise refusal("placeholder", cell)
        return read_support(field, cell[0]) if len(cell) == 1 else tuple(map(text_of, cell))
    text = text_of(cell)
    word = None if _HAS_DIGIT.search(text) else known_word(field, stated(text))
    if word == CONTINUOUS:
        raise refusal("continuous_with_what", text)
    return word or (text,)


def read_names(cell: Any) -> Names:
    """Names as written, to be split once the ids are known."""
    return tuple(map(stated, cell if isinstance(cell, list | tuple) else [cell]))


def split_names(text: str) -> list[str]:
    """The names in "L2, L3" or "L2 e L3"."""
    return [name.strip() for name in _BETWEEN_NAMES.split(text) if name.strip()] or [text]


def read_slab_edges(cell: Any) -> tuple[tuple[str, str], ...]:
    """Pairs of a slab's id and its edge, from "L1.x2, L2.x1" or a list."""
    edges: dict[tuple[str, str], None] = {}
    for item in cell if isinstance(cell, list | tuple) else [cell]:
        text, start = " ".join(stated(item).split()), 0
        while start < len(text) and not means_none(text):
            found = _SLAB_EDGE.match(text, start)
            if found is None:
                raise refusal("slab_edges", text[start:])
            edge = found["slab"], found["edge"].lower()
            if edge in edges:
                raise refusal("slab_edge_twice", ".".join(edge))
            edges[edge] = None
            start = found.end()
    return tuple(edges)
