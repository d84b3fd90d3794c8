"""Markup with slots for figures. Text is escaped before it goes in, so none can pass for a slot."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

from ...base.arrays import Mask
from ...base.text import Text
from ...language.ruleset import Quantity, RuleSet
from ...language.syntax import Apply, Gather, Name, Reference
from ...language.types import FLAG, Input, Type
from ...language.units import NO_UNIT, Dimension, Unit, describe, parse_unit
from ...results.workings import Trace
from ..functions import function_symbols, function_title
from ..phrases import phrase, unqualified

VALUE, INDEX = "<@0>", "<@n>"
"""The slots of a step's own value, and of its place among the steps. Slot 1 is the first step that it reads."""
_SLOT = re.compile(r"<@(\w+)>")


@dataclass(frozen=True, eq=False, slots=True)
class Leaf:
    """A name, a call or a figure of other members, as one formula reads it."""

    expression: Name | Gather | Apply
    title: str
    symbol: str
    about: Quantity | Input
    wanted: Mask | None

    @property
    def is_figure(self) -> bool:
        return self.about.type.sort == "number"


class Slots:
    """Numbers what a form reads. A call of no unit of its own takes `unit`, where that fits."""

    def __init__(self, trace: Trace, kind: str, unit: Unit = NO_UNIT, wanted: Mask | None = None) -> None:
        self.trace, self.kind, self.lang, self.wanted, self._unit = trace, kind, trace.lang, wanted, unit
        self.leaves: list[Leaf] = []
        self._found: dict[object, tuple[Leaf, str]] = {}

    def read(self, expression: Name | Gather | Apply) -> tuple[Leaf, str]:
        """What it is, and its slot."""
        key = expression.name if isinstance(expression, Name) else expression
        if key not in self._found:
            self.leaves.append(self._apart(self._leaf(expression)))
            self._found[key] = self.leaves[-1], f"<@{len(self.leaves)}>"
        return self._found[key]

    def _apart(self, leaf: Leaf) -> Leaf:
        """Two calls of one function in a formula need two symbols."""
        symbol, taken = leaf.symbol, {other.symbol for other in self.leaves if isinstance(other.expression, Apply)}
        while symbol and symbol in taken and isinstance(leaf.expression, Apply):
            base, mark, subscript = symbol.partition("_")
            symbol = f"{base}′{mark}{subscript}"
        return leaf if symbol == leaf.symbol else replace(leaf, symbol=symbol)

    def _leaf(self, expression: Name | Gather | Apply) -> Leaf:
        if isinstance(expression, Apply):
            return self._call(expression)
        if isinstance(expression, Name):
            about = self.trace.rules.describe(self.kind, expression.name)
            return Leaf(expression, about.title[self.lang], symbol_of(about), about, None)
        place, name = expression.names[0]
        about = self.trace.rules.describe(expression.kind, name)
        title = unqualified(about.title[self.lang]) if place else about.title[self.lang]
        return Leaf(expression, title, symbol_of(about).removesuffix(place or "").rstrip(",_"), about, None)

    def _call(self, call: Apply) -> Leaf:
        rules, operator = self.trace.rules, call.operator
        title, shown = function_title(operator, rules, self.lang), function_symbols().get(operator, {})
        if operator in rules.tables:
            unit = rules.tables[operator].unit
            sort = Type("number", unit.dimension)
        elif operator in rules.functions:
            sort = rules.functions[operator].result
            unit = parse_unit(shown["unit"]) if "unit" in shown else self._unit_for(sort.dimension, rules)
        else:
            return self._query(call, title)
        about = Input(sort, unit, Text.same(title), shown.get("symbol", ""))
        return Leaf(call, title, about.symbol, about, self.wanted)

    def _query(self, call: Apply, title: str) -> Leaf:
        """A question about a name: whether it is stated or known, say, or its value apart from what is given."""
        subject = call.arguments[0] if call.arguments else None
        if isinstance(subject, Name | Reference):
            about = self.trace.rules.describe(self.kind, subject.name)
            title = phrase("query", self.lang, about.title[self.lang], title)
            if call.operator in ("given_value", "computed"):
                return Leaf(call, title, symbol_of(about), about, self.wanted)
        return Leaf(call, title, "", Input(FLAG, NO_UNIT, Text.same(title), ""), self.wanted)

    def _unit_for(self, dimension: Dimension, rules: RuleSet) -> Unit:
        if dimension == NO_UNIT.dimension:
            return NO_UNIT
        units = chain([self._unit], (quantity.unit for quantity in rules.quantities.values()))
        return next((unit for unit in units if unit.dimension == dimension), Unit(describe(dimension), 1, dimension))


def symbol_of(about: Quantity | Input) -> str:
    """Bars and words go by their titles: `A_s = φ10 c/15` is no equation."""
    return about.symbol if about.type.sort == "number" else ""


def filled(markup: str, index: int, values: Sequence[str]) -> str:
    """`workings.js` does the same, for the steps that are unfolded on screen."""

    def value(slot: re.Match[str]) -> str:
        if slot[0] == INDEX:
            return str(index)
        text = values[int(slot[1])]
        return f"({text})" if text[:1] == "−" and slot[0] != VALUE else text

    return _SLOT.sub(value, markup)
