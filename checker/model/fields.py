"""The fields of each kind of member, read from the files of `data/fields/`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from ..base.data import data_folder, load_data
from ..base.text import Text
from ..language.units import NO_UNIT, Unit, parse_unit

KINDS = ("slab", "beam", "column")
"""The kinds of member that get a verdict."""
SECTIONS = {kind: f"{kind}s" for kind in (*KINDS, "support", "load", "joint")}
"""Every list of a design file, by the kind of its entries."""
PLAN_LINKS = {
    "slab": {"structure": "structure", "loads": "load"},
    "beam": {"structure": "structure", "loads": "load", "slabs_above": "slab", "beams_met": "beam", "carriers": "beam"},
    "column": {"structure": "structure", "slabs": "slab"},
    "load": {"slabs": "slab", "beams": "beam"},
    "structure": {"slabs": "slab", "beams": "beam", "columns": "column", "loads": "load"},
}
"""Every kind that rules read, with the links that a plan gives it. A structure is a connected part of a floor."""
EDGES = ("x1", "x2", "y1", "y2")
ENDS = ("1", "2")
CONTINUOUS = "continuous"
"""The support of an edge or end that names other members. It is never written, so it is not among the choices."""

FieldType = Literal[
    "text",
    "number",
    "word",
    "flag",
    "bars",
    "truss",
    "support",
    "edges",
    "points",
    "names",
    "position",
    "outline",
    "outlines",
    "load",
    "column_size",
]


@dataclass(frozen=True, slots=True)
class Field:
    """One column of a design. `least` and `most` are plausible bounds in `unit`, the unit of a bare number.

    They are not limits of a standard. `title` is also the column's heading, and `names` are other headings for it.
    `words` names a list in `words.yaml`. `slips` are the units that a value out of bounds was probably written in. A
    `soft` upper bound gives way where the value has its unit beside it. Defaults reach `only` those types of slab.
    An `exclusive` field takes no bare default or `--set`: an older field of another kind has the same name.
    """

    name: str
    type: FieldType
    title: Text
    note: Text
    unit: Unit = NO_UNIT
    choices: tuple[str, ...] = ()
    symbol: str = ""
    least: float = -math.inf
    most: float = math.inf
    whole: bool = False
    soft: bool = False
    slips: tuple[str, ...] = ()
    words: str = ""
    prefix: str = ""
    only: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    exclusive: bool = False


@cache
def model_data(name: str) -> Any:
    """A file of the model's `data` folder."""
    return load_data("model", f"data/{name}.yaml")


def _field(name: str, entry: Mapping[str, Any]) -> Field:
    words = entry.get("words", "")
    least, most = map(float, entry.get("bounds", (-math.inf, math.inf)))
    return Field(
        name=name,
        type=entry["type"],
        title=Text(**entry["title"]),
        note=Text(**entry["note"]),
        unit=parse_unit(entry.get("unit", "")),
        choices=tuple(word for word in model_data("words")["words"].get(words, ()) if word != CONTINUOUS),
        symbol=entry.get("symbol", ""),
        least=least,
        most=most,
        whole="whole" in entry,
        soft="soft" in entry,
        slips=tuple(entry.get("slips", ())),
        words=words,
        prefix=entry.get("prefix", ""),
        only=tuple(entry.get("only", ())),
        names=tuple(entry.get("names", ())),
        exclusive="exclusive" in entry,
    )


def _read_fields() -> dict[str, dict[str, Field]]:
    """In the order of a template's columns: each kind's own file, then those of the topics.

    An entry may be `same_as` the field of that name of another kind, with any attributes that differ.
    """
    topics = sorted(path.stem for path in (data_folder("model") / "data" / "fields").glob("*.yaml"))
    entries: dict[str, dict[str, Any]] = {}
    for topic in dict.fromkeys([*KINDS, "plan", *topics]):
        for kind, listed in model_data(f"fields/{topic}").items():
            for name, entry in listed.items():
                model = entries[entry["same_as"]][name] if "same_as" in entry else {}
                entries.setdefault(kind, {})[name] = {**model, **entry}
    return {kind: {name: _field(name, entry) for name, entry in listed.items()} for kind, listed in entries.items()}


_ALL = _read_fields()
FIELDS: Mapping[str, Mapping[str, Field]] = {kind: _ALL[kind] for kind in SECTIONS}
POINT_LOAD = _ALL["point_load"]
