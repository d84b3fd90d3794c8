"""The links of the finished design: neighbours, chains of spans, and the slabs on each beam."""

from functools import partial

import numpy as np

from ...base.arrays import code_of
from ...base.text import Text, say
from ..cells.numbers import shown
from ..design import Link
from ..member_cells import MemberCells
from .joints import PLACES, SUPPORTS, Joints
from .member_index import MemberIndex

MAX_SPANS = 100


def neighbour_links(kind: str, joints: Joints) -> dict[str, Link]:
    places = np.array([code_of(place) for place in PLACES[kind]])
    links = {}
    for side, field in enumerate(SUPPORTS[kind]):
        here = joints.side == side
        links[field] = Link(kind, joints.source[here], joints.target[here], places[joints.other_side[here]])
    return links | ({"adjoining": _adjoining(joints)} if kind == "slab" else {})


def _adjoining(joints: Joints) -> Link:
    """Across all four edges, for the solver of strips. Each place is a pair: the slab's own edge, and the other's."""
    pairs = np.array([[code_of((own, theirs)) for theirs in PLACES["slab"]] for own in PLACES["slab"]])
    order = np.argsort(joints.source, kind="stable")
    return Link("slab", joints.source[order], joints.target[order], pairs[joints.side, joints.other_side][order])


def find_chains(beams: MemberCells, joints: Joints) -> list[list[int]]:
    """The rows of each continuous beam, from end 1 to end 2. A lone span is a chain of one."""
    onward = joints.side == 1
    following = dict(zip(joints.source[onward].tolist(), joints.target[onward].tolist(), strict=True))
    has_previous = set(following.values())
    chains = []
    for first in range(beams.size):
        if first not in has_previous:
            chains.append([first])
            while (last := chains[-1][-1]) in following:
                chains[-1].append(following.pop(last))
    rings = []
    while following:
        rings.append(row := next(iter(following)))
        while row in following:
            row = following.pop(row)
    beams.report(rings, "end_2", say("model.ring"))
    too_long = [chain[0] for chain in chains if len(chain) > MAX_SPANS]
    beams.report(too_long, "end_2", say("model.too_many_spans", limit=MAX_SPANS))
    return [chain for chain in chains if len(chain) <= MAX_SPANS]


def chain_link(chains: list[list[int]]) -> Link:
    chain_of = dict(sorted((row, chain) for chain in chains for row in chain))
    source = np.repeat(np.array(list(chain_of), dtype=np.intp), [len(chain) for chain in chain_of.values()])
    target = np.array([row for chain in chain_of.values() for row in chain], dtype=np.intp)
    return Link("beam", source, target, np.full(source.size, np.nan))


def carried_link(beams: MemberIndex, slabs: MemberIndex) -> Link:
    """From each beam to the slab edges that it names."""
    entries: list[tuple[int, int, float]] = []
    faults: dict[int, list[tuple[str, str]]] = {}
    for row, edges in enumerate(beams.members["slabs"].tolist()):
        for name, edge in edges or ():
            slab = slabs.rows.get((beams.floors[row], name))
            if row in beams.doubtful or slab in slabs.doubtful or (slab is None and not slabs.complete):
                continue
            if slab is None or slabs.members[f"edge_{edge}"].value(slab) == "free":
                faults.setdefault(row, []).append((name, edge))
            else:
                entries.append((row, slab, code_of(edge)))

    def cause(row: int) -> Text:
        return Text.join(" ", map(partial(_not_carried, slabs, beams.floors[row]), faults[row][:5]))

    beams.members.report(list(faults), "slabs", cause)
    source, target, place = np.array(entries, dtype=np.float64).reshape(-1, 3).T
    return Link("slab", source.astype(np.intp), target.astype(np.intp), place.copy())


def _not_carried(slabs: MemberIndex, floor: str | None, named: tuple[str, str]) -> Text:
    name, edge = named
    if (floor, name) in slabs.rows:
        return say("model.carries_free_edge", value=shown(f"{name}.{edge}"))
    return slabs.absent(floor, name)
