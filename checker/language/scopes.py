"""The shipped rules and the packs each see names in a scope of their own, so that neither can capture the other's."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .places import Chosen, Places
from .ruleset import PACKS_OWN, Key


@dataclass
class Scope:
    """`own_quantities` and `own_tables` are the names that mean one thing here and another in the shipped rules."""

    places: Mapping[str, Places]
    own_quantities: set[Key] = field(default_factory=set)
    own_tables: set[str] = field(default_factory=set)

    def name(self, template: str, kind: str, chosen: Chosen) -> str:
        """Of a field or a quantity, as the rule set has it."""
        return self.own(self.places[kind].fill(template, chosen), kind)

    def own(self, name: str, kind: str) -> str:
        return name + PACKS_OWN if (kind, name) in self.own_quantities else name

    def function(self, name: str) -> str:
        return name + PACKS_OWN if name in self.own_tables else name

    def inherit_places(self, outer: "Scope") -> None:
        for kind, own in self.places.items():
            own.places, own.axes = outer.places[kind].places | own.places, outer.places[kind].axes | own.axes
