"""Expands each declared rule for its kinds and places."""

from collections.abc import Iterator, Sequence

from ..base.errors import BadValueError
from ..base.text import Text, say
from .declarations import Declared
from .documents import Spot
from .expansion import Expander, all_of
from .parser import parse
from .places import Chosen
from .ruleset import Basis, Condition, Route, Rule
from .schema import ConditionPart, RulePart
from .syntax import Apply, Expression
from .units import NO_UNIT

DEFAULT_GROUP = "other"


class Rules:
    def __init__(self, expander: Expander) -> None:
        self._expander, self._declared = expander, expander.declared

    def rules(self, name: str, declared: Declared[RulePart]) -> Iterator[Rule]:
        part, spot = declared.part, declared.spot
        basis, group = self._expander.basis(part, spot), part.group or spot.content.group or DEFAULT_GROUP
        if group not in self._declared.groups:
            raise BadValueError(say("files.not_a_choice", value=group, choices=", ".join(self._declared.groups)))
        for kind in self._declared.kinds_of(part, spot):
            places = self._declared.scope(spot).places[kind]
            for chosen in places.each([part.at] if part.at else [], {}):
                yield Rule(
                    kind=kind,
                    id=name,
                    at=chosen.get(part.at or ""),
                    place=places.label(chosen),
                    title=part.title.text,
                    note=part.note.text if part.note else None,
                    group=group,
                    advisory=part.advisory,
                    basis=basis,
                    origin=spot.origin,
                    applies=self._applies(name, declared, kind, chosen),
                    conditions=tuple(self._conditions(part.require, spot / "require", basis, kind, chosen)),
                    routes=tuple(self._routes(part, spot, basis, kind, chosen)),
                )

    def _applies(self, name: str, declared: Declared[RulePart], kind: str, chosen: Chosen) -> Expression | None:
        files = [file for file in self._declared.skips.get(name, []) if kind in file.content.kinds]
        skipping = [Apply("not", (where,)) for file in files if (where := self._expander.where(file, kind))]
        return all_of([*skipping, self._expander.bound(declared.part.applies, declared.spot / "applies", kind, chosen)])

    def _routes(self, part: RulePart, spot: Spot, basis: Basis, kind: str, chosen: Chosen) -> Iterator[Route]:
        each = self._declared.scope(spot).places[kind].each
        for index, route in enumerate(part.otherwise):
            if route.only and not any(set(one.values()) & set(chosen.values()) for one in each([route.only], {})):
                continue
            inner = spot / "otherwise" / index
            own = self._declared.basis_of(route, basis)
            title: Text = route.title.text if route.title else say("language.other_route")
            conditions = tuple(self._conditions(route.require, inner / "require", own, kind, chosen))
            yield Route(title, self._expander.bound(route.when, inner / "when", kind, chosen), conditions, own)

    def _conditions(
        self, parts: Sequence[ConditionPart], spot: Spot, basis: Basis, kind: str, chosen: Chosen
    ) -> Iterator[Condition]:
        for index, part in enumerate(parts):
            with self._expander.faults.at(inner := spot / index):
                for one in self._expander.spread([part.when, part.that], spot, kind, chosen):
                    when = self._expander.bound(part.when, inner / "when", kind, one)
                    test = self._expander.binder(spot).bind(parse(part.that), kind, one)
                    # Each side of an `and` has a utilisation of its own.
                    for piece in test.arguments if isinstance(test, Apply) and test.operator == "and" else [test]:
                        yield Condition(when, piece, NO_UNIT, self._declared.basis_of(part, basis), inner.origin)
