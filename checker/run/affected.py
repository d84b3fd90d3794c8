"""Which members a change to one member can reach."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

import numpy as np

from ..model.batches import Rows, components
from ..model.design import Members
from ..model.fields import EDGES, KINDS
from .batch import Batch

Row = tuple[str, int]

_STEPS = 3
"""A change reaches a slab's neighbours, theirs through the joints' turning, and the beams under those."""


class Neighbourhoods:
    def __init__(self, batch: Batch) -> None:
        self._batch, self._members = batch, batch.members

    def solved_with(self, changed: Iterable[Row]) -> Rows:
        """The members changed, and the rest of any continuous beam or strip among them."""
        return self._by_kind(self._whole(set(changed)))

    def affected_by(self, changed: Iterable[Row]) -> Rows:
        """Those, and the members that read them across a few links. A structure in plan keeps its forces."""
        found = latest = self._whole(set(changed))
        in_plan = all(self._members[kind].links["structure"].leaving(row) for kind, row in found)
        for _ in range(1 if in_plan else _STEPS):
            latest = self._whole({reader for row in latest for reader in self._readers.get(row, ())} - found)
            found = found | latest
        return self._by_kind(found)

    def linked_to(self, rows: Iterable[Row]) -> Rows:
        """All that these are linked to, however far."""
        wanted = [self._components[kind][row] for kind, row in rows]
        return {kind: np.flatnonzero(np.isin(own, wanted)) for kind, own in self._components.items()}

    @cached_property
    def _components(self) -> Rows:
        ends = np.cumsum([len(group) for group in self._members.values()])[:-1]
        return dict(zip(self._members, np.split(components(self._members), ends), strict=True))

    def _whole(self, rows: set[Row]) -> set[Row]:
        pending = list(rows)
        for row in pending:
            joined = set(self._joined(*row)) - rows
            rows |= joined
            pending += joined
        return rows

    def _joined(self, kind: str, row: int) -> Iterator[Row]:
        links = self._members[kind].links
        names = ["chain"] if kind == "beam" else []
        if kind == "slab":
            names = [f"edge_{edge}" for edge in EDGES if self._batch.evaluation.values[kind, f"strung_{edge}"][row]]
        return ((links[name].kind, other) for name in names for other, _ in links[name].leaving(row))

    @cached_property
    def _readers(self) -> Mapping[Row, set[Row]]:
        readers = defaultdict(set)
        for kind in KINDS:
            for link in self._members[kind].links.values():
                for source, target in zip(link.source.tolist(), link.target.tolist(), strict=True):
                    readers[link.kind, target].add((kind, source))
        return readers

    def _by_kind(self, rows: set[Row]) -> Rows:
        return {kind: np.array(sorted(row for of, row in rows if of == kind), np.intp) for kind in self._members}


def affected_by(members: Mapping[str, Members], changed: Iterable[Row]) -> Rows:
    """The members changed, those that read them across a link, and the rest of any beam among these."""
    rows: dict[str, set[int]] = {kind: set() for kind in members}
    for kind, row in changed:
        rows[kind].add(row)
        for reader, group in members.items():
            for link in group.links.values():
                if link.kind == kind:
                    rows[reader].update(link.source[link.target == row].tolist())
    chain = members["beam"].links["chain"]
    if rows["beam"]:
        rows["beam"].update(chain.target[np.isin(chain.source, list(rows["beam"]))].tolist())
    return {kind: np.array(sorted(found), dtype=np.intp) for kind, found in rows.items()}
