"""From a floor as it was written to its separate structures, each knowing what touches what."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import networkx as nx

from .beam_contacts import with_beam_contacts
from .faults import Fault
from .left_out import without
from .load_contacts import load_faults, loads_on, with_loads_on_axes
from .records import Plan
from .slab_contacts import with_notches, with_slab_contacts
from .snapping import snapped
from .stability import Part, loose_faults
from .stated_sides import StatedSides
from .supports import off_axis_faults, with_supports
from .validity import overlap_faults, shape_faults


def structures_of(plan: Plan, stated: StatedSides) -> tuple[list[Plan], list[Fault]]:
    """Members at fault are left out, and the rest is worked out without them."""
    faults: list[Fault] = []

    def sifted(plan: Plan, find: Callable[[Plan], Iterable[Fault]]) -> Plan:
        faults.extend(found := list(find(plan)))
        return without(plan, found)

    plan = sifted(sifted(plan, shape_faults), overlap_faults)
    plan = with_notches(sifted(snapped(plan), shape_faults))
    while found := _unheld(touching := _touching(plan, stated)):
        plan = sifted(plan, lambda _: found)
    plan = sifted(with_loads_on_axes(plan), load_faults)
    parts = [_touching(part, stated) for part in _separate(touching)]
    return list(_loaded(parts, plan)), faults


def _unheld(plan: Plan) -> list[Fault]:
    return list(off_axis_faults(plan)) or list(loose_faults(plan))


def _touching(plan: Plan, stated: StatedSides) -> Plan:
    return with_supports(with_slab_contacts(with_beam_contacts(plan)), stated)


def _separate(plan: Plan) -> Iterator[Plan]:
    """A wall is rigid, so it joins nothing: it belongs to each structure that rests on it."""
    graph: nx.Graph[Part] = nx.Graph()
    for index, slab in enumerate(plan.slabs):
        hung = {side.neighbour for side in slab.sides if side.support != "free"} - {None}
        others = [("beam", slab.beams), ("column", slab.columns), ("slab", {index, *hung})]
        graph.add_edges_from((("slab", index), (kind, other or 0)) for kind, listed in others for other in listed)
    for index, beam in enumerate(plan.beams):
        graph.add_node(("beam", index))
        graph.add_edges_from((("beam", index), (c.kind, c.index)) for c in beam.contacts if c.kind != "wall")
    for parts in nx.connected_components(graph):
        slabs, beams, columns = (
            tuple(member for index, member in enumerate(plan.of_kind(kind)) if (kind, index) in parts)
            for kind in ("slab", "beam", "column")
        )
        under = {index for slab in slabs for index in slab.walls}
        under |= {contact.index for beam in beams for contact in beam.contacts if contact.kind == "wall"}
        yield Plan(slabs, beams, columns, tuple(plan.walls[index] for index in sorted(under)), (), plan.origin)


def _loaded(parts: Iterable[Plan], floor: Plan) -> Iterator[Plan]:
    return (replace(part, loads=loads_on(part, floor.loads)) for part in parts)
