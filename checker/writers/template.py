"""The file that `lajecheck template` writes: every field explained, and example members that pass."""

from pathlib import Path
from typing import Any

from ..base.data import load_data
from ..base.files import write_text
from ..base.text import Lang, say
from ..model.fields import FIELDS, SECTIONS
from ..model.vocabulary import keys_of
from .rows import Content, Row, Table
from .schema import schema_text, shipped_editions
from .workbook import YAML_SUFFIXES, check_suffix, write_content
from .yaml_file import field_guide


def template_files(path: Path) -> list[Path]:
    """All that `write_template` would write: a YAML template has its JSON Schema beside it."""
    check_suffix(path)
    return [path, path.with_suffix(".schema.json")] if path.suffix.lower() in YAML_SUFFIXES else [path]


def write_template(path: Path, lang: Lang = "pt") -> None:
    _, *schemas = template_files(path)
    data, editions = load_data("writers", "template.yaml"), shipped_editions()
    tables = [
        Table(
            kind,
            [_example(kind, row, lang) for row in data.get(section, ())],
            fields=data["first_fields"].get(section, ()),
        )
        for kind, section in SECTIONS.items()
    ]
    settings: dict[str, Row] = {
        "project": dict.fromkeys(keys_of("project")),
        "standards": {standard: max(years) for standard, years in editions.items()},
        "defaults": dict.fromkeys(data["defaults"]),
        "prices": dict.fromkeys(keys_of("prices")),
    }
    if path.suffix.lower() == ".csv":
        # A CSV has no pale columns to grow into, so it lists every field.
        tables = [Table("slab", [dict.fromkeys(FIELDS["slab"]) | dict(row) for row in tables[0].rows])]
    preface = [f"# yaml-language-server: $schema=./{_as_address(schema.name)}" for schema in schemas]
    preface += [f"# {line}" for line in say("template.yaml_preface")[lang].splitlines()]
    preface += [line for kind in SECTIONS for line in ("#", *field_guide(kind, lang))]
    write_content(path, Content(tables, lang, settings, editions), [*preface, ""])
    for schema in schemas:
        write_text(schema, schema_text(lang))


def _example(kind: str, written: dict[str, str], lang: Lang) -> Row:
    row: dict[str, Any] = {"floor": say("template.example")[lang]}
    for name, text in written.items():
        field = FIELDS[kind][name]
        if field.type == "bars" and lang == "pt":
            text = text.replace(".", ",")
        row[name] = (float(text) if field.type == "number" else text) if text else None
    return row


def _as_address(name: str) -> str:
    return name.replace("%", "%25").replace(" ", "%20").replace("#", "%23")
