"""The design data that an element's properties state, other than its loads."""

import math
import re
from collections import defaultdict

from ...base.text import Text, say
from ...language.units import parse_unit
from ...model.fields import FIELDS, Field
from ...model.vocabulary import fold, known_word
from .materials import is_concrete
from .model import Remarks
from .properties import Properties, Property, mapped, mapping, text_of

Stated = dict[str, str | float | None]
"""In the design file's units and words. None: the file says something, but it cannot be relied on."""

_CLASS = re.compile(r"(?<![a-z0-9])c\s*-?\s*(\d{2,3})(?![\d.,])", re.IGNORECASE)
_FIELDS = {
    **FIELDS["slab"],
    "rib_height": FIELDS["slab"]["h"],
    "width": FIELDS["beam"]["bw"],
    "depth": FIELDS["beam"]["h"],
}


def read_stated(remarks: Remarks, properties: Properties, materials: list[str], kind: str = "slab") -> Stated:
    """What the properties agree on. Those that disagree or cannot be read are flagged."""
    sources = [each for each in mapped(properties, "properties") if each[0].get("of", kind) == kind]
    sources += [({"gives": "fck"}, Property("IfcMaterial", name)) for name in materials if _CLASS.search(name)]
    readings: dict[str, list[tuple[str | float, Property]]] = defaultdict(list)
    stated: Stated = {}
    for entry, source in sources:
        name = entry["gives"]
        if name == "load_bearing":
            if source.value is False:
                remarks.flag("not_structural", source=source.shown)
        elif (value := _read(remarks, _FIELDS[name], source, entry.get("unit"))) is None:
            remarks.flag("unread", source=source.shown, field=_FIELDS[name].title)
            stated[name] = None
        elif value != 0:  # The programs write zero for what does not apply.
            readings[name].append((value, source))
    for name, found in readings.items():
        agreed = all(_same(value, found[0][0]) for value, _ in found)
        stated[name] = found[0][0] if agreed else None
        if not agreed:
            remarks.flag(
                "conflict", field=_FIELDS[name].title, sources=Text.join("; ", (each.shown for _, each in found))
            )
    return stated


def _same(first: str | float, second: str | float) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-3)
    return first == second


def _read(remarks: Remarks, field: Field, source: Property, bare_unit: str | None) -> str | float | None:
    written = f"{source.value:g}" if isinstance(source.value, float) else text_of(source.value)
    if field.type == "text":
        return written
    if field.type == "word":
        return known_word(field, re.sub(mapping()["type_suffix"], "", fold(written)))
    if field.name == "fck":
        if len(classes := set(_CLASS.findall(written))) == 1:
            return float(classes.pop())
        # "Concreto" alone names no class, and a class that is only a number is in the field's unit.
        if not classes and is_concrete(written) and not any(map(str.isdigit, written)):
            return 0.0
        bare_unit = field.unit.label
    return _number(remarks, field, source, bare_unit)


def _number(remarks: Remarks, field: Field, source: Property, bare_unit: str | None) -> float | None:
    amount = source.amount(field.unit)
    if amount is None:
        return None
    value, factor = amount
    if value == 0:
        return 0.0
    declared = None if factor is None else value * factor / field.unit.factor
    if bare_unit is None or (declared is not None and field.least <= declared <= field.most):
        return declared
    # A program may label as a length, in a model in metres, what it always writes in centimetres.
    meant = value * parse_unit(bare_unit).factor / field.unit.factor
    if declared is not None and not (isinstance(source.value, float) and field.least <= meant <= field.most):
        return declared
    remarks.infer_unit(say("ifc.unit_by_custom", name=source.name, unit=bare_unit))
    return meant
