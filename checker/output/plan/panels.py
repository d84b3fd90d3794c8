"""Lays out panels and spans from the links between them, which give no coordinates.

Members are placed one at a time against those already placed, the surest contacts first. A span is a box with no width.
"""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ...results.records import Member
from ...results.workings import Workings
from ..drawings.svg import size
from .shapes import Shape

_SAME_LENGTH, _SLACK = 0.06, 0.25
"""In metres. Spans are often rounded, or measured to different lines, so members may miss or overlap by the slack."""
_OPPOSITE = {"x1": "x2", "x2": "x1", "y1": "y2", "y2": "y1"}
_WHOLE_SIDE, _END_TO_END, _PART_OF_SIDE = range(3)

Box = tuple[tuple[float, float], tuple[float, float]]
"""From and to, along x and along y."""


class Contact(NamedTuple):
    """`other` lies against a member's `side`."""

    other: Workings
    side: str
    rank: int


class Part(NamedTuple):
    """Members that are placed against each other. `assumed` says that a side is shared in part, no link says where."""

    shapes: list[Shape]
    assumed: bool


def lay_out(members: Sequence[Member]) -> list[Part]:
    """A part for each group of slabs that touch. A member that lacks a length, or would overlap, is in none."""
    own = {member.workings: member for member in members}
    sizes = {member: found for member in own if (found := _size_of(member))}
    contacts = _contacts(sizes)
    parts, done = [], set[Workings]()
    for first in sizes:
        if first.kind == "slab" and first not in done:
            boxes, assumed = _spread(first, sizes, contacts, done)
            done.update(boxes)
            parts.append(Part([_shape(own[member], box) for member, box in boxes.items()], assumed))
    return parts


def _size_of(member: Workings) -> tuple[float, float] | None:
    if member.kind == "slab":
        return (size(member, "lx"), size(member, "ly")) if size(member, "lx") and size(member, "ly") else None
    spans = [member, *(span for span, _ in member.linked("chain"))]
    edge = next((edge for span in spans for _, edge in span.linked("slabs") if edge), None)
    if edge is None or not (length := size(member, "span")):
        return None
    return (0.0, length) if edge[0] == "x" else (length, 0.0)


def _contacts(sizes: dict[Workings, tuple[float, float]]) -> dict[Workings, list[Contact]]:
    contacts: dict[Workings, list[Contact]] = {member: [] for member in sizes}

    def add(member: Workings, side: str, other: Workings) -> None:
        along = 1 - "xy".index(side[0])
        if other in sizes and sizes[other][along] and sizes[member][along]:
            is_whole = abs(sizes[member][along] - sizes[other][along]) <= _SAME_LENGTH
            contacts[member].append(Contact(other, side, _WHOLE_SIDE if is_whole else _PART_OF_SIDE))

    for member, (width, _) in sizes.items():
        for side in _OPPOSITE:
            for other, their in member.linked(f"edge_{side}"):
                if their == _OPPOSITE[side]:
                    add(member, side, other)
        for slab, edge in member.linked("slabs") if member.kind == "beam" else ():
            if edge in _OPPOSITE and slab in sizes:
                add(slab, edge, member)
                add(member, _OPPOSITE[edge], slab)
        for end in "12":
            spans = [span for span, _ in member.linked(f"end_{end}") if span in sizes]
            in_line = [span for span in spans if bool(sizes[span][0]) == bool(width)]
            contacts[member] += [Contact(span, ("x" if width else "y") + end, _END_TO_END) for span in in_line]
    return contacts


def _spread(
    first: Workings,
    sizes: dict[Workings, tuple[float, float]],
    contacts: dict[Workings, list[Contact]],
    done: set[Workings],
) -> tuple[dict[Workings, Box], bool]:
    boxes: dict[Workings, Box] = {first: ((0, sizes[first][0]), (0, sizes[first][1]))}
    order, assumed = count(), False
    pending = sorted((contact.rank, next(order), first, contact) for contact in contacts[first])
    while pending:
        rank, _, host, (guest, side, _) = heapq.heappop(pending)
        if guest in boxes or guest in done:
            continue
        beside = [boxes[contact.other] for contact in contacts[host] if contact.other in boxes]
        met = [(boxes[contact.other], contact) for contact in contacts[guest] if contact.other in boxes]
        scores = {
            box: sum(_touches(box, other, contact) for other, contact in met)
            for box in _places(boxes[host], side, rank, sizes[guest], [*beside, *(other for other, _ in met)])
            if not any(_overlaps(box, other) for member, other in boxes.items() if member.kind == guest.kind)
        }
        if scores:
            boxes[guest] = max(scores, key=scores.__getitem__)
            rivals = [box for box, score in scores.items() if score == scores[boxes[guest]]]
            assumed |= rank == _PART_OF_SIDE and any(_distance(box, boxes[guest]) > _SLACK for box in rivals)
            for contact in contacts[guest]:
                heapq.heappush(pending, (contact.rank, next(order), guest, contact))
    return boxes, assumed


def _places(host: Box, side: str, rank: int, size: tuple[float, float], near: Sequence[Box]) -> Iterator[Box]:
    """Where a member could lie against a side. A chain of spans may run either way."""
    across = "xy".index(side[0])
    (low, high), length = host[1 - across], size[1 - across]
    starts = [low]
    if rank == _PART_OF_SIDE:
        least, most = sorted((low, high - length))
        others = (start for box in near for start in (box[1 - across][1], box[1 - across][0] - length))
        starts += [high - length, *(start for start in others if least - _SLACK <= start <= most + _SLACK)]
    for towards in (side, _OPPOSITE[side]) if rank == _END_TO_END else (side,):
        near_face = host[across][1] if towards[1] == "2" else host[across][0] - size[across]
        for start in starts:
            box = (near_face, near_face + size[across]), (start, start + length)
            yield (box[1], box[0]) if across else box


def _touches(box: Box, other: Box, contact: Contact) -> bool:
    across, end = "xy".index(contact.side[0]), int(contact.side[1]) - 1
    gaps = [abs(box[across][at] - other[across][1 - at]) for at in ((0, 1) if contact.rank == _END_TO_END else (end,))]
    shared = _shared(box[1 - across], other[1 - across])
    return min(gaps) <= _SLACK and shared > (-_SLACK if contact.rank == _END_TO_END else _SLACK)


def _overlaps(box: Box, other: Box) -> bool:
    """Spans overlap only where they lie along one line."""
    return all(
        _shared(own, their) > _SLACK if own[0] != own[1] else their[0] == their[1] and abs(own[0] - their[0]) < 1e-6
        for own, their in zip(box, other, strict=True)
    )


def _shared(first: tuple[float, float], second: tuple[float, float]) -> float:
    return min(first[1], second[1]) - max(first[0], second[0])


def _distance(box: Box, other: Box) -> float:
    return abs(box[0][0] - other[0][0]) + abs(box[1][0] - other[1][0])


def _shape(member: Member, box: Box) -> Shape:
    (left, right), (bottom, top) = box
    if member.kind == "slab":
        return Shape(member, (((left, bottom), (right, bottom), (right, top), (left, top)),))
    return Shape(member, (((left, bottom), (right, top)),), size(member.workings, "bw") / 100)
