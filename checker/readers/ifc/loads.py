"""A slab's loads. Where any of them has no field, `finishes` stays blank, so that no check runs on too little."""

import statistics
from collections import defaultdict
from collections.abc import Iterable

from ...base.text import Text, say
from ...language.units import Unit, parse_unit
from ...model.fields import FIELDS
from ...model.vocabulary import fold
from .model import ImportedSlab
from .properties import Properties, Property, mapped, mapping

_LOAD = FIELDS["slab"]["live"].unit


def bare_load_unit(slabs: Iterable[Properties]) -> Unit | None:
    """The unit of the loads that state none, if their size over the whole model settles it."""
    amounts = [
        source.amount(_LOAD)
        for properties in slabs
        for entry, source in mapped(properties, "loads")
        if entry["gives"] != "undivided"
    ]
    bare = [value for value, factor in filter(None, amounts) if factor is None and value > 0]
    usual = mapping()["bare_loads"]
    settled = bare and float(usual["least"]) <= statistics.median(bare) <= float(usual["most"])
    return parse_unit(usual["unit"]) if settled else None


def read_loads(slab: ImportedSlab, properties: Properties, bare_unit: Unit | None) -> dict[str, float]:
    """`finishes` and `live`, as far as they are known in full."""
    parts: dict[str, list[Property]] = defaultdict(list)
    for entry, source in mapped(properties, "loads"):
        parts[entry["gives"]].append(source)
    known = [source for sources in parts.values() for source in sources]
    if undivided := _not_zero(parts.pop("undivided", [])):
        slab.flag("undivided_load", sources=_listed(undivided))
        return {}

    totals = {name: _total(slab, name, sources, bare_unit) for name, sources in parts.items()}
    load_sets = set(map(fold, mapping()["load_sets"]))
    if others := _not_zero(each for key, each in properties.items() if key[0] in load_sets and each not in known):
        slab.flag("other_load", sources=_listed(others))
        totals.pop("finishes", None)
    if known:
        slab.notes.append(say("ifc.loads_as_written", sources=_listed(known)))
    return {name: total for name, total in totals.items() if total is not None}


def _total(slab: ImportedSlab, name: str, sources: list[Property], bare_unit: Unit | None) -> float | None:
    total = 0.0
    for source in _not_zero(sources):
        amount = source.amount(_LOAD)
        if amount is None or amount[0] < 0:
            slab.flag("unread", source=source.shown, field=FIELDS["slab"][name].title)
            return None
        value, factor = amount
        if factor is None:
            # A number far below the others may have been typed in another unit.
            if bare_unit is None or value < float(mapping()["bare_loads"]["smallest"]):
                slab.flag("load_unit", sources=_listed(sources), field=FIELDS["slab"][name].title)
                return None
            factor = bare_unit.factor
            slab.infer_unit(say("ifc.unit_by_size", name=source.name, unit=bare_unit.label))
        total += value * factor / _LOAD.factor
    return total


def _not_zero(sources: Iterable[Property]) -> list[Property]:
    return [source for source in sources if (amount := source.amount(_LOAD)) is None or amount[0] != 0]


def _listed(sources: Iterable[Property]) -> Text:
    return Text.join("; ", (source.shown for source in sources))
