"""Which members a change to one member can reach."""

from collections.abc import Iterable, Mapping

import numpy as np

from ..model.batches import Rows
from ..model.design import Members

Row = tuple[str, int]


def shared_edges(members: Mapping[str, Members], kind: str, row: int, place: str) -> list[tuple[int, str]]:
    """The edges or ends that share their top bars with this one, itself first."""
    found = [(row, place)]
    for one, edge in found:
        link = members[kind].links[f"{'edge' if kind == 'slab' else 'end'}_{edge}"]
        found += [other for other in link.leaving(one) if other not in found]
    return found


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
