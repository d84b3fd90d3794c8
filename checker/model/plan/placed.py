"""Puts a design's plans into its members: each one's placement, the fields that it settles, and the links."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats, code_of
from ...base.text import Text, say
from ..cells.cell_column import UNKNOWN
from ..design import Link, Members
from ..fields import CONTINUOUS, EDGES, ENDS, FIELDS, PLAN_LINKS
from ..findings import BESIDE_LEFT_OUT, as_columns
from ..links.joints import Joints
from ..links.member_index import MemberIndex
from .faults import Fault
from .panel_form import beam_fields, is_continuous, may_rest_on, slab_fields, support_widths
from .records import Placement, Plan

_Entry = tuple[int, int, float]


@dataclass
class Placed:
    """Gathers the structures of a design, one at a time. With none, it gives the empty links of the panel form."""

    indexes: Mapping[str, MemberIndex]
    notes: list[Text] = field(default_factory=list)
    unused: list[Text] = field(default_factory=list)
    _beside_left_out: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    _structures: list[tuple[str | None, Plan, float]] = field(default_factory=list)
    _placements: dict[str, dict[int, float]] = field(default_factory=lambda: defaultdict(dict))
    _links: dict[tuple[str, str], list[_Entry]] = field(default_factory=lambda: defaultdict(list))
    _joints: dict[str, set[tuple[int, int, int, int]]] = field(default_factory=lambda: defaultdict(set))

    def add(self, floor: str | None, plan: Plan) -> None:
        number, code = len(self._structures), code_of(plan)
        self._structures.append((floor, plan, code))
        rows = {
            kind: [self.indexes[kind].rows[floor, member.name] for member in plan.of_kind(kind)]
            for kind in ("slab", "beam", "column", "load")
        }
        for kind, own in rows.items():
            self._link("structure", f"{kind}s", number, own)
            for index, row in enumerate(own):
                self._placements[kind][row] = code_of(Placement(code, kind, index))
                if kind != "load":
                    self._link(kind, "structure", row, [number])
        self._add_slabs(plan, rows)
        self._add_beams(plan, rows["beam"])
        for row, column in zip(rows["column"], plan.columns, strict=True):
            self._link("column", "slabs", row, [rows["slab"][index] for index in column.slabs])
        for row, load in zip(rows["load"], plan.loads, strict=True):
            for kind, under in (("slab", load.slabs), ("beam", load.beams)):
                self._link("load", f"{kind}s", row, [rows[kind][index] for index in under])
                for index in under:
                    self._link(kind, "loads", rows[kind][index], [row])

    def leave_out(self, floor: str | None, fault: Fault, touched: Iterable[tuple[str, str]]) -> None:
        """The members that it touches lose a load or a support, so they are marked."""
        name = f"{floor}/{fault.name}" if floor else fault.name
        self.unused.append(say("plan.left_out", name=name, cause=fault.cause))
        for kind, other in touched:
            self._beside_left_out[kind].append(self.indexes[kind].rows[floor, other])

    def joints(self, kind: str, others: Joints) -> Joints:
        """Those of the panel form, with the plans' among them."""
        own = np.array(sorted(self._joints[kind]), dtype=np.intp).reshape(-1, 4).T
        source, side, target, other_side = np.concatenate([np.array(others), own], axis=1)
        order = np.lexsort((source, side))
        return Joints(source[order], side[order], target[order], other_side[order])

    def links(self, kind: str) -> dict[str, Link]:
        return {name: self.link(kind, name, target) for name, target in PLAN_LINKS[kind].items()}

    def link(self, kind: str, name: str, target: str, others: Link | None = None) -> Link:
        entries = np.array(self._links[kind, name], dtype=np.float64).reshape(-1, 3).T
        if others:
            entries = np.concatenate([[others.source, others.target, others.place], entries], axis=1)
        source, targets, place = entries[:, np.argsort(entries[0], kind="stable")]
        return Link(target, source.astype(np.intp), targets.astype(np.intp), place.copy())

    def columns(self, kind: str) -> dict[str, Floats]:
        if not self._placements[kind]:
            return {}
        placements = np.full(self.indexes[kind].members.size, np.nan)
        placements[list(self._placements[kind])] = list(self._placements[kind].values())
        is_beside = np.isin(np.arange(len(placements)), self._beside_left_out[kind])
        return {"placement": placements, **as_columns({BESIDE_LEFT_OUT: is_beside})}

    def structures(self) -> Members:
        floors, plans, codes = zip(*self._structures, strict=True) if self._structures else ((), (), ())
        columns = {"plan": np.array(codes, dtype=np.float64)}
        return Members("structure", list(map(str, plans)), floors, columns, links=self.links("structure"))

    def _add_slabs(self, plan: Plan, rows: Mapping[str, list[int]]) -> None:
        facings = {(side.end, side.start): side.facing for slab in plan.slabs for side in slab.sides}
        for row, slab in zip(rows["slab"], plan.slabs, strict=True):
            self._settle("slab", row, slab_fields(slab))
            for side in slab.sides:
                theirs = facings.get((side.start, side.end))
                if side.support == CONTINUOUS and side.neighbour is not None and side.facing and theirs:
                    own, other = (row, EDGES.index(side.facing)), (rows["slab"][side.neighbour], EDGES.index(theirs))
                    self._joints["slab"] |= {(*own, *other), (*other, *own)}
            for beam, facing in dict.fromkeys((side.beam, side.facing) for side in slab.sides if side.borne):
                if beam is not None and facing:
                    self._links["beam", "slabs"].append((rows["beam"][beam], row, code_of(facing)))
            for beam in slab.beams:
                self._link("beam", "slabs_above", rows["beam"][beam], [row])

    def _add_beams(self, plan: Plan, rows: list[int]) -> None:
        for row, beam in zip(rows, plan.beams, strict=True):
            self._settle("beam", row, beam_fields(plan, beam))
            self._settle("beam", row, support_widths(plan, beam), over_stated=False)
            met = [contact for contact in beam.contacts if contact.kind == "beam"]
            in_line = {onward[0] for onward in beam.onward if onward}
            self._link("beam", "beams_met", row, dict.fromkeys(rows[c.index] for c in met if c.index not in in_line))
            self._link("beam", "carriers", row, dict.fromkeys(rows[c.index] for c in met if may_rest_on(plan, beam, c)))
            for end in range(len(ENDS)):
                if (onward := beam.onward[end]) and is_continuous(plan, beam, end):
                    self._joints["beam"].add((row, end, rows[onward[0]], onward[1]))

    def _link(self, kind: str, name: str, source: int, targets: Iterable[int]) -> None:
        self._links[kind, name] += [(source, target, np.nan) for target in targets]

    def _settle(self, kind: str, row: int, fields: Iterable[tuple[str, object]], over_stated: bool = True) -> None:
        for name, value in fields:
            column = self.indexes[kind].members[name]
            if value is None:
                column.slots[row] = UNKNOWN
            elif (over_stated or column.slots[row] == UNKNOWN) and value != column.value(row):
                number = round(value / FIELDS[kind][name].unit.factor, 6) if isinstance(value, float) else None
                column.put(row, value if number is None else number, None)
