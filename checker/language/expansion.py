"""Expands declared quantities and rules for each kind and place, with their expressions parsed and bound."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..base.errors import BadValueError
from ..base.text import Text, say, with_suggestion
from .binding import Binder
from .declarations import Declarations, Declared
from .documents import Faults, Spot
from .parser import parse
from .places import Chosen, axes_of
from .ruleset import Basis, Case, Condition, Example, Key, Quantity, Route, Rule
from .schema import Cited, ConditionPart, Definition, ExamplePart, QuantityPart, RulePart
from .syntax import Apply, Expression, Reference
from .types import Type
from .units import NO_UNIT, parse_unit

UNTYPED = Type("")
"""The type of a quantity that declares none, until its formula is checked."""
DEFAULT_GROUP = "other"


class Expander:
    def __init__(self, declared: Declarations, faults: Faults) -> None:
        self.declared, self.faults = declared, faults
        inputs = declared.signature.inputs
        names = {kind: {*inputs[kind], *(name for of, name in declared.quantities if of == kind)} for kind in inputs}
        words = {word for fields in inputs.values() for field in fields.values() for word in field.choices}
        words |= {word for quantity in declared.quantities.values() for word in quantity.part.choices}
        words |= {word for firsts in declared.first_cases.values() for first in firsts for word in first.part.choices}
        self.binder = Binder(declared.signature, declared.places, names, words)
        self._implied: dict[Key, list[Case]] = {}
        for (kind, name), quantity in declared.quantities.items():
            self._add_implied(kind, name, quantity)
        implied = {
            key: [(c.when, c.value) for c in cases if c.when and c.value] for key, cases in self._implied.items()
        }
        self.binder = replace(self.binder, implied=implied)

    def _add_implied(self, kind: str, name: str, declared: Declared[QuantityPart]) -> None:
        """The first case of each quantity that this one gives."""
        for template, text in declared.part.gives.items():
            with self.faults.at(spot := declared.spot / "gives" / template):
                target = self.declared.places[kind].fill(template, declared.chosen)
                if (kind, target) not in self.declared.quantities:
                    raise BadValueError(say("language.unknown_name", name=target))
                value, basis = self.bound(text, spot, kind, declared.chosen), self.basis(declared.part, spot)
                case = Case(Apply("given", (Reference(name),)), value, basis, spot.origin)
                self._implied.setdefault((kind, target), []).append(case)

    def basis(self, part: Definition, spot: Spot) -> Basis:
        """An office is one source, unless it says that it has more."""
        outer = Basis(spot.content.standard, confirmed="single_source" if spot.source.pack else "corroborated")
        return self.declared.basis_of(part, outer)

    def quantity(self, kind: str, name: str, declared: Declared[QuantityPart]) -> Quantity:
        part, spot, chosen = declared.part, declared.spot, declared.chosen
        places, field = self.declared.places[kind], self.declared.signature.inputs[kind].get(name)
        choices = {**(field.choices if field else {}), **{word: label.text for word, label in part.choices.items()}}
        firsts = self.declared.first_cases.get((kind, name), [])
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
            gives=tuple(places.fill(template, chosen) for template in part.gives),
        )

    def rules(self, name: str, declared: Declared[RulePart]) -> Iterator[Rule]:
        part, spot = declared.part, declared.spot
        basis, group = self.basis(part, spot), part.group or spot.content.group or DEFAULT_GROUP
        if group not in self.declared.groups:
            raise BadValueError(say("files.not_a_choice", value=group, choices=", ".join(self.declared.groups)))
        for kind in self.declared.kinds_of(part, spot):
            places = self.declared.places[kind]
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

    def examples(self, subject: str, part: QuantityPart | RulePart, spot: Spot) -> Iterator[Example]:
        kinds = self.declared.kinds_of(part, spot)
        for index, example in enumerate(part.examples):
            with self.faults.at(inner := spot / "examples" / index):
                wanted = "verdict" if isinstance(part, RulePart) else "value"
                if getattr(example, wanted) is None:
                    raise BadValueError(say("files.missing_key", key=wanted))
                if example.kind and example.kind not in kinds:
                    raise BadValueError(say("files.not_a_choice", value=example.kind, choices=", ".join(kinds)))
                yield self._example(example.kind or kinds[0], subject, example, self.basis(part, spot), inner)

    def _example(self, kind: str, subject: str, part: ExamplePart, basis: Basis, spot: Spot) -> Example:
        samples = self.declared.samples[None] | self.declared.samples[spot.source.pack]
        if part.like is not None and part.like not in samples:
            raise BadValueError(with_suggestion(say("language.unknown_name", name=part.like), part.like, samples))
        self.declared.basis_of(Cited.model_validate({"until": part.edition}), basis)
        editions = {basis.standard: part.edition} if basis.standard and part.edition else {}
        given = _plain({**samples.get(part.like or "", {}), **part.given})
        stated = _plain({**({"like": part.like} if part.like else {}), **part.given})
        return Example(kind, subject, part.at, given, stated, editions, part.verdict, part.value, spot.origin)

    def _cases(self, kind: str, declared: Declared[QuantityPart]) -> Iterator[Case]:
        part, spot, chosen = declared.part, declared.spot, declared.chosen
        basis = self.basis(part, spot)
        if (part.value is None) == (not part.cases):
            raise BadValueError(say("language.value_or_cases"))
        if basis.since or basis.until:
            raise BadValueError(say("language.editions_on_cases"))
        if guard := self.bound(part.when, spot / "when", kind, chosen):
            yield Case(Apply("not", (guard,)), None, basis, (spot / "when").origin)
        if part.value is not None:
            yield Case(None, self.bound(part.value, spot / "value", kind, chosen), basis, (spot / "value").origin)
        for index, case in enumerate(part.cases):
            with self.faults.at(inner := spot / "cases" / index):
                if (case.value is None) == (case.undetermined is None):
                    raise BadValueError(say("language.value_or_reason"))
                for one in self.spread([case.when, case.value], kind, chosen):
                    yield Case(
                        self.bound(case.when, inner / "when", kind, one),
                        self.bound(case.value, inner / "value", kind, one),
                        self.declared.basis_of(case, basis),
                        inner.origin,
                        case.undetermined.text if case.undetermined else None,
                        self._field(case.lacks, kind, one),
                        self._field(case.assumes_none, kind, one),
                    )

    def _first_cases(self, kind: str, declared: Declared[QuantityPart]) -> Iterator[Case]:
        """Each is taken where its file's condition, its definition's and its own all hold."""
        part, spot = declared.part, declared.spot
        shared = [self._where(spot, kind), self.bound(part.when, spot / "when", kind, declared.chosen)]
        for case in self._cases(kind, replace(declared, part=part.model_copy(update={"when": None}))):
            yield replace(case, when=_all_of([*shared, case.when]))

    def _applies(self, name: str, declared: Declared[RulePart], kind: str, chosen: Chosen) -> Expression | None:
        files = [file for file in self.declared.skips.get(name, []) if kind in file.content.kinds]
        skipping = [Apply("not", (where,)) for file in files if (where := self._where(file, kind))]
        return _all_of([*skipping, self.bound(declared.part.applies, declared.spot / "applies", kind, chosen)])

    def _where(self, spot: Spot, kind: str) -> Expression | None:
        return self.bound(spot.content.where, spot, kind, {})

    def _routes(self, part: RulePart, spot: Spot, basis: Basis, kind: str, chosen: Chosen) -> Iterator[Route]:
        each = self.declared.places[kind].each
        for index, route in enumerate(part.otherwise):
            if route.only and not any(set(one.values()) & set(chosen.values()) for one in each([route.only], {})):
                continue
            inner = spot / "otherwise" / index
            own = self.declared.basis_of(route, basis)
            title: Text = route.title.text if route.title else say("language.other_route")
            conditions = tuple(self._conditions(route.require, inner / "require", own, kind, chosen))
            yield Route(title, self.bound(route.when, inner / "when", kind, chosen), conditions, own)

    def _conditions(
        self, parts: Sequence[ConditionPart], spot: Spot, basis: Basis, kind: str, chosen: Chosen
    ) -> Iterator[Condition]:
        for index, part in enumerate(parts):
            with self.faults.at(inner := spot / index):
                for one in self.spread([part.when, part.that], kind, chosen):
                    when = self.bound(part.when, inner / "when", kind, one)
                    test = self.binder.bind(parse(part.that), kind, one)
                    # Each side of an `and` has a utilisation of its own.
                    for piece in test.arguments if isinstance(test, Apply) and test.operator == "and" else [test]:
                        yield Condition(when, piece, NO_UNIT, self.declared.basis_of(part, basis), inner.origin)

    def spread(self, texts: Sequence[str | None], kind: str, chosen: Chosen) -> Iterator[Chosen]:
        axes = [axis for text in texts if text is not None for axis in axes_of(parse(text), inside_lists=False)]
        return self.declared.places[kind].each(axes, chosen)

    def bound(self, text: str | None, spot: Spot, kind: str, chosen: Chosen) -> Expression | None:
        with self.faults.at(spot):
            return None if text is None else self.binder.bind(parse(text), kind, chosen)
        return None

    def _field(self, template: str | None, kind: str, chosen: Chosen) -> str | None:
        name = template and self.declared.places[kind].fill(template, chosen)
        if name is not None and name not in self.declared.signature.inputs[kind]:
            raise BadValueError(say("language.unknown_name", name=name))
        return name


def _all_of(conditions: Sequence[Expression | None]) -> Expression | None:
    stated = tuple(condition for condition in conditions if condition is not None)
    return Apply("and", stated) if len(stated) > 1 else next(iter(stated), None)


def _plain(tree: dict[str, object]) -> dict[str, object]:
    """The same content without the line numbers."""

    def strip(value: object) -> object:
        if isinstance(value, dict):
            return _plain(value)
        return [strip(item) for item in value] if isinstance(value, list) else value

    return {key: strip(value) for key, value in tree.items()}
