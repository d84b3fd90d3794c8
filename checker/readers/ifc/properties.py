"""A slab's properties as the file wrote them, and the table of what each one gives."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...base.data import load_data
from ...base.errors import BadValueError
from ...base.text import Text, printable, say
from ...language.units import Unit, parse_unit
from ...model.vocabulary import fold
from .units import FileUnits

_NUMBER = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*(.*)")
_MOST_SHOWN = 80


@dataclass(frozen=True)
class Property:
    """`factor` turns a number into base units, where the file declares its unit."""

    group: str
    name: str
    value: object
    factor: float | None = None

    @property
    def shown(self) -> Text:
        value = self.value if isinstance(self.value, float) else str(self.value)[:_MOST_SHOWN]
        return say("ifc.property", name=self.name, value=value)

    def amount(self, like: Unit) -> tuple[float, float | None] | None:
        """The number and its factor to base units, if it has one; None for what is no number of this dimension."""
        if isinstance(self.value, float):
            return (self.value, self.factor) if math.isfinite(self.value) else None
        found = _NUMBER.fullmatch(str(self.value)[:_MOST_SHOWN])
        if found is None:
            return None
        value = float(found[1].replace(",", "."))
        if not found[2]:
            return value, self.factor
        try:
            unit = parse_unit(found[2])
        except BadValueError:
            return None
        return (value, unit.factor) if unit.dimension == like.dimension else None


Properties = dict[tuple[str, str], Property]
"""By the folded names of the set and of the property."""


@cache
def mapping() -> Any:
    return load_data("readers.ifc", "properties.yaml")


def mapped(properties: Properties, section: str) -> Iterator[tuple[dict[str, str], Property]]:
    """The entries of a section of the mapping that this slab has, each with its property."""
    for key, entry in _entries(section):
        if key in properties:
            yield entry, properties[key]


def properties_of(slab: Any, units: FileUnits) -> Properties:
    """Those of its materials, its type and itself, the later overriding the earlier. Blank ones are absent."""
    from ifcopenshell.util.element import get_materials, get_type

    groups = [each for material in get_materials(slab) for each in getattr(material, "HasProperties", ())]
    groups += getattr(get_type(slab), "HasPropertySets", None) or ()
    for relation in slab.IsDefinedBy:
        definition = getattr(relation, "RelatingPropertyDefinition", None)
        if definition is not None:
            groups += definition.wrappedValue if definition.is_a("IfcPropertySetDefinitionSet") else [definition]
    found = [
        _property(text_of(group.Name), each, units)
        for group in groups
        for each in getattr(group, "HasProperties", None) or getattr(group, "Properties", None) or ()
    ]
    return {(fold(each.group), fold(each.name)): each for each in found if each.value != ""}


def text_of(written: object) -> str:
    """A name from the file, on one line."""
    return "" if written is None else printable(" ".join(str(written).split()))


@cache
def _entries(section: str) -> list[tuple[tuple[str, str], dict[str, str]]]:
    return [((fold(entry["set"]), fold(entry["name"])), entry) for entry in mapping()[section]]


def _property(group: str, entity: Any, units: FileUnits) -> Property:
    name = text_of(entity.Name)
    if not entity.is_a("IfcPropertySingleValue"):
        listed = getattr(entity, "EnumerationValues", None) or getattr(entity, "ListValues", None) or ()
        return Property(group, name, "; ".join(text_of(each.wrappedValue) for each in listed) or entity.is_a())
    if entity.NominalValue is None:
        return Property(group, name, "")
    value = entity.NominalValue.wrappedValue
    if not isinstance(value, bool):
        value = float(value) if isinstance(value, int | float) else text_of(value)
    return Property(group, name, value, units.factor(entity.NominalValue.is_a(), entity.Unit))
