"""The JSON Schema of a design file, with which editors complete keys and words and show each field's note.

The reader takes many spellings of each key and word, so the schema offers the usual ones and forbids no others.
"""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..base.text import Lang, say
from ..bindings.rulebook import load_rules
from ..model.fields import FIELDS, KINDS, SECTIONS, Field
from ..model.vocabulary import key_label, keys_of, word_label
from .rows import COORDINATES, column_heading, setting_label

Schema = dict[str, Any]

# A number that is written as text has a decimal comma, a unit or a class's letter, and so at least one digit.
_AMOUNT: Schema = {"type": ["number", "string", "null"], "pattern": r"\d|^\s*$"}
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_LISTS = ("support", "edges", "points", "names", *COORDINATES)


def shipped_editions() -> Mapping[str, Sequence[int]]:
    standards = load_rules().standards
    return {key: standards[key].editions for key in keys_of("standards")}


def design_schema(lang: Lang = "pt") -> Schema:
    editions = shipped_editions()
    fields = {kind: {name: _field(kind, field, lang) for name, field in FIELDS[kind].items()} for kind in SECTIONS}
    figures = {
        group: _mapping({}, say(f"template.about_{group}")[lang]) | {"additionalProperties": _AMOUNT}
        for group in keys_of("figures")
    }
    settings: dict[str, dict[str, Schema]] = {
        "project": {key: {"title": key_label("project", key)[lang]} | _SCALAR for key in keys_of("project")},
        "standards": {
            key: {"anyOf": [{"enum": list(years)}, {"type": ["string", "null"]}]} for key, years in editions.items()
        },
        "defaults": {name: entry for kind in reversed(KINDS) for name, entry in fields[kind].items() if name != "id"},
        "prices": {key: {"title": setting_label("prices", key, lang)} | _AMOUNT for key in keys_of("prices")},
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": say("template.schema_title")[lang],
        "type": "object",
        "properties": {
            "format": {"enum": [1, "1", None]},
            **{name: _mapping(keys, say(f"template.about_{name}")[lang]) for name, keys in settings.items()},
            **{
                SECTIONS[kind]: {
                    "title": key_label("sections", SECTIONS[kind])[lang],
                    "type": ["array", "null"],
                    "items": {"type": "object", "properties": fields[kind] | (figures if kind in KINDS else {})},
                }
                for kind in SECTIONS
            },
        },
    }


def schema_text(lang: Lang) -> str:
    return json.dumps(design_schema(lang), ensure_ascii=False, indent=2) + "\n"


def _mapping(properties: Mapping[str, Schema], description: str) -> Schema:
    return {"description": description, "type": ["object", "null"], "properties": properties}


def _field(kind: str, field: Field, lang: Lang) -> Schema:
    schema: Schema = {"title": column_heading(kind, field.name, lang), "description": field.note[lang]}
    if field.type == "number":
        bounds = {"minimum": field.least, "maximum": field.most}
        # A bare number is in the field's unit. Some fields also take a word, such as EPS or "none".
        return (
            schema | {"type": _AMOUNT["type"]} | {key: bound for key, bound in bounds.items() if math.isfinite(bound)}
        )
    other = {"type": [*_SCALAR["type"], "array"]} if field.type in _LISTS else _SCALAR
    if field.type == "points":
        load = dict.fromkeys(keys_of("point_load"), _AMOUNT)
        other = {"type": [*other["type"], "object"], "items": {"properties": load}}
    if not field.choices:
        return schema | other
    words = [word_label(field, word).pt if lang == "pt" else word for word in field.choices]
    return schema | {"anyOf": [{"enum": words}, other]}
