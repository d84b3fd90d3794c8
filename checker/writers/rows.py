"""The content of a design file to be written, and how its headings and values are spelt."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..base.text import Lang, Text, number, printable, say
from ..language.units import NO_UNIT
from ..model.cells.numbers import unit_name
from ..model.fields import FIELDS, SECTIONS
from ..model.vocabulary import heading_of, key_label, word_label
from ..readers.sheets.entries import PRICE_UNITS
from ..readers.sheets.headings import is_remark

Row = Mapping[str, Any]
_FIGURES = ("given", "claims")
COORDINATES = ("position", "outline", "outlines")


@dataclass(frozen=True)
class Table:
    """Members of one kind. `wanted` has, for each row, the blank fields that someone must fill in.

    `fields` get a column even if no row names them.
    """

    kind: str
    rows: Sequence[Row]
    remarks: Sequence[str] = ()
    wanted: Sequence[Collection[str]] = ()
    fields: Sequence[str] = ()

    @property
    def used(self) -> list[str]:
        """The fields that some row names or wants, in their usual order, then the given and claimed quantities."""
        anchor = ["id" if "id" in FIELDS[self.kind] else "slabs"]
        named = dict.fromkeys(name for row in (anchor, self.fields, *self.rows, *self.wanted) for name in row)
        figures = [name for name in named if name.partition(".")[0] in _FIGURES and name not in self.remarks]
        if unknown := named.keys() - {*FIELDS[self.kind], *figures, *self.remarks}:
            raise KeyError(f"neither fields nor remarks: {sorted(unknown)}")
        return list(dict.fromkeys([*anchor, *(name for name in FIELDS[self.kind] if name in named), *figures]))

    def wanted_in(self, position: int) -> list[str]:
        wanted = self.wanted[position] if position < len(self.wanted) else ()
        return [name for name in FIELDS[self.kind] if name in wanted and self.rows[position].get(name) is None]

    def title(self, lang: Lang) -> str:
        return key_label("sections", SECTIONS[self.kind])[lang]


@dataclass(frozen=True)
class Content:
    """`settings` holds the sections `project`, `standards`, `defaults` and `prices`; None is left blank.

    `imported`, `unused` and `notices` are read back as a raw design's `tolerant`, `unused` and `notes`.
    """

    tables: Sequence[Table]
    lang: Lang
    settings: Mapping[str, Row] = field(default_factory=dict)
    editions: Mapping[str, Sequence[int]] = field(default_factory=dict)
    imported: bool = False
    unused: Sequence[Text] = ()
    notices: Sequence[Text] = ()

    @property
    def carried(self) -> list[tuple[str, str]]:
        """Those three as rows of a sheet."""
        entries = [("imported", say("template.affirmed"))] * self.imported + [("unused", what) for what in self.unused]
        entries += [("notices", what) for what in self.notices]
        return [(key_label("sections", key)[self.lang], printable(text[self.lang])) for key, text in entries]


def flattened(row: Row) -> Row:
    """A row with `given: {md_x: 1}` turned into `given.md_x: 1`."""
    figures = {f"{group}.{name}": value for group in _FIGURES for name, value in (row.get(group) or {}).items()}
    return {name: value for name, value in row.items() if name not in _FIGURES} | figures


def column_heading(kind: str, name: str, lang: Lang) -> str:
    unit = FIELDS[kind][name].unit if name in FIELDS[kind] else NO_UNIT
    if name in FIELDS[kind] and FIELDS[kind][name].type in COORDINATES:
        return f"{heading_of(kind, name, lang)} (m)"
    return heading_of(kind, name, lang) + (f" ({unit_name(unit)[lang]})" if unit.label else "")


def remark_heading(heading: str, lang: Lang) -> str:
    """A heading that the reader takes for free text, even if it holds a field's name."""
    return heading if is_remark(heading) else say("template.remark", heading=heading)[lang]


def setting_label(section: str, key: str, lang: Lang) -> str:
    if section == "defaults":
        return column_heading("slab", key, lang)
    label = key_label(section, key)
    return (say("template.price", label=label, unit=PRICE_UNITS[key]) if section == "prices" else label)[lang]


def spelt(kind: str, name: str, value: Any, lang: Lang) -> str | float | None:
    """A value as a person would type it in one cell."""
    entry = FIELDS[kind].get(name)
    if entry and entry.type == "flag" and isinstance(value, bool):
        value = "yes" if value else "no"
    if value is None:
        return None
    if isinstance(value, int | float) and (entry is None or entry.type in ("number", "load")):
        return float(f"{value:.12g}")
    if isinstance(value, list | tuple):
        if entry and entry.type in COORDINATES:
            return _coordinates(value, lang) or None
        if entry and entry.type == "points":
            return " | ".join(_point_load(load, lang) for load in value)
        return printable(", ".join(map(str, value)))
    if entry and value in entry.choices:
        return word_label(entry, value)[lang]
    return printable(str(value).replace("\n", " ").strip())


def as_text(value: str | float | None, lang: Lang) -> str:
    return number(value, lang, 12) if isinstance(value, float) else value or ""


def _point_load(load: Row, lang: Lang) -> str:
    return " ".join(f"{key_label('point_load', key)[lang]}={as_text(float(size), lang)}" for key, size in load.items())


def _coordinates(value: Sequence[Any], lang: Lang) -> str:
    """A point, an outline or several, as `(0; 0) (4; 0) (4; 5) | …`."""
    if value and not isinstance(value[0], list | tuple):
        return "({})".format("; ".join(as_text(float(length), lang) for length in value))
    parts = [_coordinates(part, lang) for part in value]
    return (" | " if value and isinstance(value[0][0], list | tuple) else " ").join(parts)
