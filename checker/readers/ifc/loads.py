"""The loads that properties state. None is dropped in silence, so that no check runs on too little."""

import statistics
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ...base.text import Text, say
from ...language.units import Unit, parse_unit
from ...model.fields import FIELDS, Field
from ...model.vocabulary import fold
from .model import Remarks
from .properties import Properties, Property, mapped, mapping

_SECTIONS = {"slab": "loads", "beam": "beam_loads"}


@dataclass(frozen=True)
class StatedLoads:
    """An element's load properties: by the field that they give, those with no field, and those that mix both kinds."""

    kind: str
    by_field: dict[str, list[Property]]
    others: list[Property]
    undivided: list[Property]

    @staticmethod
    def of(properties: Properties, kind: str = "slab") -> "StatedLoads":
        parts: dict[str, list[Property]] = defaultdict(list)
        for entry, source in mapped(properties, _SECTIONS[kind]):
            parts[entry["gives"]].append(source)
        known = [source for sources in parts.values() for source in sources]
        load_sets = set(map(fold, mapping()["load_sets"]))
        others = (each for key, each in properties.items() if key[0] in load_sets and each not in known)
        undivided = _not_zero(parts.pop("undivided", []), kind)
        return StatedLoads(kind, parts, _not_zero(others, kind), undivided)

    def totals(self, remarks: Remarks, bare_unit: Unit | None) -> dict[str, float | None]:
        """The sum for each field; None, with a flag, where a part of it cannot be read."""
        return {
            name: _total(remarks, self.kind, FIELDS[self.kind][name], sources, bare_unit)
            for name, sources in self.by_field.items()
        }


def bare_load_unit(elements: Iterable[Properties], kind: str = "slab") -> Unit | None:
    """The unit of the loads that state none, if their size over the whole model settles it."""
    amounts = [
        source.amount(FIELDS[kind]["live"].unit)
        for properties in elements
        for entry, source in mapped(properties, _SECTIONS[kind])
        if entry["gives"] != "undivided"
    ]
    bare = [value for value, factor in filter(None, amounts) if factor is None and value > 0]
    usual = mapping()[f"bare_{_SECTIONS[kind]}"]
    settled = bare and float(usual["least"]) <= statistics.median(bare) <= float(usual["most"])
    return parse_unit(usual["unit"]) if settled else None


def read_loads(remarks: Remarks, properties: Properties, bare_unit: Unit | None) -> dict[str, float]:
    """A row's `finishes` and `live`, as far as they are known in full."""
    loads = StatedLoads.of(properties)
    if loads.undivided:
        remarks.flag("undivided_load", sources=listed(loads.undivided))
        return {}
    totals = loads.totals(remarks, bare_unit)
    if loads.others:
        remarks.flag("other_load", sources=listed(loads.others))
        totals.pop("finishes", None)
    if known := [source for sources in loads.by_field.values() for source in sources]:
        remarks.notes.append(say("ifc.loads_as_written", sources=listed(known)))
    return {name: total for name, total in totals.items() if total is not None}


def listed(sources: Iterable[Property]) -> Text:
    return Text.join("; ", (source.shown for source in sources))


def _total(remarks: Remarks, kind: str, field: Field, sources: list[Property], bare_unit: Unit | None) -> float | None:
    total = 0.0
    for source in _not_zero(sources, kind):
        amount = source.amount(field.unit)
        if amount is None or amount[0] < 0:
            remarks.flag("unread", source=source.shown, field=field.title)
            return None
        value, factor = amount
        if factor is None:
            # A number far below the others may have been typed in another unit.
            if bare_unit is None or value < float(mapping()[f"bare_{_SECTIONS[kind]}"]["smallest"]):
                remarks.flag("load_unit", sources=listed(sources), field=field.title)
                return None
            factor = bare_unit.factor
            remarks.infer_unit(say("ifc.unit_by_size", name=source.name, unit=bare_unit.label))
        total += value * factor / field.unit.factor
    return total


def _not_zero(sources: Iterable[Property], kind: str) -> list[Property]:
    unit = FIELDS[kind]["live"].unit
    return [source for source in sources if (amount := source.amount(unit)) is None or amount[0] != 0]
