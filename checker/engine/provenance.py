"""What each value rests on, member by member: missing fields, reasons, assumptions, given values and weak figures.

Tags flow forwards through the graph along the branches that each member takes. A set of tags is a Python integer
with one bit for each tag, so a column of sets is an array of objects.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from operator import or_
from typing import Any, Literal

import numpy as np

from ..base.arrays import Floats, code_of, map_codes
from ..base.text import Text, say
from ..language.ruleset import Basis, Case, Condition, Key, Quantity, Rule
from ..language.syntax import Apply, Expression, Gather, Name, Reference, walk
from ..language.types import DIAGRAM
from ..model.design import Link
from .evaluation import Evaluation
from .judgement import NO_ROUTE, Judgement, in_force, route_holds
from .memo import Memo
from .operators import CONNECTIVES
from .verdicts import PASS, UNDETERMINED

Sets = Any
"""One set of tags for all members, or an array with a set for each."""


@dataclass(frozen=True)
class Tag:
    """`owner` is the kind and row of the member at fault, where it is another.

    What is supposed has the `name` of its supposition and the `text` of its alternative.
    """

    sort: Literal["missing", "reason", "assumed", "given", "weak", "supposed"]
    name: str = ""
    text: Text | None = None
    basis: Basis | None = None
    owner: tuple[str, int] | None = None


class Provenance:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._rules = evaluation, evaluation.rules
        self._bits: dict[Tag, int] = {}
        self._tags: list[Tag] = []
        self._gaps = self._weak = 0
        self._owners: dict[tuple[str, int] | None, int] = defaultdict(int)
        self._renamings: dict[tuple[int, tuple[str, int] | None], int] = {}
        self._sets: Memo[Key, Sets] = Memo()

    def tags(self, bits: int) -> list[Tag]:
        found = []
        while bits:
            lowest = bits & -bits
            found.append(self._tags[lowest.bit_length() - 1])
            bits ^= lowest
        return found

    def bits(self, tags: Iterable[Tag]) -> int:
        return reduce(or_, map(self._bit, tags), 0)

    def of_name(self, kind: str, name: str) -> Sequence[int]:
        return self._listed(self._of_key((kind, name)), kind)

    def of_scope(self, rule: Rule) -> Sequence[int]:
        """What the finding that a rule concerns no member rests on."""
        sets = self._of(rule.applies, rule.kind) if rule.basis.holds_in(self._evaluation.editions) else 0
        return self._listed(sets & ~(self._gaps | self._weak), rule.kind)

    def of_check(self, judgement: Judgement) -> Sequence[int]:
        """For a rule that does not apply, what that finding rests on."""
        rule, evaluation, kind = judgement.rule, self._evaluation, judgement.rule.kind
        applies = evaluation.column(rule.applies, kind)
        sets = self._of_conditions(rule.conditions, kind) | self._doubt(rule.title, rule.basis)
        for index, route in enumerate(rule.routes):
            tried = (judgement.outcome.holds == 0) & np.isin(judgement.route, (NO_ROUTE, index))
            if tried.any() and route.basis.holds_in(evaluation.editions):
                inner = _pick(evaluation.column(route.when, kind) == 0, 0, self._of_conditions(route.conditions, kind))
                own = self._of(route.when, kind) | inner | self._doubt(route.title, route.basis)
                holds = route_holds(evaluation, route, kind)
                sets = sets | _pick(tried, _pick(holds == 0, own & ~(self._gaps | self._weak), own), 0)
        sets = self._of(rule.applies, kind) | _pick(applies == 0, 0, sets)
        open_question = judgement.verdict == UNDETERMINED
        unexplained = self._where(open_question & (sets & self._gaps == 0), self._incomputable(rule.title, None))
        kept = _pick(open_question, sets | unexplained, sets & ~self._gaps)
        return self._listed(_pick(judgement.verdict >= PASS, kept, kept & ~self._weak), kind)

    def _of_conditions(self, conditions: Sequence[Condition], kind: str) -> Sets:
        sets: Sets = 0
        for _, condition in in_force(self._evaluation, conditions):
            guard = self._evaluation.column(condition.when, kind)
            sets = sets | self._of(condition.when, kind)
            if not (guard == 0).all():
                sets = sets | _pick(guard == 0, 0, self._of(condition.test, kind))
        return sets

    def _of_key(self, key: Key) -> Sets:
        return self._sets.get(key, self._trace)

    def _trace(self, key: Key) -> Sets:
        evaluation, quantity = self._evaluation, self._rules.quantities.get(key)
        if quantity is None:
            sets = self._where(np.isnan(evaluation.value(key)), Tag("missing", key[1]))
        else:
            sets = self._of_quantity(quantity) if len(evaluation.members[key[0]]) and quantity.type != DIAGRAM else 0
        for members, supposition, alternative in evaluation.supposed.get(key, ()):
            own = self._bit(Tag("supposed", supposition.name, alternative.title))
            sets = _pick(members, sets & ~self._gaps | own, sets)
        return sets

    def _of_quantity(self, quantity: Quantity) -> Sets:
        evaluation, kind, name = self._evaluation, quantity.kind, quantity.name
        is_field = name in self._rules.inputs[kind]
        unknown = np.isnan(evaluation.values[kind, name])
        sets: Sets = 0
        decided: Sets = 0
        for case, taken, undecided in evaluation.branches(quantity):
            decided = decided | self._of(case.when, kind)
            if np.count_nonzero(undecided):
                sets = _pick(undecided, decided | self._needed_anyway(quantity), sets)
            if np.count_nonzero(taken):
                own = decided | self._of(case.value, kind) | self._doubt(quantity.title, case.basis)
                own = own | self._declared(case)
                if not is_field and np.count_nonzero(unknown & taken):
                    own = own | self._where(
                        unknown & (own & self._gaps == 0), self._incomputable(quantity.title, case.value)
                    )
                sets = _pick(taken, own, sets)
        if np.count_nonzero(unknown):
            blank = Tag("missing", name) if is_field else self._incomputable(quantity.title, None)
            sets = sets | self._where(unknown & (sets & self._gaps == 0), blank)
        if quantity.assumed:
            sets = sets | self._where(~unknown, Tag("assumed", name))
        if is_field:
            sets = _pick(np.isnan(evaluation.stated(kind, name)), sets, 0)
        if name in evaluation.members[kind].given:
            sets = _pick(np.isnan(evaluation.given(kind, name)), sets, self._bit(Tag("given", name)))
        return sets

    def _declared(self, case: Case) -> int:
        reason = case.reason and Tag("reason", text=case.reason)
        fields = [case.lacks and Tag("missing", case.lacks), case.assumes_none and Tag("assumed", case.assumes_none)]
        return sum(self._bit(tag) for tag in (reason, *fields) if tag)

    def _needed_anyway(self, quantity: Quantity) -> Sets:
        """The data that every formula of a quantity lacks, to be asked for along with what chooses among them."""
        editions = self._evaluation.editions
        formulas = [case.value for case in quantity.cases if case.value is not None and case.basis.holds_in(editions)]
        lacking = [self._of(formula, quantity.kind) for formula in formulas]
        return reduce(lambda one, other: one & other, lacking, self._gaps) if lacking else 0

    def _of(self, expression: Expression | None, kind: str) -> Sets:
        if isinstance(expression, Name):
            return self._of_key((kind, expression.name))
        if isinstance(expression, Gather):
            link = self._evaluation.members[kind].links[expression.link]
            theirs = [(place, self._of_key((expression.kind, name))) for place, name in expression.names]
            if expression.operator == "each":
                return self._across(link, theirs, kind, np.full(len(self._evaluation.members[kind]), np.nan))
            return self._across(link, theirs, kind, self._evaluation.column(expression, kind))
        if not isinstance(expression, Apply) or expression.operator == "known":
            return 0
        operator, arguments = expression.operator, expression.arguments
        if operator in CONNECTIVES:
            return self._of_connective(arguments, CONNECTIVES[operator][1], kind)
        if operator == "if":
            return self._of_choice(expression, kind)
        sets = reduce(or_, (self._of(part, kind) for part in arguments), 0)
        if operator == "given_value" and isinstance(subject := arguments[0], Reference):
            sets = self._where(~np.isnan(self._evaluation.given(kind, subject.name)), Tag("given", subject.name))
        elif operator in self._rules.tables:
            sets = sets | self._of_table(expression, kind)
        elif operator in self._rules.functions and arguments and isinstance(arguments[0], Reference):
            link = self._evaluation.members[kind].links[arguments[0].name]
            result = self._evaluation.column(expression, kind)
            # A solver's effect travels along the link, however far.
            while np.any((wider := sets | self._across(link, [(None, sets)], kind, result)) != sets):
                sets = wider
        return sets

    def _of_connective(self, operands: Sequence[Expression], settled: float, kind: str) -> Sets:
        """Those of the first operand that settles it, or else of them all."""
        read = []
        for operand in operands:
            read.append((self._evaluation.column(operand, kind) == settled, self._of(operand, kind)))
            if read[-1][0].all():
                break
        sets = reduce(or_, (own for _, own in read), 0)
        for settles, own in reversed(read):
            sets = _pick(settles, own, sets)
        return sets

    def _of_choice(self, choice: Apply, kind: str) -> Sets:
        condition, first, second = choice.arguments
        holds = self._evaluation.column(condition, kind)
        if_true = 0 if (holds == 0).all() else self._of(first, kind)
        if_false = 0 if (holds == 1).all() else self._of(second, kind)
        return self._of(condition, kind) | _pick(holds == 1, if_true, _pick(holds == 0, if_false, if_true & if_false))

    def _of_table(self, call: Apply, kind: str) -> Sets:
        table = self._rules.tables[call.operator]
        sets: Sets = self._doubt(table.title, table.basis)
        for mark in set(table.marks.values()):
            words = {word for word, its in table.marks.items() if its == mark}
            marked = map_codes(self._evaluation.column(call.arguments[0], kind), words.__contains__) == 1
            sets = sets | _pick(marked, self._doubt(table.title, replace(table.basis, confirmed=mark)), 0)
        return sets

    def _across(self, link: Link, theirs: Iterable[tuple[str | None, Sets]], kind: str, result: Floats) -> Sets:
        """What other members lack, under their names, where it leaves the result unknown."""
        spoiled = np.isnan(result[link.source])
        if not spoiled.any():
            return 0
        sets = np.zeros(len(result), dtype=object)
        for place, their_sets in theirs:
            column = self._listed(their_sets, link.kind)
            arrives = spoiled if place is None else spoiled & (link.place == code_of(place))
            for row, target in zip(link.source[arrives].tolist(), link.target[arrives].tolist(), strict=True):
                if gaps := column[target] & self._gaps:
                    sets[row] |= self._seen_from((kind, row), self._owned_by((link.kind, target), gaps))
        return sets

    def _owned_by(self, owner: tuple[str, int], bits: int) -> int:
        """A member's own tags, with its name on them."""
        return self._renamed(bits, None, owner)

    def _seen_from(self, member: tuple[str, int], bits: int) -> int:
        return self._renamed(bits, member, None)

    def _renamed(self, bits: int, old: tuple[str, int] | None, new: tuple[str, int] | None) -> int:
        own = bits & self._owners[old]
        if (renamed := self._renamings.get((own, new))) is None:
            renamed = self._renamings[own, new] = self.bits(replace(tag, owner=new) for tag in self.tags(own))
        return bits ^ own | renamed

    def _incomputable(self, title: Text, formula: Expression | None) -> Tag:
        nodes = walk(formula) if formula is not None else ()
        for node in nodes:
            if isinstance(node, Apply) and node.operator in self._rules.tables:
                return Tag("reason", text=say("results.outside_table", title=self._rules.tables[node.operator].title))
        return Tag("reason", text=say("results.incomputable", title=title))

    def _doubt(self, title: Text, basis: Basis) -> int:
        return 0 if basis.confirmed == "corroborated" else self._bit(Tag("weak", text=title, basis=basis))

    def _where(self, mask: Any, tag: Tag) -> Sets:
        return _pick(mask, self._bit(tag), 0) if np.count_nonzero(mask) else 0

    def _bit(self, tag: Tag) -> int:
        if tag not in self._bits:
            self._bits[tag] = bit = 1 << len(self._tags)
            self._tags.append(tag)
            self._owners[tag.owner] |= bit
            self._gaps |= bit if tag.sort in ("missing", "reason") else 0
            self._weak |= bit if tag.sort == "weak" else 0
        return self._bits[tag]

    def _listed(self, sets: Sets, kind: str) -> Sequence[int]:
        listed: list[int] = [sets] * len(self._evaluation.members[kind]) if isinstance(sets, int) else sets.tolist()
        return listed


def _pick(mask: Any, chosen: Sets, other: Sets) -> Sets:
    if chosen is other or not (count := np.count_nonzero(mask)):
        return other
    if count == len(mask):
        return chosen
    return np.where(mask, np.asarray(chosen, dtype=object), np.asarray(other, dtype=object))
