"""Evaluates a quantity once for all the members of a batch, when it is first needed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats, Mask, code_of
from ..language.ruleset import Alternative, Case, Editions, Key, Quantity, RuleSet, Supposition
from ..language.syntax import Apply, Expression, Gather, Name, Number, Reference, Word
from ..language.types import DIAGRAM, LINK
from ..model.design import Members
from .memo import Memo
from .operators import CONNECTIVES, OPERATORS, choose, finite, look_up

_COMBINED = {
    "sum": (np.add, 0.0),
    "max": (np.maximum, -np.inf),
    "min": (np.minimum, np.inf),
    "only": (np.maximum, -np.inf),
}


class Branch(NamedTuple):
    """The members that take a case, and those of which it is unknown whether they do."""

    case: Case
    taken: Mask
    undecided: Mask


class Supposed(NamedTuple):
    """The members whose value of a name is that of an alternative."""

    members: Mask
    supposition: Supposition
    alternative: Alternative


@dataclass(frozen=True, slots=True)
class Columns:
    """Lets `values[kind, name]` be written."""

    read: Callable[[Key], Floats]

    def __getitem__(self, key: Key) -> Floats:
        return self.read(key)


class Evaluation:
    """`stand_ins` replace fields and computed values as `given` does, but the rules cannot tell that they were."""

    def __init__(
        self,
        rules: RuleSet,
        editions: Editions,
        members: Mapping[str, Members],
        stand_ins: Mapping[Key, Floats] | None = None,
    ) -> None:
        self.rules, self.editions, self.members = rules, editions, members
        self.stand_ins = stand_ins or {}
        self.supposed: Mapping[Key, Sequence[Supposed]] = {}
        self._values: Memo[Key, Floats] = Memo()
        self._unknown = {kind: np.broadcast_to(np.nan, len(group)) for kind, group in members.items()}
        self._masks = {kind: (np.ones(len(group), bool), np.zeros(len(group), bool)) for kind, group in members.items()}
        self._branches: dict[Key, list[Branch]] = {}
        self._solved: dict[object, Any] = {}
        self._conditions: dict[tuple[str, int], Floats] = {}

    @property
    def values(self) -> Columns:
        return Columns(self.value)

    def value(self, key: Key) -> Floats:
        """What the rules see."""
        return self._values.get(key, self._settle)

    def own(self, key: Key) -> Floats:
        """The field as stated, or what the formula gives, whatever is given or stands in its place."""
        kind, name = key
        if key not in self.rules.quantities:
            if name not in self.rules.inputs[kind]:
                raise KeyError(key)
            return self.stated(kind, name)
        stated = self.members[kind].columns.get(name)
        if stated is not None and not np.isnan(stated).any():
            return stated
        with np.errstate(all="ignore"):
            value = self._computed(self.rules.quantities[key])
        return value if stated is None else np.where(np.isnan(stated), value, stated)

    def stated(self, kind: str, name: str) -> Floats:
        """An input as the design states it."""
        return self.members[kind].columns.get(name, self._unknown[kind])

    def given(self, kind: str, name: str) -> Floats:
        return self.members[kind].given.get(name, self._unknown[kind])

    def column(self, expression: Expression | None, kind: str) -> Floats:
        """The value of one of the rule set's expressions for every member; None is true."""
        if isinstance(expression, Name):
            return self.value((kind, expression.name))
        key = kind, id(expression)
        if (column := self._conditions.get(key)) is None:
            with np.errstate(all="ignore"):
                value = 1.0 if expression is None else self._evaluate(expression, kind, None)
            column = self._conditions[key] = self._spread(value, kind)
        return column

    def within(self, expression: Expression, kind: str, wanted: Mask | None) -> Floats:
        """Part of a formula, for the members that took its case."""
        with np.errstate(all="ignore"):
            return self._spread(self._evaluate(expression, kind, wanted), kind)

    def branches(self, quantity: Quantity) -> list[Branch]:
        """The cases of this edition, each member taking the first that holds."""
        key = quantity.kind, quantity.name
        if key not in self._branches:
            self._branches[key] = list(self._branch(quantity))
        return self._branches[key]

    def diagram(self, kind: str, name: str) -> Any:
        """A named tuple of curves, each with a line for every member. It is computed only when asked for."""
        merged = None
        for case, taken, _ in self.branches(self.rules.quantities[kind, name]):
            if isinstance(case.value, Apply) and (taken.any() or (merged is None and case.when is None)):
                with np.errstate(all="ignore"):
                    curves = self._call(case.value, kind, None)
                merged = curves if merged is None else type(curves)(*map(partial(_merged, taken), curves, merged))
        return merged

    def _branch(self, quantity: Quantity) -> Iterator[Branch]:
        remaining, nobody = self._masks[quantity.kind]
        for case in quantity.cases:
            if not case.basis.holds_in(self.editions):
                continue
            if case.when is None:
                yield Branch(case, remaining, nobody)
                return
            holds = self.column(case.when, quantity.kind)
            yield Branch(case, remaining & (holds == 1), remaining & np.isnan(holds))
            remaining = remaining & (holds == 0)
            if not np.count_nonzero(remaining):
                return

    def _settle(self, key: Key) -> Floats:
        value = self.own(key)
        for replacement in (self.members[key[0]].given.get(key[1]), self.stand_ins.get(key)):
            if replacement is not None:
                value = np.where(np.isnan(replacement), value, replacement)
        return value

    def _computed(self, quantity: Quantity) -> Floats:
        kind, group = quantity.kind, self.members[quantity.kind]
        value = self._unknown[kind]
        if not len(group) or quantity.type.sort == DIAGRAM.sort:
            return value
        for case, taken, _ in self.branches(quantity):
            if case.value is not None and (count := np.count_nonzero(taken)):
                found = self._evaluate(case.value, kind, taken)
                value = self._spread(found, kind) if count == len(taken) else np.where(taken, found, value)
        return finite(value)

    def _evaluate(self, expression: Expression, kind: str, wanted: Mask | None) -> Any:
        if isinstance(expression, Name):
            return self.value((kind, expression.name))
        if isinstance(expression, Apply):
            return self._apply(expression, kind, wanted)
        if isinstance(expression, Number):
            return np.float64(expression.value)
        if isinstance(expression, Word):
            return np.float64(code_of(expression.word))
        if isinstance(expression, Reference):
            return self.members[kind].links[expression.name]
        return self._gather(expression, kind)

    def _apply(self, node: Apply, kind: str, wanted: Mask | None) -> Any:
        operator, arguments = node.operator, node.arguments
        if operator in OPERATORS:
            return OPERATORS[operator](*[self._evaluate(part, kind, wanted) for part in arguments])
        if operator in CONNECTIVES:
            join, settled = CONNECTIVES[operator]
            value = self._evaluate(arguments[0], kind, wanted)
            for part in arguments[1:]:
                if not np.count_nonzero(value != settled):
                    break
                value = join(value, self._evaluate(part, kind, wanted))
            return value
        if operator == "if":
            holds = self._evaluate(arguments[0], kind, wanted)
            for truth, branch in zip((1, 0), arguments[1:], strict=True):
                if not np.count_nonzero(holds != truth):
                    return self._evaluate(branch, kind, wanted)
            return choose(holds, *[self._evaluate(part, kind, wanted) for part in arguments[1:]])
        if operator == "known":
            return 1.0 - np.isnan(self._evaluate(arguments[0], kind, wanted))
        if operator == "computed" and isinstance(arguments[0], Name):
            return self.own((kind, arguments[0].name))
        if operator in self.rules.tables:
            return look_up(self.rules.tables[operator], *self._columns(arguments, kind, wanted))
        if operator in self.rules.functions:
            return self._call(node, kind, wanted)
        subject = arguments[0]
        assert isinstance(subject, Reference)
        column = (self.stated if operator == "stated" else self.given)(kind, subject.name)
        return column if operator == "given_value" else 1.0 - np.isnan(column)

    def _call(self, node: Apply, kind: str, wanted: Mask | None) -> Any:
        function = self.rules.functions[node.operator]
        mask = wanted if LINK not in function.parameters and self._is_costly(node) else None
        key = function.run, kind, node.arguments, None if mask is None else mask.tobytes()
        if key not in self._solved:
            columns = self._columns(node.arguments, kind, mask)
            if mask is not None and function.costly:
                columns[0] = np.where(mask, columns[0], np.nan)
            self._solved[key] = function.run(*columns)
        return self._solved[key] if function.output is None else getattr(self._solved[key], function.output)

    def _is_costly(self, node: Expression) -> bool:
        """Whether it calls a function that answers only for the members wanted."""
        if not isinstance(node, Apply):
            return False
        function = self.rules.functions.get(node.operator)
        return bool(function and function.costly) or any(map(self._is_costly, node.arguments))

    def _gather(self, node: Gather, kind: str) -> Floats:
        link, size = self.members[kind].links[node.link], len(self.members[kind])
        theirs = np.full(len(link.source), np.nan)
        for place, name in node.names:
            arrives = slice(None) if place is None else link.place == code_of(place)
            theirs[arrives] = self.value((node.kind, name))[link.target[arrives]]
        if node.operator == "each":
            lists = np.empty(size, dtype=object)
            for row, own in enumerate(np.split(theirs, link.source.searchsorted(np.arange(1, size)))[:size]):
                lists[row] = own
            return lists
        if node.operator in CONNECTIVES:
            settled = CONNECTIVES[node.operator][1]
            unknown, settles = (np.bincount(link.source, of, size) > 0 for of in (np.isnan(theirs), theirs == settled))
            return np.where(settles, settled, np.where(unknown, np.nan, 1 - settled))
        combine, start = _COMBINED[node.operator]
        gathered = np.full(size, start)
        combine.at(gathered, link.source, theirs)
        return finite(gathered)

    def _columns(self, arguments: tuple[Expression, ...], kind: str, wanted: Mask | None) -> list[Any]:
        return [self._argument(part, kind, wanted) for part in arguments]

    def _argument(self, part: Expression, kind: str, wanted: Mask | None) -> Any:
        if isinstance(part, Name) and self.rules.describe(kind, part.name).type == DIAGRAM:
            return self.diagram(kind, part.name)
        value = self._evaluate(part, kind, wanted)
        return value if isinstance(part, Reference) else self._spread(value, kind)

    def _spread(self, value: Any, kind: str) -> Floats:
        return np.asarray(value) if getattr(value, "ndim", 0) else np.full(len(self._unknown[kind]), value)


def _merged(taken: Mask, *curves: Floats) -> Floats:
    """Lines of the first curve where `taken`, or else of the second. The shorter repeats its last point."""
    points = max(curve.shape[1] for curve in curves)
    first, second = (np.pad(curve, ((0, 0), (0, points - curve.shape[1])), "edge") for curve in curves)
    return np.where(taken[:, None], first, second)
