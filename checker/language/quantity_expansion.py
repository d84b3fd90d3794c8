"""Expands each declared quantity for a kind and place."""

from collections.abc import Iterator
from dataclasses import replace

from ..base.errors import BadValueError
from ..base.text import say
from .declarations import Declared
from .documents import Spot
from .expansion import Expander, all_of
from .places import Chosen
from .ruleset import Case, Key, Quantity
from .schema import QuantityPart
from .syntax import Apply, Reference
from .types import Type
from .units import parse_unit

UNTYPED = Type("")
"""The type of a quantity that declares none, until its formula is checked."""


class Quantities:
    def __init__(self, expander: Expander) -> None:
        self._expander, self._declared = expander, expander.declared
        self._implied: dict[Key, list[Case]] = {}
        for (kind, name), quantity in self._declared.quantities.items():
            self._add_implied(kind, name, quantity)
        expander.imply(
            {key: [(c.when, c.value) for c in cases if c.when and c.value] for key, cases in self._implied.items()}
        )

    def quantity(self, kind: str, name: str, declared: Declared[QuantityPart]) -> Quantity:
        part, spot, chosen = declared.part, declared.spot, declared.chosen
        places, field = self._declared.scope(spot).places[kind], self._declared.signature.inputs[kind].get(name)
        choices = {**(field.choices if field else {}), **{word: label.text for word, label in part.choices.items()}}
        firsts = self._declared.first_cases.get((kind, name), [])
        choices |= {word: label.text for first in firsts for word, label in first.part.choices.items()}
        if field:
            title, symbol, unit, sort = field.title, field.symbol, field.unit, field.type
        elif part.title is None:
            raise BadValueError(say("files.missing_key", key="title"))
        else:
            label = places.label(chosen)
            title = say("language.at_place", title=part.title.text, place=label) if label else part.title.text
            symbol, unit = places.fill(part.symbol or "", chosen, symbols=True), parse_unit(part.unit or "")
            sort = Type("number", unit.dimension) if part.unit else UNTYPED
        return Quantity(
            kind=kind,
            name=name,
            title=title,
            symbol=symbol,
            unit=unit,
            type=Type("word", words=frozenset(choices)) if choices else sort,
            cases=(
                *self._implied.get((kind, name), ()),
                *(case for first in firsts for case in self._first_cases(kind, first)),
                *self._cases(kind, declared),
            ),
            origin=spot.origin,
            choices=choices,
            note=part.note.text if part.note else None,
            assumed=spot.path[0] == "defaults",
            givable=part.givable,
            public=part.public or part.givable or spot.source.pack is not None,
            remark=part.remark or part.confirm,
            confirm=part.confirm,
            safer=part.safer,
            gives=tuple(self._declared.scope(spot).name(template, kind, chosen) for template in part.gives),
        )

    def _add_implied(self, kind: str, name: str, declared: Declared[QuantityPart]) -> None:
        """The first case of each quantity that this one gives."""
        for template, text in declared.part.gives.items():
            with self._expander.faults.at(spot := declared.spot / "gives" / template):
                target = self._declared.scope(spot).name(template, kind, declared.chosen)
                if (kind, target) not in self._declared.quantities:
                    raise BadValueError(say("language.unknown_name", name=target))
                value, basis = (
                    self._expander.bound(text, spot, kind, declared.chosen),
                    self._expander.basis(declared.part, spot),
                )
                case = Case(Apply("given", (Reference(name),)), value, basis, spot.origin)
                self._implied.setdefault((kind, target), []).append(case)

    def _cases(self, kind: str, declared: Declared[QuantityPart]) -> Iterator[Case]:
        part, spot, chosen = declared.part, declared.spot, declared.chosen
        basis = self._expander.basis(part, spot)
        if (part.value is None) == (not part.cases):
            raise BadValueError(say("language.value_or_cases"))
        if basis.since or basis.until:
            raise BadValueError(say("language.editions_on_cases"))
        if guard := self._expander.bound(part.when, spot / "when", kind, chosen):
            yield Case(Apply("not", (guard,)), None, basis, (spot / "when").origin)
        if part.value is not None:
            yield Case(
                None, self._expander.bound(part.value, spot / "value", kind, chosen), basis, (spot / "value").origin
            )
        for index, case in enumerate(part.cases):
            with self._expander.faults.at(inner := spot / "cases" / index):
                if (case.value is None) == (case.undetermined is None):
                    raise BadValueError(say("language.value_or_reason"))
                for one in self._expander.spread([case.when, case.value], spot, kind, chosen):
                    yield Case(
                        self._expander.bound(case.when, inner / "when", kind, one),
                        self._expander.bound(case.value, inner / "value", kind, one),
                        self._declared.basis_of(case, basis),
                        inner.origin,
                        case.undetermined.text if case.undetermined else None,
                        self._field(case.lacks, spot, kind, one),
                        self._field(case.assumes_none, spot, kind, one),
                    )

    def _first_cases(self, kind: str, declared: Declared[QuantityPart]) -> Iterator[Case]:
        """Each is taken where its file's condition, its definition's and its own all hold."""
        part, spot = declared.part, declared.spot
        shared = [
            self._expander.where(spot, kind),
            self._expander.bound(part.when, spot / "when", kind, declared.chosen),
        ]
        for case in self._cases(kind, replace(declared, part=part.model_copy(update={"when": None}))):
            yield replace(case, when=all_of([*shared, case.when]))

    def _field(self, template: str | None, spot: Spot, kind: str, chosen: Chosen) -> str | None:
        name = template and self._declared.scope(spot).places[kind].fill(template, chosen)
        if name is not None and name not in self._declared.signature.inputs[kind]:
            raise BadValueError(say("language.unknown_name", name=name))
        return name
