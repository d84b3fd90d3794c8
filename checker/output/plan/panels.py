"""Lays out panels and spans from the links between them, which give no coordinates.

Members that share whole sides or ends make rigid blocks. Blocks that share part of a side slide along it, to where
their links have the most length in contact.
"""

import heapq
from collections.abc import Collection, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ...results.records import Member
from ...results.workings import Workings
from ..drawings.svg import size
from .contacts import END_TO_END, OPPOSITE, PART_OF_SIDE, Contact, contacts_of, sizes_of
from .shapes import Shape

_SLACK = 0.25
"""In metres. Spans are often rounded, or measured to different lines, so members may miss or overlap by this."""

Box = tuple[tuple[float, float], tuple[float, float]]
"""From and to, along x and along y."""
Boxes = dict[Workings, Box]


class Part(NamedTuple):
    """Members that are placed against each other. `assumed` says that no link fixes where some of them lie."""

    shapes: list[Shape]
    assumed: bool


def lay_out(members: Sequence[Member]) -> list[Part]:
    """A part for each group of slabs that touch. A member that lacks a length is in none."""
    own = {member.workings: member for member in members}
    placer, parts = _Placer(own), []
    for first in placer.sizes:
        if first.kind == "slab" and first not in placer.done:
            boxes, assumed = placer.spread(first, PART_OF_SIDE, ())
            placer.done.update(boxes)
            parts.append(Part([_shape(own[member], box) for member, box in boxes.items()], assumed))
    return parts


class _Placer:
    def __init__(self, members: Collection[Workings]) -> None:
        self.sizes = sizes_of(members)
        self.done: set[Workings] = set()
        self._contacts = contacts_of(self.sizes)

    def spread(self, first: Workings, weakest: int, taken: Collection[Workings]) -> tuple[Boxes, bool]:
        """All that contacts up to the rank `weakest` place against a member, but for those `taken`."""
        boxes, order, assumed = {first: self._at_origin(first)}, count(), False
        pending = sorted((contact.rank, next(order), first, contact) for contact in self._contacts[first])
        while pending and pending[0][0] <= weakest:
            rank, _, host, (guest, side, _) = heapq.heappop(pending)
            if guest in boxes or guest in self.done or guest in taken:
                continue
            block = (
                self.spread(guest, END_TO_END, boxes)[0] if rank == PART_OF_SIDE else {guest: self._at_origin(guest)}
            )
            near = [boxes[c.other] for member in (host, *block) for c in self._contacts[member] if c.other in boxes]
            corners = dict.fromkeys(_corners(boxes[host], side, rank, self.sizes[guest], near))
            tried = [{member: _moved(box, corner) for member, box in block.items()} for corner in corners]
            scored = [(self._contact(moved, boxes), moved) for moved in tried if not _collide(moved, boxes)]
            if scored:
                most, best = max(scored, key=lambda entry: entry[0])
                rivals = (moved[guest] for length, moved in scored if length > most - 1e-6)
                assumed |= rank == PART_OF_SIDE and any(_distance(box, best[guest]) > _SLACK for box in rivals)
                boxes |= best
                for member, contact in ((own, contact) for own in best for contact in self._contacts[own]):
                    heapq.heappush(pending, (contact.rank, next(order), member, contact))
        return boxes, assumed

    def _at_origin(self, member: Workings) -> Box:
        return (0, self.sizes[member][0]), (0, self.sizes[member][1])

    def _contact(self, block: Boxes, boxes: Boxes) -> float:
        """The length along which a block would touch what its links name."""
        met = ((box, contact) for member, box in block.items() for contact in self._contacts[member])
        return sum(_touching(box, boxes[contact.other], contact) for box, contact in met if contact.other in boxes)


def _corners(
    host: Box, side: str, rank: int, size: tuple[float, float], near: Sequence[Box]
) -> Iterator[tuple[float, float]]:
    """Where the lower left corner of a member could lie, against a side. A chain of spans may run either way."""
    across = "xy".index(side[0])
    (low, high), length = host[1 - across], size[1 - across]
    starts = [low]
    if rank == PART_OF_SIDE:
        ends = (end - behind for box in (host, *near) for end in box[1 - across] for behind in (0, length))
        starts += [start for start in ends if _shared((start, start + length), (low, high)) > _SLACK]
    for towards in (side, OPPOSITE[side]) if rank == END_TO_END else (side,):
        face = host[across][1] if towards[1] == "2" else host[across][0] - size[across]
        yield from ((start, face) if across else (face, start) for start in starts)


def _touching(box: Box, other: Box, contact: Contact) -> float:
    across, end = "xy".index(contact.side[0]), int(contact.side[1]) - 1
    gaps = [abs(box[across][at] - other[across][1 - at]) for at in ((0, 1) if contact.rank == END_TO_END else (end,))]
    shared = _shared(box[1 - across], other[1 - across]) + _SLACK * (contact.rank == END_TO_END)
    return max(shared, 0) if min(gaps) <= _SLACK else 0


def _collide(block: Boxes, boxes: Boxes) -> bool:
    pairs = ((box, other) for new, box in block.items() for old, other in boxes.items() if old.kind == new.kind)
    return any(_overlap(box[0], other[0]) and _overlap(box[1], other[1]) for box, other in pairs)


def _overlap(own: tuple[float, float], their: tuple[float, float]) -> bool:
    """Spans overlap only where they lie along one line."""
    return _shared(own, their) > _SLACK if own[0] != own[1] else their[0] == their[1] and abs(own[0] - their[0]) < 1e-6


def _shared(first: tuple[float, float], second: tuple[float, float]) -> float:
    return min(first[1], second[1]) - max(first[0], second[0])


def _moved(box: Box, by: tuple[float, float]) -> Box:
    return (box[0][0] + by[0], box[0][1] + by[0]), (box[1][0] + by[1], box[1][1] + by[1])


def _distance(box: Box, other: Box) -> float:
    return abs(box[0][0] - other[0][0]) + abs(box[1][0] - other[1][0])


def _shape(member: Member, box: Box) -> Shape:
    (left, right), (bottom, top) = box
    if member.kind == "slab":
        return Shape(member, (((left, bottom), (right, bottom), (right, top), (left, top)),))
    return Shape(member, (((left, bottom), (right, top)),), size(member.workings, "bw") / 100)
