"""How each figure and check of one member was reached. Everything here is built only when it is asked for."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from ..base.arrays import object_of
from ..base.text import Lang, Text, say, some
from ..engine.evaluation import Evaluation
from ..engine.judgement import in_force, measure, route_holds
from ..engine.provenance import Provenance, Tag
from ..language.ruleset import Basis, Condition, Quantity, Rule, as_written
from ..language.syntax import Apply, Expression, Gather, Name, Reference, walk
from ..language.types import DIAGRAM, Input
from .derivations import Derivation, Derivations
from .figures import Plain, figure, plain_value, unit_text, word_text, worded
from .steps import CheckWorking, RouteTrial, StepOf, Trial

Step = StepOf["Workings"]


class Trace:
    """What the workings of all the members of one evaluation share."""

    def __init__(self, evaluation: Evaluation, lang: Lang) -> None:
        self.evaluation, self.rules, self.lang = evaluation, evaluation.rules, lang
        self.derivations = Derivations(evaluation)
        self._workings: dict[tuple[str, int], Workings] = {}
        self._kept: dict[object, Any] = {}

    @cached_property
    def provenance(self) -> Provenance:
        return Provenance(self.evaluation)

    def of(self, kind: str, row: int) -> "Workings":
        if (kind, row) not in self._workings:
            self._workings[kind, row] = Workings(self, kind, row)
        return self._workings[kind, row]

    def once(self, key: object, compute: Any, *arguments: Any) -> Any:
        """Something computed for all members, kept for the next one."""
        if key not in self._kept:
            self._kept[key] = compute(*arguments)
        return self._kept[key]

    def cite(self, basis: Basis) -> str | None:
        clause: Text | None = self.once(id(basis), self.rules.cite, basis, self.evaluation.editions)
        return clause[self.lang] if clause else None

    def public_names(self, kind: str) -> list[Quantity]:
        quantities = [quantity for (of, _), quantity in self.rules.quantities.items() if of == kind]
        public = [
            q
            for q in quantities
            if q.type.sort == "number" and q.public and self.rules.meant_by(kind, q.name) == q.name
        ]
        return sorted(public, key=lambda quantity: quantity.name)


class Workings:
    def __init__(self, trace: Trace, kind: str, row: int) -> None:
        self.trace, self.kind, self.row, self.lang = trace, kind, row, trace.lang
        self._evaluation, self._rules = trace.evaluation, trace.rules
        group = trace.evaluation.members[kind]
        self.id, self.floor = group.ids[row], group.floors[row]
        self.label = label_of(self.id, self.floor)
        self._steps: dict[str, Step] = {}

    def names(self) -> list[str]:
        """Of every input and quantity that `step` takes."""
        quantities = [
            name for (kind, name), q in self._rules.quantities.items() if kind == self.kind and q.type != DIAGRAM
        ]
        return list(dict.fromkeys([*self._rules.inputs[self.kind], *quantities]))

    def has(self, name: str) -> bool:
        """Whether this kind of member has such an input or quantity."""
        return (self.kind, name) in self._rules.quantities or name in self._rules.inputs[self.kind]

    def about(self, name: str) -> Quantity | Input:
        return self._rules.describe(self.kind, name)

    def raw(self, name: str) -> float:
        """As the engine holds it: in base units or as a code, and NaN where unknown."""
        return float(self._evaluation.value((self.kind, name)).item(self.row))

    def derivation(self, name: str) -> Derivation:
        return self.trace.derivations.of(self.kind, name, self.row)

    def value(self, name: str) -> Plain:
        """Of an input or a quantity, in its own unit."""
        return plain_value(self.raw(name), self.about(name))

    def heading(self, name: str, kind: str | None = None) -> tuple[str, str, str]:
        """The title, the symbol and the unit of a name, of this kind of member or of another."""
        about = self._rules.describe(kind or self.kind, name)
        return about.title[self.lang], about.symbol, unit_text(about.unit, self.lang)

    def content(self, name: str) -> Any:
        """The `Bars`, the `Truss` or the point loads that a name stands for, in base units; None where unknown."""
        return object_of(self.raw(name))

    def public_values(self) -> dict[str, float]:
        public: list[Quantity] = self.trace.once(("public", self.kind), self.trace.public_names, self.kind)
        values = {as_written(quantity.name): figure(self.raw(quantity.name), quantity.unit) for quantity in public}
        return {name: value for name, value in values.items() if value is not None}

    def stated(self) -> list[str]:
        """The fields that the design states, in the order of the model."""
        columns = self._evaluation.members[self.kind].columns
        return [name for name in self._rules.inputs[self.kind] if name in columns and self._is_stated(name)]

    def diagram(self, name: str) -> Mapping[str, Sequence[float]] | None:
        """The curves of a diagram, in base units; None where they are unknown."""
        curves = self.trace.once((self.kind, name), self._evaluation.diagram, self.kind, name)
        listed = {key: curve[self.row].tolist() for key, curve in curves._asdict().items()}
        return None if any(math.isnan(sum(curve)) for curve in listed.values()) else listed

    def linked(self, link: str) -> list[tuple["Workings", str | None]]:
        """The members at the other end of a link, each with its edge; none where this kind has no such link."""
        found = self._evaluation.members[self.kind].links.get(link)
        return [(self.trace.of(found.kind, row), place) for row, place in found.leaving(self.row)] if found else []

    def named_by(self, name: str) -> str | None:
        """The members that a field names, such as `L2.x1, L3.x1`."""
        linked = self.linked(name)
        return ", ".join(f"{other.id}.{place}" if other.kind == "slab" else other.id for other, place in linked) or None

    def word(self, word: str) -> str:
        label: str = self.trace.once(("word", word), word_text, word, self._rules, self.lang)
        return label

    def table(self, operator: str) -> tuple[str, str | None] | None:
        """The title and the clause of the table that an operator names, if it names one."""
        table = self._rules.tables.get(operator)
        return (table.title[self.lang], self.trace.cite(table.basis)) if table else None

    def step(self, name: str) -> Step:
        if name not in self._steps:
            self._steps[name] = self._step(name)
        return self._steps[name]

    def gathered(self, node: Gather) -> list[Step]:
        names = dict(node.names)
        return [other.step(names.get(None) or names[place]) for other, place in self.linked(node.link)]

    def parts(self, *expressions: Expression | None) -> list[Step]:
        """The steps that some expressions read, once each. A solver of a chain reads those of the other spans too."""
        steps: list[Step] = []
        for node in (node for expression in expressions if expression for node in walk(expression)):
            if isinstance(node, Name):
                steps.append(self.step(node.name))
            elif isinstance(node, Gather):
                steps += self.gathered(node)
            elif isinstance(node, Apply) and node.operator in self._rules.functions:
                links = [part.name for part in node.arguments if isinstance(part, Reference)]
                names = [part.name for part in node.arguments if isinstance(part, Name)]
                others = [other for link in links for other, _ in self.linked(link)]
                steps += [member.step(name) for member in (self, *others) for name in names]
        return list(dict.fromkeys(steps))

    def lacks(self, name: str) -> tuple[tuple[str, ...], str | None]:
        """The fields that a quantity lacks, and any other reason for which it is unknown."""
        provenance = self.trace.provenance
        return self.gaps(provenance.tags(provenance.of_name(self.kind, name)[self.row]))

    def gaps(self, tags: Iterable[Tag]) -> tuple[tuple[str, ...], str | None]:
        missing = []
        own: set[str] = set()
        theirs: dict[str, set[str]] = defaultdict(set)
        for tag in tags:
            other = self.trace.of(*tag.owner).id if tag.owner else None
            if tag.sort == "missing":
                missing.append(f"{other}.{tag.name}" if other else tag.name)
            elif tag.sort == "reason" and tag.text:
                (theirs[tag.text[self.lang]] if other else own).add(other or tag.text[self.lang])
        reasons = own | {f"{some(sorted(owners), _OWNERS_NAMED)}: {text}" for text, owners in theirs.items()}
        return tuple(sorted(set(missing), key=lambda name: ("." in name, name))), " ".join(sorted(reasons)) or None

    def check(self, rule_id: str, at: str | None) -> CheckWorking:
        index: dict[tuple[str, str | None], Rule] = self.trace.once(
            ("rules", self.kind), lambda: {(rule.id, rule.at): rule for rule in self._rules.rules[self.kind]}
        )
        return self._check(index[rule_id, at])

    def rules(self) -> list[tuple[str, str | None]]:
        """Every rule and place that `check` takes."""
        return [(rule.id, rule.at) for rule in self._rules.rules[self.kind]]

    def all_checks(self) -> list[CheckWorking]:
        """Of every rule for this kind of member, those that do not apply included."""
        return [self._check(rule) for rule in self._rules.rules[self.kind]]

    def _check(self, rule: Rule) -> CheckWorking:
        lang, clause = self.lang, self.trace.cite(rule.basis)
        heading = rule.id, rule.at, rule.title[lang], _in(rule.place, lang), _in(rule.note, lang)
        if not rule.basis.holds_in(self._evaluation.editions):
            return CheckWorking(*heading, None, False, skipped=say("results.other_edition")[lang])
        applicable = self._truth(rule.applies)
        applies = self._resolved(rule.applies, []) if rule.applies else None
        trials = self._trials(rule.conditions) if applicable is not False else ()
        if applicable is not False and not trials:
            return CheckWorking(*heading, clause, False, skipped=say("results.nothing_to_check")[lang])
        routes: list[RouteTrial] = []
        for route in rule.routes if applicable and any(trial.holds is False for trial in trials) else ():
            if route.basis.holds_in(self._evaluation.editions) and not any(tried.holds for tried in routes):
                holds = _as_truth(self.trace.once(id(route), route_holds, self._evaluation, route, self.kind)[self.row])
                closed = self._resolved(route.when, []) if route.when and self._truth(route.when) is False else None
                tried = () if closed else self._trials(route.conditions)
                routes.append(RouteTrial(route.title[lang], self.trace.cite(route.basis), holds, closed, tried))
        return CheckWorking(*heading, clause, applicable, applies, None, trials, tuple(routes))

    def _trials(self, conditions: Sequence[Condition]) -> tuple[Trial, ...]:
        trials = []
        for _, condition in in_force(self._evaluation, conditions):
            if self._truth(condition.when) is not False:
                grounds: list[Expression] = []
                test, unit = self._resolved(condition.test, grounds), condition.unit
                measured = self.trace.once(id(condition), measure, self._evaluation, condition, self.kind)
                demand, capacity, utilisation = measured[:, self.row].tolist()
                figures = figure(demand, unit), figure(capacity, unit), unit_text(unit, self.lang), figure(utilisation)
                clause = self.trace.cite(condition.basis)
                trials.append(Trial(test, tuple(grounds), self._truth(condition.test), *figures, clause))
        return tuple(trials)

    def _step(self, name: str) -> Step:
        about, lang, found = self.about(name), self.lang, self.derivation(name)
        heading = self, name, about.title[lang], about.symbol, found.origin
        shown: tuple[Plain, str, str] = self.trace.once((self.kind, name, self.raw(name)), self._shown, name)
        if found.case is None or not isinstance(about, Quantity):
            return StepOf(*heading, *shown, grounds=found.grounds)
        basis = found.case.basis
        return StepOf(
            *heading,
            *shown,
            formula=found.formula,
            grounds=found.grounds,
            clause=self.trace.cite(basis),
            source=_in(basis.source, lang),
            confirmed=basis.confirmed,
            note=_in(about.note, lang),
            reason=_in(found.case.reason, lang),
        )

    def _shown(self, name: str) -> tuple[Plain, str, str]:
        about, value = self.about(name), self.value(name)
        return value, worded(value, about, self._rules, self.lang), unit_text(about.unit, self.lang, value)

    def _resolved(self, expression: Expression, grounds: list[Expression]) -> Expression:
        return self.trace.derivations.resolved(self.kind, self.row, expression, grounds)

    def _truth(self, condition: Expression | None) -> bool | None:
        return self.trace.derivations.truth(self.kind, self.row, condition)

    def _is_stated(self, name: str) -> bool:
        return not math.isnan(self._evaluation.stated(self.kind, name)[self.row])


_OWNERS_NAMED = 5


def label_of(name: str, floor: str | None) -> str:
    return name if floor is None else f"{floor}/{name}"


def _as_truth(value: float) -> bool | None:
    return None if math.isnan(value) else bool(value)


def _in(text: Text | None, lang: Lang) -> str | None:
    return text[lang] if text else None
