"""A reviewer's edits. They are kept apart from the design, so that any of them can be undone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..base.text import Lang, Text, say, some
from ..model.raw import RawColumn, RawDesign, RawTable
from ..model.vocabulary import field_of, key_label, key_of
from ..writers.completed import without_unit
from ..writers.rows import column_heading
from .rows import Row, Rows

_NAMED = 6
Cells = Mapping[tuple[Row, str], str]


@dataclass(frozen=True)
class Edit:
    """`cells` are in their fields' own units; a blank one erases. It `fills` what was missing, or tries a change.

    `settled` is unused input that the reviewer has accounted for.
    """

    cells: Cells = field(default_factory=dict)
    fills: bool = False
    standards: Mapping[str, str] = field(default_factory=dict)
    settled: Text | None = None


def edited(raw: RawDesign, edits: Sequence[Edit], project: Mapping[str, str]) -> RawDesign:
    cells = {place: text for edit in edits for place, text in edit.cells.items()}
    tables = [_edited_table(table, at, cells) for at, table in enumerate(raw.tables)]
    mended = {(raw.tables[row.table].locate(row.number, name), name) for row, name in cells} if raw.problems else set()
    settled = {edit.settled for edit in edits}
    standards = {key: year for edit in edits for key, year in edit.standards.items()}

    def locate(section: str, key: str) -> Text | None:
        """What the reviewer added has no place in the file."""
        added = {"project": project, "standards": standards}.get(section, {})
        return None if key in added else raw.locate(section, key)

    return replace(
        raw,
        locate=locate,
        tables=tables,
        project=_with_keys("project", raw.project, project),
        standards=_with_keys("standards", raw.standards, standards),
        problems=[problem for problem in raw.problems if (problem.place, problem.field) not in mended],
        unused=[what for what in raw.unused if what not in settled],
    )


def carried_over(edits: Sequence[Edit], old: RawDesign, new: RawDesign) -> list[Edit]:
    """What was filled in, where a resubmission still lacks it. What was only tried gives way to the designer's."""
    before, after = Rows(old), Rows(new)
    carried = []
    for edit in edits:
        cells = {}
        for (row, name), text in edit.cells.items() if edit.fills else ():
            kind = before.kind(row)
            same = after.find(kind, before.text(row, "id"), before.text(row, "floor"))
            if same and not after.text(same, name) and name not in _defaulted(kind, new.defaults):
                cells[same, name] = text
        settled = edit.settled if edit.settled in new.unused else None
        if cells or edit.standards or settled:
            carried.append(replace(edit, cells=cells, settled=settled))
    return carried


def edit_lines(edit: Edit, rows: Rows, lang: Lang) -> Iterator[str]:
    """A line for each value, with the members that took it."""
    takers: dict[tuple[str, str, str], list[str]] = {}
    for (row, name), text in edit.cells.items():
        takers.setdefault((rows.kind(row), name, text), []).append(rows.label(row))
    for (kind, name, text), labels in takers.items():
        value = text or say("compare.blank")[lang]
        yield f"{column_heading(kind, name, lang)} = {value}: {some(labels, _NAMED)}"
    yield from (f"{key_label('standards', key)[lang]}:{year}" for key, year in edit.standards.items())
    if edit.settled:
        yield say("web.settled", what=edit.settled)[lang]


def _edited_table(table: RawTable, at: int, cells: Cells) -> RawTable:
    changes: dict[str, dict[int, str]] = {}
    for (row, name), text in cells.items():
        if row.table == at:
            changes.setdefault(name, {})[row.number] = text
    columns = {column.field: column for column in table.columns}
    for name, texts in changes.items():
        old = without_unit(table.kind, columns[name]).cells if name in columns else [None] * table.size
        columns[name] = RawColumn(name, [texts.get(number, cell) for number, cell in enumerate(old)])
    return replace(table, columns=list(columns.values()))


def _with_keys(section: str, written: Mapping[str, Any], changes: Mapping[str, str]) -> dict[str, Any]:
    """The file may spell a key in its own way."""
    return {key: cell for key, cell in written.items() if key_of(section, key) not in changes} | dict(changes)


def _defaulted(kind: str, defaults: Mapping[str, Any]) -> Iterator[str | None]:
    for key, cell in defaults.items():
        if isinstance(cell, Mapping) and key_of("sections", key) == f"{kind}s":
            yield from _defaulted(kind, cell)
        elif cell not in (None, ""):
            yield field_of(kind, key)
