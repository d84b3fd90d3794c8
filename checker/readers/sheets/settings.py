"""Sheets of keys and values: the project's data, standards, prices and defaults."""

import re
from collections.abc import Iterator
from typing import Any

from ...base.text import Text, say
from ...model import fields
from ...model.vocabulary import fold, key_of
from .cells import Decimals, suspect_cells, unescaped
from .entries import PRICE_UNITS, SECTIONS, Entry, Meaning, doubt_about, entries_of, meaning_of
from .findings import Findings
from .grid import Grid
from .header import NUMBER, first_rows
from .headings import is_remark, type_of
from .kinds import SPANNING, kind_named
from .stored import StoredNumber
from .telltales import holds_data, is_load_unit, mentions
from .words import holds_one_of, is_one_of, starts_with_one_of

_MAX_ROWS = 2000
_PER_UNIT = re.compile(r"(?:/|\bpor |\bper )\s*(\w+)")
_CURRENCY = re.compile(r"^[A-Z]{0,2}\$\s*")
_OTHER_MEMBERS = "others"


def section_named(name: str) -> str | None:
    section = key_of("sections", name)
    return section if section in SECTIONS else "project" if is_one_of("project_sheets", name) else None


def looks_like_settings(grid: Grid) -> bool:
    """Whether most of a sheet's pairs have known keys, and none names a member, as a calculation of one slab would."""
    keys = [entry.key for row in first_rows(grid) for entry in entries_of(grid, row) if entry.value]
    known = [meaning.key for key in keys if (meaning := meaning_of(key))]
    return len(known) >= 2 and 2 * len(known) > len(keys) and {"id", "lx", "ly", "span"}.isdisjoint(known)


class Settings:
    """The entries of all such sheets of a workbook."""

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.values: dict[str, dict[str, Any]] = {section: {} for section in SECTIONS}
        self.title_block: dict[str, str] = {}
        self.of_other_members: list[tuple[Grid, Entry]] = []
        self.places: dict[tuple[str, str], Text | None] = {}

    def defaults(self, has_columns: bool) -> dict[str, Any]:
        """What stands under "Pilares" counts only where columns are read."""
        for grid, entry in self.of_other_members:
            if has_columns and meaning_of(entry.key, "defaults", ("column",)):
                self.add(grid, entry, "defaults", "column", Decimals(grid.rows, None))
            else:
                self.findings.ignored.append(entry.key)
        return self.values["defaults"]

    def locate(self, section: str, key: str) -> Text | None:
        return self.places.get((section, key))

    def read_title_block(self, grid: Grid, rows: list[int]) -> None:
        """Above a header, the project's name and the like are kept. A field's value there is not used."""
        unused = set()
        for entry in (entry for row in rows for entry in entries_of(grid, row) if entry.value):
            section, key, _ = meaning_of(entry.key) or Meaning("", "")
            if section == "project":
                self.title_block.setdefault(key, unescaped([entry.value])[0] if grid.separator else entry.value)
            elif section == "defaults" and _is_load(key) and not holds_data(" ".join(grid.rows[entry.row])):
                self.leave_unused(
                    grid, entry.row, f"{entry.key}: {entry.value}", bool(re.search("[1-9]", entry.value[:6]))
                )
            elif section and key != "id":
                unused.add(entry.row + 1)
        self.findings.note(grid, "sheets.stated_above", sorted(unused))

    def read(self, grid: Grid) -> None:
        """A caption sets the section of the rows below it. Under "Lajes" or "Vigas", defaults serve that kind alone."""
        if len(grid.rows) > _MAX_ROWS:
            self.findings.refuse(say("sheets.too_many_rows", row=len(grid.rows), limit=_MAX_ROWS), grid.place())
            return
        section, kind = section_named(grid.name or ""), _spanning(grid.name or "")
        decimals = Decimals(grid.rows, None)
        for row in range(len(grid.rows)):
            used: set[int] = set()
            for entry in entries_of(grid, row):
                if entry.value and kind in (_OTHER_MEMBERS, "column"):
                    self.of_other_members += [(grid, entry)] if kind == "column" else []
                    self.findings.ignored += [] if kind == "column" else [entry.key]
                elif entry.value:
                    used.update(range(entry.column + 2) if self.add(grid, entry, section, kind, decimals) else ())
                elif named := section_named(entry.key):
                    section, kind = named, None
                elif starts_with_one_of("other_members", entry.key):
                    kind = "column" if kind_named(entry.key) == "column" else _OTHER_MEMBERS
                elif of_kind := _spanning(entry.key):
                    section, kind = "defaults", of_kind
            if kind not in (_OTHER_MEMBERS, "column"):
                rest = " ".join(cell for column, cell in enumerate(grid.rows[row]) if column not in used).strip()
                self.leave_unused(grid, row, rest, not rest.startswith("#") and _is_telling(rest))
        self.findings.note_marks(grid, range(len(grid.rows)), range(max(map(len, grid.rows))))

    def leave_unused(self, grid: Grid, row: int, text: str, telling: bool) -> None:
        if telling:
            self.findings.leave_unused(say("sheets.unused_text", text=text[:80]), grid.place(row))

    def add(self, grid: Grid, entry: Entry, section: str | None, kind: str | None, decimals: Decimals) -> bool:
        """Whether the entry was taken, or refused, for all that it says."""
        priced = "$" in "".join(grid.rows[entry.row])
        meaning = meaning_of(entry.key, "prices" if priced else section, (kind,) if kind else SPANNING)
        if meaning is None:
            if cause := doubt_about(entry.key):
                self.findings.refuse(cause, grid.place(entry.row))
            else:
                self.findings.ignored.append(entry.key)
            return cause is not None or (is_remark(entry.key) and not is_one_of("remarks", entry.key))
        (section, key, unit), value, place = meaning, entry.value, grid.place(entry.row, entry.column)
        values, group = self.values[section], section
        if section == "prices":
            value = _CURRENCY.sub("", value)
        elif section == "defaults" and (unit or entry.unit) and NUMBER.fullmatch(value):
            value = f"{value} {unit or entry.unit}"
        if section == "defaults" and kind:
            group = fields.SECTIONS[kind]
            values, self.places[section, group] = values.setdefault(group, {}), grid.place()
        cause = next(_faults(grid, entry, meaning, decimals), None)
        if cause is None and values.get(key, value) != value:
            cause = say("sheets.key_twice", key=entry.key, place=self.places[group, key])
        if cause:
            self.findings.refuse(cause, place, name=key)
        else:
            values[key], self.places[group, key] = value, place
        return (section, key) != ("project", "revision")  # "Rev." may have been meant for the finishes.


def _spanning(name: str) -> str | None:
    return kind if (kind := kind_named(name)) in SPANNING else None


def _is_load(field: str) -> bool:
    return any(is_load_unit(fields.FIELDS[kind][field].unit) for kind in SPANNING if field in fields.FIELDS[kind])


def _is_telling(text: str) -> bool:
    """A load, some bars, or an unusual unit of load, which here would serve no column."""
    valued = re.sub(r"[(\[]([^()\[\]]*)[)\]]\s*([\d.,]+)", r"\2 \1", text[:200])  # "Forro (kN/m²) 0,2"
    unusual = any(
        is_load_unit(found.unit) and found.unit.factor != 1 and not found.valued for found in mentions(valued)
    )
    return holds_data(valued) or (unusual and holds_one_of("measures", text))


def _faults(grid: Grid, entry: Entry, meaning: Meaning, decimals: Decimals) -> Iterator[Text]:
    """Why a value cannot be taken as it stands."""
    types = {type_of(kind, meaning.key) for kind in fields.KINDS if meaning.key in fields.FIELDS[kind]}
    numeric = meaning.section == "prices" or (meaning.section == "defaults" and "number" in types)
    fault = grid.faults.get((entry.row, entry.column))
    if fault and (meaning.section, meaning.key) != ("project", "date"):
        yield fault
    stored = grid.rows[entry.row][entry.column]
    cell = stored if isinstance(stored, StoredNumber) else _CURRENCY.sub("", entry.value)
    yield from (cause for _, cause in suspect_cells([cell], decimals if numeric else None))
    if numeric and NUMBER.fullmatch(grid.text(entry.row, entry.column + 1)):
        yield say("sheets.several_values", key=entry.key)
    if meaning.unit and entry.unit and fold(meaning.unit) != fold(entry.unit):
        yield say("sheets.two_units", heading=entry.key, unit=entry.unit)
    if meaning.section == "prices":
        expected = PRICE_UNITS[meaning.key]
        written = _PER_UNIT.findall(" ".join([entry.key, grid.text(entry.row, entry.column + 1)]))
        if any(fold(unit) != fold(expected) for unit in (*written, entry.unit) if unit):
            yield say("sheets.unit_of_price", unit=expected)
