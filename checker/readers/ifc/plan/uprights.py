"""Which columns, walls and footings hold each floor, and which only stand on it."""

from collections import defaultdict
from collections.abc import Sequence

import networkx as nx

from ..materials import is_concrete, is_masonry
from .account import Account
from .contacts import Neighbours, meeting_point
from .lines import NEAR
from .parts import Floor
from .posts import add_support
from .solids import Solid
from .stated_values import StatedValues

_CLEAR = 0.05
"""How far an upright must pass a floor's underside or top to count as coming from below or going on above."""
_DEEPEST_FLOOR = 1.5
"""The longest gap between two lengths of one column."""
_LONGEST_STUB = 2.0


class Uprights:
    def __init__(self, solids: Sequence[Solid], stated: StatedValues, account: Account) -> None:
        self.stated, self.account = stated, account
        self.solids = [solid for solid in solids if solid.element.role in ("column", "wall")]
        self.near = Neighbours(self.solids)
        self.footings = Neighbours([solid for solid in solids if solid.element.role == "footing"])
        self.levels_held: dict[Solid, list[float]] = defaultdict(list)

    def hold(self, floors: Sequence[Floor]) -> None:
        """Give each floor its columns and walls, with their heights."""
        holders = [self._sort(floor) for floor in floors]
        stacks = self._stacks()
        for floor, own in zip(floors, holders, strict=True):
            floor.is_at_ground = 2 * sum(self._is_stub(stacks, *held) for held in own.items()) > len(own)
            for solid, level in own.items():
                heights = self._heights(stacks[solid], level) if solid.element.role == "column" else {}
                add_support(floor, solid, heights, self.stated, self.account)

    def _is_stub(self, stacks: dict[Solid, set[Solid]], solid: Solid, level: float) -> bool:
        """Whether it is a footing, or a column or wall that starts just below that level."""
        return solid not in stacks or level - min(each.bottom for each in stacks[solid]) < _LONGEST_STUB

    def _sort(self, floor: Floor) -> dict[Solid, float]:
        """Those that hold the floor, each with the level at which it does. Notes those that start on it."""
        met: dict[Solid, list[tuple[float, float]]] = defaultdict(list)
        for member in floor.lying:
            for solid in self.near.touching(member):
                sloping = member.gradient.any()
                met[solid].append(member.heights_at(meeting_point(solid, member) if sloping else member.centre))
        below, above = {}, []
        for solid in filter(met.__contains__, self.solids):
            bottom, top = min(low for low, _ in met[solid]), max(high for _, high in met[solid])
            if solid.bottom < bottom - _CLEAR or (solid.bottom < top - _CLEAR and self._is_founded(solid)):
                below[solid] = min(top, max(floor.level, *(low for low, _ in met[solid])))
            elif solid.top > top + _CLEAR:
                above.append(solid)

        holders = {solid: level for solid, level in below.items() if _bears(solid)}
        pads = self._pads(floor, holders)
        if not holders and not pads:  # Architects' models mark every wall as a partition.
            holders = below
            for solid in holders:
                self.account.doubt(solid.element, "only_support")
        holders |= pads
        under = Neighbours(list(holders))
        floor.standing = [solid for solid in above if not _continues(solid, under)]
        floor.standing = [solid for solid in floor.standing if not self._is_founded(solid)]
        for solid, level in holders.items():
            self.levels_held[solid].append(level)
        return holders

    def _is_founded(self, solid: Solid) -> bool:
        return bool(self.footings.within(solid.footprint, solid.bottom - 2 * _CLEAR, solid.bottom + NEAR, 0))

    def _pads(self, floor: Floor, holders: dict[Solid, float]) -> dict[Solid, float]:
        """The footings on which the floor rests with no column between."""
        held = Neighbours(list(holders))
        touched = dict.fromkeys(pad for member in floor.lying for pad in self.footings.touching(member))
        pads = [pad for pad in touched if not held.within(pad.footprint, pad.bottom, floor.level, 0)]
        return dict.fromkeys(pads, floor.level)

    def _stacks(self) -> dict[Solid, set[Solid]]:
        """For each length of column, all the lengths of that column."""
        graph: nx.Graph[Solid] = nx.Graph()
        for solid in self.solids:
            graph.add_node(solid)
            for other in self.near.within(solid.footprint, solid.top, solid.top + _DEEPEST_FLOOR, 0):
                if other.element.role == solid.element.role == "column" and _shared(solid, other) > 0.1:
                    graph.add_edge(solid, other)
        return {solid: stack for stack in nx.connected_components(graph) for solid in stack}

    def _heights(self, stack: set[Solid], level: float) -> dict[str, float]:
        """From floor to floor. A length that ends in the air restrains nothing."""
        foot = min(stack, key=lambda solid: solid.bottom)
        stops = [foot.bottom, *(held for solid in stack for held in self.levels_held[solid])]
        stops += [pad.top for pad in self.footings.within(foot.footprint, foot.bottom, level, 0) if pad.top < level]
        below = level - max((stop for stop in stops if stop < level - _CLEAR), default=level)
        above = min((stop for stop in stops if stop > level + _CLEAR), default=level) - level
        heights = {"height_below": below, "height_above": above}
        return {name: round(height, 3) for name, height in heights.items() if height > 2 * _CLEAR}


def _bears(solid: Solid) -> bool:
    """A wall under a beam is mostly infill, so it must be marked as bearing, or be of cast concrete."""
    element = solid.element
    if isinstance(marked := element.mark("bears"), bool):
        return marked or (element.role == "column" and is_cast(element.materials))
    return element.role == "column" or is_cast(element.materials)


def is_cast(materials: list[str]) -> bool:
    return any(map(is_concrete, materials)) and not any(map(is_masonry, materials))


def _continues(solid: Solid, holders: Neighbours) -> bool:
    """Whether it stands over a column or wall that holds the floor, and so puts no load on the floor."""
    under = holders.within(solid.footprint, solid.bottom - _DEEPEST_FLOOR, solid.top, 0)
    if solid.element.role == "column":
        return any(_shared(solid, other) > 0.25 for other in under)
    return bool(sum(solid.footprint.intersection(other.footprint).area for other in under) > solid.footprint.area / 2)


def _shared(first: Solid, second: Solid) -> float:
    """How much of the smaller footprint lies within the other."""
    return float(first.footprint.intersection(second.footprint).area / min(first.footprint.area, second.footprint.area))
