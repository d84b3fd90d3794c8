"""An element's properties as the file wrote them, and the table of what each one gives."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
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
    """The entries of a section of the mapping that this element has, each with its property."""
    for key, entry in _entries(section):
        if key in properties:
            yield entry, properties[key]


def properties_of(element: Any, units: FileUnits) -> Properties:
    """Those of its materials, its type and itself, the later overriding the earlier. Blank ones are absent.

    Only those that the mapping knows are read, as a model has many thousands of others.
    """
    from ifcopenshell.util.element import get_materials, get_type

    groups = [each for material in get_materials(element) for each in getattr(material, "HasProperties", ())]
    groups += getattr(get_type(element), "HasPropertySets", None) or ()
    for relation in element.IsDefinedBy:
        definition = getattr(relation, "RelatingPropertyDefinition", None)
        if definition is not None:
            groups += definition.wrappedValue if definition.is_a("IfcPropertySetDefinitionSet") else [definition]
    found: Properties = {}
    for group in groups:
        if (set_name := _folded(group.Name)) in _known_sets():
            wanted = _known_sets()[set_name]
            for entity in getattr(group, "HasProperties", None) or getattr(group, "Properties", None) or ():
                name = _folded(entity[0])
                if (wanted is None or name in wanted) and (read := _property(entity, units)).value != "":
                    found[set_name, name] = read
    return found


def text_of(written: object) -> str:
    """A name from the file, on one line."""
    return "" if written is None else printable(" ".join(str(written).split()))


@cache
def _entries(section: str) -> list[tuple[tuple[str, str], dict[str, str]]]:
    return [((fold(entry["set"]), fold(entry["name"])), entry) for entry in mapping()[section]]


@lru_cache(maxsize=4096)
def _folded(name: str | None) -> str:
    return fold(text_of(name))


@cache
def _known_sets() -> dict[str, set[str] | None]:
    """The names to read in each set; None for all of them."""
    names: dict[str, set[str]] = {}
    for section in ("properties", "loads", "beam_loads", "marks"):
        for (group, name), _ in _entries(section):
            names.setdefault(group, set()).add(name)
    return {**names, **dict.fromkeys(map(fold, mapping()["load_sets"]))}


def _property(entity: Any, units: FileUnits) -> Property:
    name = text_of(entity.Name)
    if not entity.is_a("IfcPropertySingleValue"):
        listed = getattr(entity, "EnumerationValues", None) or getattr(entity, "ListValues", None) or ()
        return Property(name, "; ".join(text_of(each.wrappedValue) for each in listed) or entity.is_a())
    if entity.NominalValue is None:
        return Property(name, "")
    value = entity.NominalValue.wrappedValue
    if not isinstance(value, bool):
        value = float(value) if isinstance(value, int | float) else text_of(value)
    return Property(name, value, units.factor(entity.NominalValue.is_a(), entity.Unit))
