"""Adds up the quantities of material that the rule files estimate."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..base.arrays import Floats
from ..base.text import Lang
from ..language.ruleset import RuleSet
from ..model.design import Design
from ..results.figures import figure
from ..results.records import Takeoff

QUANTITIES = {"concrete": "concrete_volume", "formwork": "formwork_area", "steel": "steel_mass"}
"""The quantity that each price multiplies."""


def takeoff_of(amounts: Sequence[float], prices: Mapping[str, float]) -> Takeoff:
    """A total is unknown if any of its parts is. The cost is of the items that have a price."""
    priced = [amount * prices[item] for item, amount in zip(QUANTITIES, amounts, strict=True) if item in prices]
    concrete, formwork, steel = map(figure, amounts)
    return Takeoff(concrete, formwork, steel, figure(sum(priced)) if priced else None)


def takeoff_by_floor(design: Design, amounts: Floats) -> dict[str | None, Takeoff]:
    """`amounts` has a line for each item and a column for each member."""
    floors = [floor for group in design.checked.values() for floor in group.floors]
    numbers = {floor: number for number, floor in enumerate(dict.fromkeys(floors))}
    index = np.array([numbers[floor] for floor in floors])
    sums = np.array([np.bincount(index, line) for line in amounts])
    return {floor: takeoff_of(sums[:, number].tolist(), design.prices) for floor, number in numbers.items()}


def takeoff_notes(design: Design, rules: RuleSet, lang: Lang) -> tuple[str, ...]:
    kinds = [kind for kind, group in design.checked.items() if len(group)]
    notes = (rules.quantities[kind, name].note for name in QUANTITIES.values() for kind in kinds)
    return tuple(note[lang] for note in notes if note)
