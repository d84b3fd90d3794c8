"""The `joints` of a design: the top bars between two slabs, where a side has several neighbours."""

from collections.abc import Collection, Mapping

from ...base.text import say
from ..cells.bars import Bars
from ..cells.numbers import shown
from ..member_cells import MemberCells
from .member_index import MemberIndex
from .top_bars import counting_widths, seen_from

JointBars = Mapping[tuple[int, int], Bars]
"""By the rows of two slabs, both ways round: the bars as the first has them."""


class JointList:
    def __init__(self, joints: MemberCells, slabs: MemberIndex) -> None:
        self._joints, self._slabs = joints, slabs
        self._entries: dict[tuple[int, int], int] = {}
        self.bars: dict[tuple[int, int], Bars] = {}
        for field in ("slabs", "top"):
            joints.refuse(joints[field].blank, field, say("plan.joint_incomplete"))
        widths = counting_widths(slabs.members).tolist() if joints.size else []
        for entry in range(joints.size):
            if (rows := self._rows(entry)) and (bars := joints["top"].value(entry)):
                self._entries[rows] = entry
                # Bars by the rib are counted on the first slab that has ribs.
                counted = next((widths[row] for row in rows if widths[row] < float("inf")), None)
                if counted is None and not all(group.spread for group in bars.groups):
                    joints.report([entry], "top", say("model.counted_in_solid", value=shown(str(bars))))
                    continue
                for own, other in (rows, rows[::-1]):
                    self.bars[own, other] = seen_from(widths[own], bars, counted or widths[own]) or bars

    def check_adjoining(self, adjoining: Collection[tuple[int, int]]) -> None:
        apart = [entry for rows, entry in self._entries.items() if rows not in adjoining]
        self._joints.report(apart, "slabs", say("plan.joint_apart"))

    def _rows(self, entry: int) -> tuple[int, int] | None:
        floor, written = self._joints["floor"].value(entry), self._joints["slabs"].value(entry)
        if written is None:
            return None
        names = self._slabs.split(floor, written)
        absent = [name for name in names if (floor, name) not in self._slabs.rows]
        if absent or len(set(names)) != 2 or len(names) != 2:
            cause = self._slabs.absent(floor, absent[0]) if absent else say("plan.joint_incomplete")
            self._joints.report([entry], "slabs", cause)
            return None
        first, second = (self._slabs.rows[floor, name] for name in names)
        if (first, second) in self.bars:
            self._joints.report([entry], "slabs", say("plan.joint_twice"))
        return first, second
