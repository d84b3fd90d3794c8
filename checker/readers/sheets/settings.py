"""Sheets of keys and values: the project's data, standards, prices and defaults."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...base.text import Text, say
from ...model.fields import FIELDS, KINDS
from ...model.vocabulary import fold, key_label, key_of, keys_of, refusal_of
from .cells import Decimals, suspect_cells, unescaped
from .findings import Findings
from .grid import Grid
from .header import NUMBER, first_rows
from .headings import is_remark, near_miss, read_heading, slips_between, split_unit, type_of, unbracketed, unit_of
from .words import is_one_of

SECTIONS = ("project", "standards", "defaults", "prices")
_MONEY = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$")
_MAX_ROWS = 2000


@dataclass(frozen=True)
class _Entry:
    """A key as written, and its value with any unit that follows it. `column` is the value's."""

    row: int
    column: int
    key: str
    value: str
    unit: str | None = None


def section_named(name: str) -> str | None:
    section = key_of("sections", name)
    return section if section in SECTIONS else "project" if is_one_of("project_sheets", name) else None


def looks_like_settings(grid: Grid) -> bool:
    """Whether most of a sheet's pairs have known keys, and none names a member, as a calculation of one slab would."""
    keys = [entry.key for row in first_rows(grid) for entry in _entries(grid, row) if entry.value]
    known = [meaning for key in keys if (meaning := _meaning(key, None))]
    return len(known) >= 2 and 2 * len(known) > len(keys) and not any(key == "id" for _, key, _ in known)


class Settings:
    """The entries of all such sheets of a workbook."""

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.values: dict[str, dict[str, str]] = {section: {} for section in SECTIONS}
        self.title_block: dict[str, str] = {}
        self.places: dict[tuple[str, str], Text | None] = {}

    def locate(self, section: str, key: str) -> Text | None:
        return self.places.get((section, key))

    def read_title_block(self, grid: Grid, rows: list[int]) -> None:
        """Above a header, the project's name and the like are kept. What could change a verdict is only noted."""
        unused = set()
        for entry in (entry for row in rows for entry in _entries(grid, row) if entry.value):
            section, key, _ = _meaning(entry.key, None) or ("", "", None)
            if section == "project":
                self.title_block.setdefault(key, str(unescaped([entry.value])[0] if grid.separator else entry.value))
            elif section and key != "id":
                unused.add(entry.row + 1)
        self.findings.note(grid, "sheets.stated_above", sorted(unused))

    def read(self, grid: Grid) -> None:
        if len(grid.rows) > _MAX_ROWS:
            self.findings.refuse(say("sheets.too_many_rows", row=len(grid.rows), limit=_MAX_ROWS), grid.place())
            return
        section = section_named(grid.name or "")
        decimals = Decimals(grid.rows, None)
        for row in range(len(grid.rows)):
            for entry in _entries(grid, row):
                if entry.value:
                    self.add(grid, entry, section, decimals)
                else:
                    section = section_named(entry.key) or section
        self.findings.note(grid, "sheets.hidden_rows", [row + 1 for row in sorted(grid.hidden_rows)])

    def add(self, grid: Grid, entry: _Entry, section: str | None, decimals: Decimals) -> None:
        place = grid.place(entry.row, entry.column)
        meaning = _meaning(entry.key, "prices" if "$" in entry.key + entry.value else section)
        if meaning is None:
            if cause := _doubt(entry.key):
                self.findings.refuse(cause, grid.place(entry.row))
            else:
                self.findings.ignored.append(entry.key[:150])
            return
        section, key, unit = meaning
        numeric = section == "prices" or any(key in FIELDS[kind] and type_of(kind, key) == "number" for kind in KINDS)
        causes = [cause for _, cause in suspect_cells([entry.value], decimals if numeric else None)]
        fault = grid.faults.get((entry.row, entry.column))
        if fault and not (section == "project" and entry.value[0].isdigit()):
            causes = [fault]
        unit = unit or entry.unit
        value = (
            f"{entry.value} {unit}" if unit and section == "defaults" and NUMBER.fullmatch(entry.value) else entry.value
        )
        if numeric and any(NUMBER.fullmatch(cell.strip()) for cell in grid.rows[entry.row][entry.column + 1 :][:1]):
            causes.append(say("sheets.several_values", key=entry.key))
        if self.values[section].get(key, value) != value:
            causes.append(say("sheets.key_twice", key=entry.key, place=self.places[section, key]))
        if causes:
            self.findings.refuse(causes[0], place, name=key)
        else:
            self.values[section][key], self.places[section, key] = str(value), place


def _entries(grid: Grid, row: int) -> Iterator[_Entry]:
    """A row's key and value, then any other known key that stands beside them with its own."""
    cells = [
        (column, text) for column, cell in enumerate(grid.rows[row]) if (text := cell.strip()) not in ("", "=", ":")
    ]
    if len(cells) > 1 and is_one_of("keys", cells[0][1]) and any(is_one_of("values", text) for _, text in cells):
        return
    while cells:
        (column, key), *cells = cells
        unit = None
        if cells and unit_of(cells[0][1]) and not _is_text_key(key):
            unit, cells = unbracketed(cells[0][1]), cells[1:]
        if not cells or (key.endswith(":") and cells[0][1].endswith(":")):
            key, _, value = key.replace("=", ":").partition(":")
            yield _Entry(row, column, key.strip(), value.strip())
            continue
        (column, value), *cells = cells
        if cells and unit_of(cells[0][1]):
            unit, cells = unbracketed(cells[0][1]), cells[1:]
        yield _Entry(row, column, key, grid.rows[row][column] if grid.rows[row][column] == value else value, unit)
        if len(cells) < 2 or not _meaning(cells[0][1], None):
            return


def _is_text_key(key: str) -> bool:
    """Whether a value such as revision "M" is not to be taken for a unit."""
    return key_of("project", key) is not None


def _meaning(written: str, section: str | None) -> tuple[str, str, str | None] | None:
    """The section, key and unit. The section at hand settles "Concreto", which is both a price and a class."""
    prefix, *rest = re.split(r"[.:]", written[:200], maxsplit=1)
    if rest and rest[0].strip() and key_of("sections", prefix) in SECTIONS:
        written, section = rest[0].strip(), key_of("sections", prefix)
    for candidate in sorted(SECTIONS, key=lambda candidate: candidate != section):
        if candidate == "defaults":
            for heading in (read_heading(kind, written) for kind in KINDS):
                if heading.field:
                    return candidate, heading.field, heading.unit
        elif key := key_of(candidate, _MONEY.sub("", written[:200]) if candidate == "prices" else written):
            return candidate, key, None
    return None


def _doubt(key: str) -> Text | None:
    """Why an unknown key cannot just be ignored."""
    if is_remark(key):
        return None
    letters = fold(key).replace(" ", "")
    for section in ("standards", "prices"):
        for known, names in keys_of(section).items():
            spellings = [fold(name).replace(" ", "") for name in names]
            if any(slips_between(letters, name) or (name.isdigit() and name in letters) for name in spellings):
                return say("sheets.near_miss", heading=key, known=key_label(section, known))
    if fold(key) in map(fold, keys_of("sections")["standards"]):
        return say("sheets.near_miss", heading=key, known=key_label("standards", next(iter(keys_of("standards")))))
    for kind in KINDS:
        if refusal := refusal_of(kind, split_unit(key)[0]):
            return refusal.cause
        if field := near_miss(kind, read_heading(kind, key), ()):
            return say("sheets.near_miss", heading=key, known=FIELDS[kind][field].title)
    return None
