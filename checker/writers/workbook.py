"""Design files that people go on to edit: XLSX, CSV or YAML, each of which is read back as written."""

import csv
import io
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..base.errors import InputError, Problem
from ..base.files import write_text
from ..base.text import Lang, say
from ..model.vocabulary import heading_of
from .rows import Content, Row, Table, as_text, column_heading, flattened, remark_heading, setting_label, spelt
from .yaml_file import yaml_lines

YAML_SUFFIXES = (".yaml", ".yml")
SUFFIXES = (".xlsx", ".csv", *YAML_SUFFIXES)
_ACTIVE_STARTS = ("=", "+", "-", "@", "'", "#")


def write_design_file(
    path: Path,
    slabs: Sequence[Row],
    beams: Sequence[Row] = (),
    project: Mapping[str, Any] | None = None,
    lang: Lang = "pt",
    extra_columns: Sequence[str] = (),
    wanted: Sequence[Collection[str]] | None = None,
) -> None:
    """Write members in the format that the suffix names.

    A row maps fields to values, in the field's own unit or as its canonical word; None is blank. It may also carry
    free text under the headings `extra_columns`. `wanted` gives, for each slab, the blank fields to mark.
    """
    tables = [Table("slab", list(map(flattened, slabs)), extra_columns, wanted or ())] if slabs or not beams else []
    if beams:
        remarks = [heading for heading in extra_columns if any(beam.get(heading) for beam in beams)]
        tables.append(Table("beam", list(map(flattened, beams)), remarks))
    write_content(path, Content(tables, lang, {"project": project} if project else {}))


def write_content(path: Path, content: Content, yaml_preface: Sequence[str] = ()) -> None:
    check_suffix(path)
    if path.suffix.lower() == ".xlsx":
        from .xlsx_file import write_xlsx

        write_xlsx(path, content)
    elif path.suffix.lower() == ".csv":
        # Excel takes a file for UTF-8 only if it has the mark, and splits it at the separator of its own language.
        text = io.StringIO()
        csv.writer(text, delimiter=";" if content.lang == "pt" else ",").writerows(_csv_rows(content))
        write_text(path, text.getvalue(), "utf-8-sig")
    else:
        write_text(path, (f"{line}\n" for line in (*yaml_preface, *yaml_lines(content))))


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Problem(say("template.unknown_suffix"), str(path)))


def _csv_rows(content: Content) -> Iterator[list[str]]:
    """The project's data as a title block, then the tables one below the other."""
    lang = content.lang
    project = {key: value for key, value in content.settings.get("project", {}).items() if value is not None}
    for key, value in project.items():
        yield [setting_label("project", key, lang), _inert(spelt("slab", "id", value, lang), lang)]
    yield from ([label, _inert(text, lang)] for label, text in content.carried)
    for position, table in enumerate(content.tables):
        if position or project or content.carried:
            yield []
        yield from _csv_table(table, lang)


def _csv_table(table: Table, lang: Lang) -> Iterator[list[str]]:
    used, marks = table.used, any(table.wanted)
    remarks = [*table.remarks, say("template.to_fill_in")[lang]] if marks else table.remarks
    yield [column_heading(table.kind, name, lang) for name in used] + [remark_heading(text, lang) for text in remarks]
    for position, row in enumerate(table.rows):
        cells = [_inert(spelt(table.kind, name, row.get(name), lang), lang) for name in (*used, *table.remarks)]
        lacking = ", ".join(heading_of(table.kind, name, lang) for name in table.wanted_in(position))
        yield [*cells, lacking] if marks else cells


def _inert(value: str | float | None, lang: Lang) -> str:
    """An apostrophe keeps a text from running as a formula. The reader takes it off."""
    return f"'{value}" if isinstance(value, str) and value.startswith(_ACTIVE_STARTS) else as_text(value, lang)
