"""A design as YAML, with comments that name each field and its unit."""

import json
import math
import re
from collections.abc import Iterator
from typing import Any

import yaml

from ..base.text import Lang, printable, say
from ..model.fields import FIELDS, SECTIONS
from .rows import COORDINATES, Content, Table, as_text, column_heading, setting_label, spelt

_PLAIN = re.compile(r"(?:[^\W\d_]|\d+φ)[\w ./+|,=-]*")
_RESERVED = ("null", "true", "false", "yes", "no", "on", "off")
_COMMENT_COLUMN = 36


def yaml_lines(content: Content) -> Iterator[str]:
    lang = content.lang
    yield "format: 1"
    yield from ["imported: yes"] if content.imported else []
    for section, statements in (("unused", content.unused), ("notices", content.notices)):
        if statements:
            yield from ("", _commented(f"{section}:", say(f"template.about_{section}")[lang]))
            yield from (f"  - {_scalar('slab', '', what[lang], lang)}" for what in statements)
    for section, entries in content.settings.items():
        yield from ("", f"{section}:")
        for key, value in entries.items():
            written = _scalar("slab", key if section == "defaults" else "", value, lang)
            yield _commented(f"  {key}: {written}", setting_label(section, key, lang))
    for table in content.tables:
        yield from ("", f"{SECTIONS[table.kind]}:")
        used = table.used
        for position in range(len(table.rows)):
            yield from [""] if position else []
            yield from _member(table, position, used, lang)


def field_guide(kind: str, lang: Lang) -> Iterator[str]:
    """Comments that list every field of a kind."""
    yield f"# {SECTIONS[kind]}:"
    for name, field in FIELDS[kind].items():
        yield f"#   {name}: {column_heading(kind, name, lang)}. {field.note[lang]}"


def _member(table: Table, position: int, used: list[str], lang: Lang) -> Iterator[str]:
    row, wanted, group = table.rows[position], table.wanted_in(position), ""
    for heading in table.remarks:
        if row.get(heading):
            yield f"  # {printable(heading)}: {as_text(spelt(table.kind, '', row[heading], lang), lang)}"
    for name in sorted(used, key=lambda name: name.rpartition(".")[0]):
        if name != used[0] and row.get(name) is None and name not in wanted:
            continue
        written = _scalar(table.kind, name, row.get(name), lang)
        figures, _, quantity = name.rpartition(".")
        if figures:
            yield from [f"    {figures}:"] if figures != group else []
            yield f"      {quantity}: {written}"
            group = figures
        else:
            heading = column_heading(table.kind, name, lang)
            comment = say("template.fill_in", heading=heading)[lang] if name in wanted else heading
            yield _commented(f"  {'-' if name == used[0] else ' '} {name}: {written}", comment)


def _scalar(kind: str, name: str, value: Any, lang: Lang) -> str:
    field = FIELDS[kind].get(name)
    if field and field.type in COORDINATES and isinstance(value, list | tuple):
        return json.dumps(value) if value else ""
    # The canonical words are English already, and are the ones that the results use.
    written = value if lang == "en" and field and value in field.choices else spelt(kind, name, value, lang)
    if not isinstance(written, str):
        return as_text(written, "en")
    if _PLAIN.fullmatch(written) and written.lower() not in _RESERVED:
        return written
    return yaml.safe_dump(written, default_style='"', allow_unicode=True, width=math.inf).strip()


def _commented(line: str, comment: str) -> str:
    return f"{line.rstrip():<{_COMMENT_COLUMN}} # {comment}"
