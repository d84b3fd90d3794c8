"""Parts and copies of a design's members, with their links kept whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Ints
from .design import Link, Members

Rows = Mapping[str, Ints]
"""Sorted rows, by kind of member."""


@dataclass(frozen=True)
class Copies:
    """`count` copies of some rows. Within a copy, links lead to that copy; otherwise, to the originals."""

    rows: Rows
    count: int


def components(members: Mapping[str, Members]) -> Ints:
    """For each member, kinds in turn, a number that it shares with all that it is linked to, however far."""
    sizes = np.cumsum([0, *map(len, members.values())])
    start = dict(zip(members, sizes.tolist(), strict=False))
    links = [(kind, link) for kind, group in members.items() for link in group.links.values()]
    one = np.concatenate([np.zeros(0, np.intp), *(start[kind] + link.source for kind, link in links)])
    other = np.concatenate([np.zeros(0, np.intp), *(start[link.kind] + link.target for _, link in links)])
    label = np.arange(sizes[-1])
    while (apart := label[one] != label[other]).any():
        ends = label[one[apart]], label[other[apart]]
        label[np.maximum(*ends)] = np.minimum(*ends)
        while ((jumped := label[label]) != label).any():
            label = jumped
    return label


def take(members: Mapping[str, Members], rows: Rows) -> dict[str, Members]:
    """Some members alone. They must include all that they are linked to."""
    taken = {}
    for kind, group in members.items():
        links = {}
        for name, link in group.links.items():
            kept = np.isin(link.source, rows[kind])
            source = np.searchsorted(rows[kind], link.source[kept])
            links[name] = Link(link.kind, source, np.searchsorted(rows[link.kind], link.target[kept]), link.place[kept])
        taken[kind] = _at(group, rows[kind], links)
    return taken


def with_copies(members: Mapping[str, Members], copies: Sequence[Copies]) -> tuple[dict[str, Members], list[Rows]]:
    """The members followed by the copies; and for each `Copies`, the new rows, one line of them for each copy."""
    sizes = {kind: len(group) for kind, group in members.items()}
    placed: list[Rows] = []
    for copy in copies:
        placed.append({})
        for kind, rows in copy.rows.items():
            new = sizes[kind] + np.arange(copy.count * len(rows)).reshape(copy.count, len(rows))
            placed[-1], sizes[kind] = {**placed[-1], kind: new}, sizes[kind] + new.size
    extended = {}
    for kind, group in members.items():
        links = {}
        for name, link in group.links.items():
            parts = [link, *(_copied(link, kind, copy, new) for copy, new in zip(copies, placed, strict=True))]
            source, target, place = (
                np.concatenate([getattr(p, of) for p in parts]) for of in ("source", "target", "place")
            )
            links[name] = Link(link.kind, source, target, place)
        rows = np.concatenate([np.arange(len(group)), *(np.tile(copy.rows[kind], copy.count) for copy in copies)])
        extended[kind] = _at(group, rows, links)
    return extended, placed


def _copied(link: Link, kind: str, copy: Copies, new: Rows) -> Link:
    kept = np.flatnonzero(np.isin(link.source, copy.rows[kind])) if len(link.source) else link.source
    source = new[kind][:, np.searchsorted(copy.rows[kind], link.source[kept])]
    target = np.tile(link.target[kept], (copy.count, 1))
    if len(kept):
        inside = np.isin(link.target[kept], copy.rows[link.kind])
        target[:, inside] = new[link.kind][:, np.searchsorted(copy.rows[link.kind], link.target[kept][inside])]
    return Link(link.kind, source.ravel(), target.ravel(), np.tile(link.place[kept], copy.count))


def _at(group: Members, rows: Ints, links: Mapping[str, Link]) -> Members:
    listed = rows.tolist()
    columns, given, claims, roundings = (
        {name: column[rows] for name, column in part.items()}
        for part in (group.columns, group.given, group.claims, group.roundings)
    )
    ids, floors = [group.ids[row] for row in listed], [group.floors[row] for row in listed]
    return Members(group.kind, ids, floors, columns, given, claims, links, roundings)
