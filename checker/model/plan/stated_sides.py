"""What the design states of the sides of one floor's slabs."""

from ...base.text import say
from ..cells.bars import Bars
from ..links.joint_bars import JointBars
from ..links.member_index import MemberIndex
from ..links.top_bars import bars_differ, counting_widths, seen_from
from .faults import Fault

Edge = tuple[str, str | None]
"""A slab's id, and the way that a side of it faces."""


class StatedSides:
    """`clashes` gathers the joints whose two sides state different bars."""

    def __init__(self, slabs: MemberIndex, floor: str | None, joints: JointBars) -> None:
        self._index, self._cells, self._floor, self._joints = slabs, slabs.members, floor, joints
        self._widths = counting_widths(slabs.members).tolist()
        self.clashes: dict[frozenset[Edge], Fault] = {}
        self.met: set[tuple[int, int]] = set()

    def edge(self, slab: str, facing: str | None) -> str | None:
        word: str | None = self._cells[f"edge_{facing}"].value(self._row(slab)) if facing else None
        return word

    def bars(self, slab: str, facing: str | None) -> Bars | None:
        bars: Bars | None = self._cells[_field(facing)].value(self._row(slab))
        return bars

    def bars_between(self, own: Edge, theirs: Edge) -> Bars | None:
        """A joint's bars; or else those of either side, where a default yields to what a slab states itself."""
        row, other = self._row(own[0]), self._row(theirs[0])
        self.met.add((row, other))
        if (row, other) in self._joints:
            return self._joints[row, other]
        offered = [(self._is_default(*edge), self.bars(*edge), edge) for edge in (own, theirs)]
        offers = [(bars, edge) for default, bars, edge in offered if bars and not default]
        offers = offers or [(bars, edge) for _, bars, edge in offered if bars]
        widths = [self._widths[self._row(edge[0])] for _, edge in offers]
        if len(offers) == 2 and bars_differ(offers[0][0], offers[1][0], *widths):
            listed = "; ".join(f"{edge[0]}.{_field(edge[1])} = {bars}" for bars, edge in offers)
            fault = Fault("slab", own[0], _field(own[1]), say("plan.top_bars_differ", listed=listed))
            self.clashes.setdefault(frozenset((own, theirs)), fault)
        return seen_from(self._widths[row], offers[0][0], widths[0]) if offers else None

    def _is_default(self, slab: str, facing: str | None) -> bool:
        column = self._cells[_field(facing)]
        return int(column.slots[self._row(slab)]) in column.sources

    def _row(self, slab: str) -> int:
        return self._index.rows[self._floor, slab]


def _field(facing: str | None) -> str:
    return f"top_{facing or 'inner'}"
