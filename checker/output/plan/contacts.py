"""The sizes of panels and spans, and which lie against which. A span is a box with no width."""

from collections.abc import Iterable
from typing import NamedTuple

from ...results.workings import Workings
from ..drawings.svg import size

OPPOSITE = {"x1": "x2", "x2": "x1", "y1": "y2", "y2": "y1"}
WHOLE_SIDE, END_TO_END, PART_OF_SIDE = range(3)
"""The ranks of contacts, the surest first."""
_SAME_LENGTH = 0.06

Sizes = dict[Workings, tuple[float, float]]


class Contact(NamedTuple):
    """`other` lies against a member's `side`."""

    other: Workings
    side: str
    rank: int


def sizes_of(members: Iterable[Workings]) -> Sizes:
    """Along x and y, of those that state their lengths. A span lies as the slab edges that its chain carries."""
    return {member: found for member in members if (found := _size_of(member))}


def contacts_of(sizes: Sizes) -> dict[Workings, list[Contact]]:
    """Slabs whose axes are turned against each other make none."""
    contacts: dict[Workings, list[Contact]] = {member: [] for member in sizes}

    def add(member: Workings, side: str, other: Workings) -> None:
        along = 1 - "xy".index(side[0])
        if other in sizes and sizes[other][along] and sizes[member][along]:
            is_whole = abs(sizes[member][along] - sizes[other][along]) <= _SAME_LENGTH
            contacts[member].append(Contact(other, side, WHOLE_SIDE if is_whole else PART_OF_SIDE))

    for member, (width, _) in sizes.items():
        for side in OPPOSITE:
            for other, their in member.linked(f"edge_{side}"):
                if their == OPPOSITE[side]:
                    add(member, side, other)
        for slab, edge in member.linked("slabs") if member.kind == "beam" else ():
            if edge in OPPOSITE and slab in sizes:
                add(slab, edge, member)
                add(member, OPPOSITE[edge], slab)
        for end in "12":
            spans = [span for span, _ in member.linked(f"end_{end}") if span in sizes]
            in_line = [span for span in spans if bool(sizes[span][0]) == bool(width)]
            contacts[member] += [Contact(span, ("x" if width else "y") + end, END_TO_END) for span in in_line]
    return contacts


def _size_of(member: Workings) -> tuple[float, float] | None:
    if member.kind == "slab":
        return (size(member, "lx"), size(member, "ly")) if size(member, "lx") and size(member, "ly") else None
    spans = [span for span, _ in member.linked("chain")]
    edge = next((edge for span in [member, *spans] for _, edge in span.linked("slabs") if edge), None)
    if not spans or edge is None or not (length := size(member, "span")):
        return None
    return (0.0, length) if edge[0] == "x" else (length, 0.0)
