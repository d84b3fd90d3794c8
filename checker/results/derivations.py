"""Which case and branches each member took to each of its values."""

import math
from dataclasses import dataclass

from ..base.arrays import Mask
from ..engine.evaluation import Evaluation
from ..engine.operators import CONNECTIVES, OPERATORS
from ..language.ruleset import Case, Key
from ..language.syntax import Apply, Expression, negated, walk
from .steps import StepOrigin


@dataclass(frozen=True, eq=False, slots=True)
class Derivation:
    """One object for all the members that came to a value in the same way, so that an output can word it once.

    `formula` and `grounds` are as in a step. `wanted` holds the members for which the case was evaluated.
    """

    kind: str
    name: str
    origin: StepOrigin
    case: Case | None = None
    formula: Expression | None = None
    grounds: tuple[Expression, ...] = ()
    wanted: Mask | None = None


def is_call(expression: Expression | None) -> bool:
    """Whether it reads a table, a function or the design itself, as against arithmetic and logic."""
    operator = expression.operator if isinstance(expression, Apply) else "if"
    return not (operator in OPERATORS or operator in CONNECTIVES or operator == "if")


class Derivations:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._known: dict[tuple[object, ...], Derivation] = {}
        self._common: dict[Key, Derivation | None] = {}
        self._forks: dict[int, bool] = {}
        self._expressions: dict[object, Expression] = {}

    def of(self, kind: str, name: str, row: int) -> Derivation:
        if common := self._common.get((kind, name)):
            return common
        found = self._of_member(kind, name, row)
        if (kind, name) not in self._common:
            self._common[kind, name] = found if self._is_common(found) else None
        return found

    def _is_common(self, found: Derivation) -> bool:
        """Whether every member came to its value in this way, as most do to most values."""
        group, rules = self._evaluation.members[found.kind], self._evaluation.rules
        if found.name in group.given or found.name in rules.inputs[found.kind]:
            return False
        if found.case is None or found.wanted is None or not found.wanted.all():
            return False
        return not any(
            isinstance(part, Apply) and self._has_forks(part) for part in (found.case.when, found.case.value)
        )

    def _of_member(self, kind: str, name: str, row: int) -> Derivation:
        evaluation = self._evaluation
        group, quantity = evaluation.members[kind], evaluation.rules.quantities.get((kind, name))
        if name in group.given and not math.isnan(group.given[name].item(row)):
            return self._shared(kind, name, "given")
        if name in evaluation.rules.inputs[kind]:
            if name in group.columns and not math.isnan(group.columns[name].item(row)):
                return self._shared(kind, name, "input")
            if math.isnan(evaluation.value((kind, name)).item(row)):
                quantity = None
        if quantity is None:
            return self._shared(kind, name, "missing")
        for case, taken, undecided in evaluation.branches(quantity):
            if taken.item(row):
                decides = case.when and (case.value or case.reason)
                grounds = [self.resolved(kind, row, case.when, [])] if case.when and decides else []
                formula = self.resolved(kind, row, case.value, grounds) if case.value else None
                origin: StepOrigin = "assumption" if quantity.assumed else "computed"
                return self._shared(kind, name, origin, case, formula, tuple(grounds), taken)
            if case.when and undecided.item(row):
                return self._shared(kind, name, "computed", grounds=(self.resolved(kind, row, case.when, []),))
        return self._shared(kind, name, "computed")

    def truth(self, kind: str, row: int, condition: Expression | None) -> bool | None:
        value = self._evaluation.column(condition, kind).item(row)
        return None if math.isnan(value) else bool(value)

    def resolved(self, kind: str, row: int, expression: Expression, grounds: list[Expression]) -> Expression:
        """Without the branches not taken, nor the operands that did not decide an `and` or an `or`."""
        if not isinstance(expression, Apply) or not self._has_forks(expression):
            return expression
        operator, arguments = expression.operator, expression.arguments
        if operator == "if" and (holds := self.truth(kind, row, arguments[0])) is not None:
            reason = self.resolved(kind, row, arguments[0], [])
            grounds.append(reason if holds else self._expressions.setdefault(id(reason), negated(reason)))
            return self.resolved(kind, row, arguments[1 if holds else 2], grounds)
        if operator in CONNECTIVES:
            for part in arguments:
                if self.truth(kind, row, part) == CONNECTIVES[operator][1]:
                    return self.resolved(kind, row, part, grounds)
        parts = tuple([self.resolved(kind, row, part, grounds) for part in arguments])
        if (key := (operator, *map(id, parts))) not in self._expressions:
            self._expressions[key] = Apply(operator, parts)
        return self._expressions[key]

    def _has_forks(self, expression: Apply) -> bool:
        """A call is kept as it ran, so that its value can be read without solving again."""
        if id(expression) not in self._forks:
            operators = (node.operator for node in walk(expression) if isinstance(node, Apply))
            forks = any(operator == "if" or operator in CONNECTIVES for operator in operators)
            self._forks[id(expression)] = forks and not is_call(expression)
        return self._forks[id(expression)]

    def _shared(
        self,
        kind: str,
        name: str,
        origin: StepOrigin,
        case: Case | None = None,
        formula: Expression | None = None,
        grounds: tuple[Expression, ...] = (),
        wanted: Mask | None = None,
    ) -> Derivation:
        key = kind, name, origin, id(case), id(formula), *map(id, grounds)
        if key not in self._known:
            self._known[key] = Derivation(kind, name, origin, case, formula, grounds, wanted)
        return self._known[key]
