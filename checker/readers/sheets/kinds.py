"""Which list of a design a table or a sheet holds."""

from collections.abc import Collection

from ...model.fields import FIELDS, SECTIONS, model_data
from ...model.vocabulary import fold, key_of

SPANNING = ("slab", "beam")
"""The kinds whose tables must be readable. A workbook may list columns or loads for purposes of its own."""
PUNCHING_FIELDS = ("slab_h", "top_x", "top_y", "through_steel", "ring_steel")
_TELLING_FIELDS = {"support": ("start",), "load": ("at", "start", "outline"), "joint": ("top",)}


def kind_named(name: str) -> str | None:
    """The kind that a sheet's name or a caption speaks of, if just one. "Cargas das lajes" speaks of slabs."""
    sections = {key_of("sections", part) for part in (name, *fold(name).split())}
    kinds = [kind for kind, section in SECTIONS.items() if section in sections]
    kinds = [kind for kind in kinds if kind in SPANNING] or kinds
    return kinds[0] if len(kinds) == 1 else None


def key_field(kind: str) -> str:
    """The column that names a row. A joint has no name but that of its slabs."""
    return "id" if "id" in FIELDS[kind] else "slabs"


def is_table_of(kind: str, fields: Collection[str]) -> bool:
    telling = _TELLING_FIELDS.get(kind)
    return key_field(kind) in fields and len(fields) > 1 and (not telling or any(name in fields for name in telling))


def is_plan_field(kind: str, field: str | None) -> bool:
    return kind in SPANNING and field in model_data("fields/plan")[kind]
