"""Parses and binds the expressions of a definition for one kind and place, in the scope of its file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .binding import Binder, Implied
from .declarations import Declarations
from .documents import Faults, Spot
from .parser import parse
from .places import Chosen, axes_of
from .ruleset import Basis, Key
from .schema import Definition
from .syntax import Apply, Expression


class Expander:
    def __init__(self, declared: Declarations, faults: Faults) -> None:
        self.declared, self.faults = declared, faults
        self._shipped, self._packs = _binders(declared)

    def binder(self, spot: Spot) -> Binder:
        return self._shipped if spot.source.pack is None else self._packs

    def imply(self, implied: Implied) -> None:
        self._shipped, self._packs = (replace(binder, implied=implied) for binder in (self._shipped, self._packs))

    def basis(self, part: Definition, spot: Spot) -> Basis:
        """An office is one source, unless it says that it has more."""
        outer = Basis(spot.content.standard, confirmed="single_source" if spot.source.pack else "corroborated")
        return self.declared.basis_of(part, outer)

    def spread(self, texts: Sequence[str | None], spot: Spot, kind: str, chosen: Chosen) -> Iterator[Chosen]:
        axes = [axis for text in texts if text is not None for axis in axes_of(parse(text), inside_lists=False)]
        return self.declared.scope(spot).places[kind].each(axes, chosen)

    def bound(self, text: str | None, spot: Spot, kind: str, chosen: Chosen) -> Expression | None:
        with self.faults.at(spot):
            return None if text is None else self.binder(spot).bind(parse(text), kind, chosen)
        return None

    def where(self, spot: Spot, kind: str) -> Expression | None:
        return self.bound(spot.content.where, spot, kind, {})


def all_of(conditions: Sequence[Expression | None]) -> Expression | None:
    stated = tuple(condition for condition in conditions if condition is not None)
    return Apply("and", stated) if len(stated) > 1 else next(iter(stated), None)


def _binders(declared: Declarations) -> tuple[Binder, Binder]:
    """The shipped rules see no name of a pack's. A pack's own words hide the shipped names that are not reserved."""
    signature = declared.signature
    fields = {(kind, name) for kind, inputs in signature.inputs.items() for name in inputs}
    parts = [*declared.quantities.values(), *(first for firsts in declared.first_cases.values() for first in firsts)]
    words = {word for inputs in signature.inputs.values() for field in inputs.values() for word in field.choices}
    words |= {word for one in parts for word in one.part.choices}
    own_words = {word for one in parts if one.spot.source.pack for word in one.part.choices}
    shipped = fields | declared.shipped_quantities
    hidden = {key for key in shipped if key[1] in own_words and not signature.reserves(*key)}

    def by_kind(keys: set[Key]) -> dict[str, set[str]]:
        return {kind: {name for of, name in keys if of == kind} for kind in signature.inputs}

    return (
        Binder(signature, declared.shipped, by_kind(shipped), words),
        Binder(signature, declared.packs, by_kind((fields | set(declared.quantities)) - hidden), words),
    )
