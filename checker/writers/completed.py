"""A design of any origin, as it was read and then edited, written as YAML that `check` reads the same."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import yaml

from ..base.errors import BadValueError
from ..base.text import Lang, printable, say
from ..model.cells.numbers import converted, is_blank, split_number, unit_like
from ..model.cells.values import field_adapter, validate_cell
from ..model.fields import FIELDS, SECTIONS
from ..model.raw import REFUSED, RawColumn, RawDesign
from .rows import COORDINATES

_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,11})(?:\.[0-9]{0,3}[1-9])?")


def completed_yaml(raw: RawDesign, lang: Lang) -> str:
    """What was left unused goes with it, so that saving a design cannot turn it into a pass."""
    settings = ("project", "standards", "prices", "defaults")
    sections: dict[str, Any] = {name: _filled(getattr(raw, name)) for name in settings}
    sections |= {"imported": "yes" if raw.tolerant else None, "unused": [what[lang] for what in raw.unused]}
    sections |= {"notices": [note[lang] for note in raw.notes]}
    sections |= {section: rows_of(raw, kind) for kind, section in SECTIONS.items()}
    origin = say("template.completed", file=raw.file, sha256=raw.sha256)
    document = {"format": 1, **{name: content for name, content in sections.items() if content}}
    return f"# {printable(origin[lang])}\n{yaml_text(document)}"


def yaml_text(document: Mapping[str, Any]) -> str:
    return yaml.safe_dump(_plain(document), allow_unicode=True, sort_keys=False, default_flow_style=None, width=116)


def rows_of(raw: RawDesign, kind: str) -> list[dict[str, Any]]:
    """The filled cells of each row, in their fields' own units."""
    rows = []
    for table in (table for table in raw.tables if table.kind == kind):
        columns = {column.field: without_unit(kind, column).cells for column in table.columns}
        rows += [_filled({name: cells[row] for name, cells in columns.items()}) for row in range(table.size)]
    return rows


def without_unit(kind: str, column: RawColumn) -> RawColumn:
    """The same values, with no need of a heading's unit."""
    if not column.unit:
        return column
    return RawColumn(column.field, [standing_alone(kind, column.field, cell, column.unit) for cell in column.cells])


def standing_alone(kind: str, name: str, cell: Any, unit: str) -> Any:
    """A number stays bare where it can, since one with its unit beside it is held to wider bounds."""
    field = FIELDS[kind].get(name)
    if is_blank(cell) or cell is REFUSED:
        return cell
    with suppress(BadValueError):
        if field and field.type in COORDINATES:
            return str(validate_cell(field_adapter(field, unit), cell))
        value, rest = split_number(cell)
        if not rest and field and field.type == "number":
            return converted(value, unit_like(field.unit, unit, unit), field.unit)
        if not rest:
            return f"{cell} {unit}"
    return cell


def _filled(entries: Mapping[str, Any]) -> dict[str, Any]:
    return {key: cell for key, cell in entries.items() if not is_blank(cell)}


def _plain(value: Any) -> Any:
    """Built-in types alone. A number held as text loses its quotes where it would be written the same."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, str):
        text = value.strip()
        return (float(text) if "." in text else int(text)) if _PLAIN_NUMBER.fullmatch(text) and text != "-0" else text
    if isinstance(value, Sequence):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return value
