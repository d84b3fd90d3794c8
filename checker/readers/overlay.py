"""The reviewer's additions, laid over a design by floor and id, so that they outlast each resubmission."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from ..base.text import Text, say, some
from ..model.cells.numbers import is_blank, shown
from ..model.raw import RawColumn, RawDesign, RawTable
from ..model.vocabulary import fold

_PLACED_BY = ("outline", "start", "at", "lx", "clear_x", "span")
_MOST_NAMED = 20

_Place = Callable[[str], Text | None]


@dataclass
class _Entry:
    """A member's cells, each with the unit of its heading, and where each was written."""

    cells: dict[str, tuple[Any, str | None]]
    place: _Place
    places: dict[str, _Place]

    def text(self, field: str) -> str:
        cell = self.cells.get(field, ("",))[0]
        return f"{cell:g}" if isinstance(cell, float) else str(cell).strip()


def lay_over(base: RawDesign, additions: RawDesign) -> RawDesign:
    """An entry fills or replaces the cells of the members that it names, or is a new member if it has a place.

    With no floor it names that id on every floor, and `V1` names the spans `V1a`, `V1b`… The more exact entry wins.
    """
    name = PurePath(additions.file).name
    members = _entries(base, None)
    replaced: dict[str, None] = {}
    unused = []
    for kind, entries in _entries(additions, name).items():
        named = [(entry, *_named(kind, entry, members[kind])) for entry in entries]
        for entry, targets, _ in sorted(named, key=lambda each: (each[2], bool(each[0].text("floor")))):
            for target in targets:
                replaced |= dict.fromkeys(_update(target, entry))
            if not targets and (kind == "joint" or any(field in entry.cells for field in _PLACED_BY)):
                members[kind].append(_with_floor(entry, base))
            elif not targets:
                unused.append(say("overlay.no_member", place=entry.place("id") or name, name=shown(_label(entry))))
    notes = [say("overlay.laid", file=name, sha256=additions.sha256[:12])]
    if replaced:
        notes.append(say("overlay.replaced", count=len(replaced), cells=some(list(replaced), _MOST_NAMED, "; ")))

    def locate(section: str, key: str) -> Text | None:
        is_added = key in getattr(additions, section, ())
        return _in_file(name, additions.locate(section, key)) if is_added else base.locate(section, key)

    return replace(
        base,
        sha256=hashlib.sha256(f"{base.sha256}{additions.sha256}".encode()).hexdigest(),
        tables=[table for kind, entries in members.items() for table in _tables(kind, entries)],
        defaults=_merged(base.defaults, additions.defaults),
        ignored_columns=[*base.ignored_columns, *additions.ignored_columns],
        notes=[*base.notes, *notes, *additions.notes],
        problems=[*base.problems, *additions.problems],
        unused=[*base.unused, *additions.unused, *unused],
        locate=locate,
        project={**base.project, **additions.project},
        standards={**base.standards, **additions.standards},
        prices={**base.prices, **additions.prices},
    )


def _entries(design: RawDesign, file: str | None) -> dict[str, list[_Entry]]:
    entries = defaultdict(list)
    for table in design.tables:
        for row in range(table.size):
            cells = {
                each.field: (each.cells[row], each.unit) for each in table.columns if not is_blank(each.cells[row])
            }

            def place(field: str, table: RawTable = table, row: int = row) -> Text | None:
                return _in_file(file, table.locate(row, field))

            entries[table.kind].append(_Entry(cells, place, {}))
    return entries


def _in_file(file: str | None, place: Text | None) -> Text | None:
    return place if file is None else Text.join(", ", filter(None, [Text.same(file), place]))


def _named(kind: str, entry: _Entry, members: list[_Entry]) -> tuple[list[_Entry], bool]:
    """The members that an entry names, and whether by their own id."""
    floor = fold(entry.text("floor"))
    on_floor = [member for member in members if not floor or fold(member.text("floor")) == floor]
    if kind == "joint":
        return [member for member in on_floor if _slabs(member) == _slabs(entry)], True
    if not (name := entry.text("id")):
        return [], True
    exact = [member for member in on_floor if member.text("id") == name]
    part = re.compile(rf"{re.escape(name)}[a-z]{{1,2}}")
    is_whole = not exact and not any(field in entry.cells for field in _PLACED_BY)
    return [member for member in on_floor if part.fullmatch(member.text("id"))] if is_whole else exact, not is_whole


def _slabs(joint: _Entry) -> set[str]:
    return set(re.findall(r"[^\s,;'\[\]][^,;'\[\]]*", joint.text("slabs")))


def _update(member: _Entry, entry: _Entry) -> Iterator[str]:
    """Yields each cell of the design's own that is replaced by another value."""
    for field, cell in entry.cells.items():
        if field not in ("id", "floor"):
            if field in member.cells and field not in member.places and member.text(field) != entry.text(field):
                yield f"{_label(member)}: {field}"
            member.cells[field], member.places[field] = cell, entry.place


def _label(entry: _Entry) -> str:
    return "/".join(filter(None, [entry.text("floor"), entry.text("id") or entry.text("slabs")]))


def _with_floor(entry: _Entry, base: RawDesign) -> _Entry:
    """A new member that names no floor goes on the only one."""
    floors = {cell for table in base.tables for each in table.columns if each.field == "floor" for cell in each.cells}
    if "floor" not in entry.cells and len(floors) == 1 and None not in floors:
        entry.cells["floor"] = floors.pop(), None
    return entry


def _merged(base: Any, additions: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(additions, dict)):
        return additions
    return base | {key: _merged(base.get(key), value) for key, value in additions.items()}


def _tables(kind: str, entries: list[_Entry]) -> list[RawTable]:
    """In the members' order: one table for each run of them whose columns agree on their units."""
    runs: list[tuple[dict[str, str | None], list[_Entry]]] = []
    for entry in entries:
        units = {field: unit for field, (_, unit) in entry.cells.items()}
        if not runs or any(runs[-1][0].get(field, unit) != unit for field, unit in units.items()):
            runs.append(({}, []))
        runs[-1][0].update(units)
        runs[-1][1].append(entry)
    return [_table(kind, units, run) for units, run in runs]


def _table(kind: str, units: dict[str, str | None], run: list[_Entry]) -> RawTable:
    columns = [
        RawColumn(field, [each.cells.get(field, (None,))[0] for each in run], unit) for field, unit in units.items()
    ]
    return RawTable(kind, len(run), columns, lambda row, field: run[row].places.get(field, run[row].place)(field))
