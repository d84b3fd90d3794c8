"""Expands and checks what rule files suppose: bounds on what a design leaves open, methods, and hints."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import product

from ..base.errors import BadValueError
from ..base.text import Text, say
from .declarations import Declarations
from .documents import Faults, Spot
from .expansion import Expander
from .places import Chosen
from .ruleset import SHIPPED_RULE, Alternative, Hint, Let, Rule, Supposition
from .schema import AlternativePart, HintPart, LetPart, OptionPart, SuppositionPart
from .syntax import Expression
from .typecheck import TypeChecker
from .types import FLAG, Type

_SHOWN = re.compile(r"\{([^{}]*)\}")


class Supposer:
    def __init__(self, expander: Expander, checker: TypeChecker, rules: Sequence[Rule], faults: Faults) -> None:
        self._expander, self._checker, self._rules, self._faults = expander, checker, rules, faults
        self._declared: Declarations = expander.declared

    def suppositions(self, documents: Sequence[Spot], section: str) -> Iterator[Supposition]:
        for document in documents:
            for name, part in getattr(document.content, section).items():
                with self._faults.at(spot := document / section / name):
                    yield self._supposition(name, part, spot)

    def with_hints(self, documents: Sequence[Spot]) -> list[Rule]:
        hints: dict[int, list[Hint]] = {}
        for document in documents:
            for index, part in enumerate(document.content.hints):
                with self._faults.at(spot := document / "hints" / index):
                    ids = self._matching(part.rules, spot)
                    for rule in self._rules:
                        if rule.id in ids:
                            hints.setdefault(id(rule), []).extend(self._hints(part, spot, rule))
        return [replace(rule, hints=tuple(hints[id(rule)])) if id(rule) in hints else rule for rule in self._rules]

    def _supposition(self, name: str, part: SuppositionPart, spot: Spot) -> Supposition:
        alternatives = tuple(
            one
            for index, alternative in enumerate(part.alternatives)
            for one in self._alternatives(alternative, spot / "alternatives" / index)
        )
        passes, fails = (self._matching(patterns, spot) for patterns in (part.passes, part.fails))
        explains = frozenset(
            (kind, explained)
            for kind in self._declared.kinds_of(None, spot)
            for template in part.explains
            for explained, _ in self._declared.named(template, kind, spot)
        )
        return Supposition(name, part.title.text, alternatives, passes, fails, explains, part.exhaustive)

    def _alternatives(self, part: AlternativePart, spot: Spot) -> Iterator[Alternative]:
        """One for each way to take an option from every list of `each`. The options are supposed first."""
        own = self._steps(part, spot)
        lists = [
            [(option, self._steps(option, spot / "each" / index / place)) for place, option in enumerate(options)]
            for index, options in enumerate(part.each)
        ]
        for taken in product(*lists):
            titles = [part.title.text, *(option.title.text for option, _ in taken if option.title)]
            yield Alternative(Text.join(", ", titles), (*(step for _, steps in taken for step in steps), *own))

    def _steps(self, part: OptionPart, spot: Spot) -> list[tuple[Let, ...]]:
        return [tuple(self._lets(template, cases, spot / "let" / template)) for template, cases in part.let.items()]

    def _lets(self, template: str, cases: Sequence[LetPart], spot: Spot) -> Iterator[Let]:
        for index, case in enumerate(cases):
            with self._faults.at(inner := spot / index):
                for kind in self._declared.kinds_of(case, inner):
                    for name, chosen in self._declared.named(template, kind, spot):
                        wanted, basis = self._checker.types[kind, name], self._expander.basis(case, inner)
                        for one in self._expander.spread([case.when, case.value], spot, kind, chosen):
                            when = self._typed(case.when, FLAG, inner, kind, one)
                            if value := self._typed(case.value, wanted, inner, kind, one):
                                yield Let(kind, name, when, value, basis)

    def _hints(self, part: HintPart, spot: Spot, rule: Rule) -> Iterator[Hint]:
        kind, places = rule.kind, self._declared.scope(spot).places[rule.kind]
        for chosen in places.each([part.at] if part.at else [], {}):
            if rule.at is None or rule.at in chosen.values():
                text = Text(*(places.fill(words, chosen) for words in (part.text.pt, part.text.en)))
                shown = dict.fromkeys(_SHOWN.findall(text.pt + text.en))
                names = {written: next(self._declared.named(written, kind, spot))[0] for written in shown}
                yield Hint(self._typed(part.when, FLAG, spot, kind, chosen), text, names)

    def _typed(self, text: str | None, wanted: Type, spot: Spot, kind: str, chosen: Chosen) -> Expression | None:
        if (expression := self._expander.bound(text, spot, kind, chosen)) is not None:
            self._checker.expect(expression, kind, wanted)
        return expression

    def _matching(self, patterns: Sequence[str], spot: Spot) -> frozenset[str]:
        """Rules by id, by pattern or by group. A file speaks only for the rules of its own pack."""
        own: Mapping[str, str] = {rule.id: rule.group for rule in self._rules if rule.origin.pack == spot.source.pack}
        found: set[str] = set()
        for pattern in patterns:
            matched = {
                name
                for name, group in own.items()
                if pattern == group or fnmatchcase(name.removesuffix(SHIPPED_RULE), pattern)
            }
            if not matched and spot.source.pack is not None:
                raise BadValueError(say("language.unknown_name", name=pattern))
            found |= matched
        return frozenset(found)
