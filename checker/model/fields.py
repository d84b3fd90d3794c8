"""The fields of each kind of member, read from `data/fields.yaml`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from ..base.data import load_data
from ..base.text import Text
from ..language.units import NO_UNIT, Unit, parse_unit

KINDS = ("slab", "beam")
SECTIONS = {"slab": "slabs", "beam": "beams"}
EDGES = ("x1", "x2", "y1", "y2")
ENDS = ("1", "2")
CONTINUOUS = "continuous"
"""The support of an edge or end that names other members. It is never written, so it is not among the choices."""

FieldType = Literal["text", "number", "word", "flag", "bars", "truss", "support", "edges", "points"]


@dataclass(frozen=True, slots=True)
class Field:
    """One column of a design. `least` and `most` are plausible bounds in `unit`, the unit of a bare number.

    `data/fields.yaml` explains the attributes that follow them.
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
    )


FIELDS: Mapping[str, Mapping[str, Field]] = {
    kind: {name: _field(name, entry) for name, entry in model_data("fields")[kind].items()} for kind in KINDS
}
POINT_LOAD = {name: _field(name, entry) for name, entry in model_data("fields")["point_load"].items()}
