"""From a design's cells to a plan of each floor, as it was written."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...base.arrays import Mask
from ...base.text import say
from ..cells.coordinates import Point
from ..cells.intensity import FORMS
from ..cells.numbers import shown
from ..fields import EDGES, ENDS
from ..member_cells import MemberCells
from .records import Beam, Column, Load, Plan, Slab, Wall

Cells = Mapping[str, MemberCells]

_PLACED_BY = {"slab": ("outline",), "beam": ("start", "end"), "column": ("at",)}
_FOUND_IN_PLAN = {
    "slab": ("lx", "ly", "clear_x", "clear_y"),
    "beam": ("span", "slabs", "column_1", "column_2"),
    "column": ("position", "slab_h", "openings", "rib_width", "rib_spacing"),
}
_ONLY_IN_PLAN = {"slab": ("openings",), "beam": (), "column": ()}
_SUPPORTS = {"slab": [f"edge_{edge}" for edge in EDGES], "beam": [f"end_{end}" for end in ENDS], "column": []}
_LOAD_FORMS = {("at",): "point", ("start", "end"): "line", ("outline",): "area"}


def in_plan(members: MemberCells) -> Mask:
    fields = _PLACED_BY.get(members.kind)
    if fields is None:
        return np.ones(members.size, dtype=bool)
    return np.asarray(np.any([~members[field].blank for field in fields], axis=0))


def has_plan(cells: Cells) -> bool:
    return any(in_plan(members).any() for kind, members in cells.items() if kind != "joint")


def check_forms(cells: Cells) -> None:
    """Refuse what mixes a plan with the panel form, and what a plan cannot do without."""
    for kind in _PLACED_BY:
        members, placed = cells[kind], in_plan(cells[kind])
        for field in _FOUND_IN_PLAN[kind]:
            members.refuse(members.disinherit(placed & members[field].known, field), field, say("plan.found_in_plan"))
        for field in _SUPPORTS[kind]:
            names = placed & members[field].where(lambda support: isinstance(support, tuple))
            members.refuse(members.disinherit(names, field), field, say("plan.names_in_plan"))
        for field in _ONLY_IN_PLAN[kind]:
            stray = ~placed & members[field].where(lambda found: bool(found.runs))
            members.refuse(members.disinherit(stray, field), field, say("plan.only_in_plan"))
    slabs, beams = cells["slab"], cells["beam"]
    loaded = beams.disinherit(in_plan(beams) & beams["point_loads"].where(bool), "point_loads")
    beams.refuse(loaded, "point_loads", say("plan.point_loads_in_plan"))
    slabs.refuse(in_plan(slabs) & slabs.among("type", "stair"), "type", say("plan.stair_in_plan"))
    for members in (cells["beam"], cells["support"]):
        for field in ("start", "end"):
            members.refuse(in_plan(members) & members[field].blank, field, say("plan.needs_both_ends"))
    _check_loads(cells["load"])


def plans_by_floor(cells: Cells) -> dict[str | None, Plan]:
    """Each in its own coordinates, since map coordinates would cost the geometry its precision."""
    rows: dict[str | None, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for kind in (*_PLACED_BY, "support", "load"):
        for row in np.flatnonzero(in_plan(cells[kind])).tolist():
            rows[cells[kind]["floor"].value(row)][kind].append(row)
    return {floor: _Floor(cells, own).plan() for floor, own in rows.items()}


def _check_loads(loads: MemberCells) -> None:
    for row in range(loads.size):
        form = _form_of(loads, row)
        if form is None:
            loads.report([row], "at", say("plan.load_place"))
        for field in ("dead", "live") if form else ():
            if (size := loads[field].value(row)) and size.form not in (None, form):
                cause = say("plan.load_unit", value=shown(loads[field].cell(row)), unit=FORMS[form or ""].label)
                loads.report([row], field, cause)


def _form_of(loads: MemberCells, row: int) -> str | None:
    return _LOAD_FORMS.get(tuple(field for field in ("at", "start", "end", "outline") if not loads[field].blank[row]))


class _Floor:
    def __init__(self, cells: Cells, rows: Mapping[str, list[int]]) -> None:
        self._cells, self._rows = cells, rows
        held = [point for kind in rows if kind != "load" for point in self._written(kind)] or [(0.0, 0.0)]
        self._origin = min(x for x, _ in held), min(y for _, y in held)

    def plan(self) -> Plan:
        slabs = [
            Slab(name, self._runs("slab", row, "outline")[0], self._runs("slab", row, "openings"), angle, level)
            for row, name, angle, level in self._each("slab", "angle", "level")
        ]
        beams = [
            Beam(name, *self._ends("beam", row), width, self._hinges(row))
            for row, name, width in self._each("beam", "bw")
        ]
        sizes = self._each("column", "bx", "by", "diameter", "angle", "height_below", "height_above")
        columns = [
            Column(name, self._point("column", row, "at"), size or bx, size or by, angle, size > 0, below + above > 0)
            for row, name, bx, by, size, angle, below, above in sizes
        ]
        walls = [Wall(name, *self._ends("support", row), width) for row, name, width in self._each("support", "width")]
        loads = [self._load(row, name) for row, name in self._each("load")]
        return Plan(tuple(slabs), tuple(beams), tuple(columns), tuple(walls), tuple(loads), self._origin)

    def _each(self, kind: str, *fields: str) -> Iterator[tuple[Any, ...]]:
        """The row, the id and some numbers of each member; a blank is 0."""
        members = self._cells[kind]
        numbers = [np.nan_to_num(members.numbers(field)).tolist() for field in fields]
        return ((row, members["id"].value(row), *(own[row] for own in numbers)) for row in self._rows[kind])

    def _load(self, row: int, name: str) -> Load:
        points = [
            point
            for field in ("at", "start", "end", "outline")
            for run in self._runs("load", row, field)
            for point in run
        ]
        return Load(name, _form_of(self._cells["load"], row) or "", tuple(points))

    def _hinges(self, row: int) -> tuple[bool, bool]:
        """An end with no top bars can take no moment."""
        beams = self._cells["beam"]
        first, last = (
            beams[f"end_{end}"].value(row) == "simple" or getattr(beams[f"top_{end}"].value(row), "layers", None) == ()
            for end in ENDS
        )
        return first, last

    def _ends(self, kind: str, row: int) -> tuple[Point, Point]:
        return self._point(kind, row, "start"), self._point(kind, row, "end")

    def _point(self, kind: str, row: int, field: str) -> Point:
        return self._runs(kind, row, field)[0][0]

    def _runs(self, kind: str, row: int, field: str) -> tuple[tuple[Point, ...], ...]:
        found, (left, bottom) = self._cells[kind][field].value(row), self._origin
        runs = found.runs if found else ()
        return tuple(tuple((round(x - left, 6), round(y - bottom, 6)) for x, y in run) for run in runs)

    def _written(self, kind: str) -> Iterator[Point]:
        for field in _PLACED_BY.get(kind, ("start", "end")):
            for row in self._rows[kind]:
                yield from self._cells[kind][field].value(row).points
