"""Expressions as MathML. Each is typeset once, in symbols and as a pattern into which members' numbers go."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ...base.data import data_folder, load_data
from ...base.text import Lang, number
from ...language.syntax import (
    PRECEDENCE,
    QUERIES,
    Apply,
    Expression,
    Gather,
    Name,
    Number,
    Reference,
    Word,
    needs_brackets,
    walk,
)
from ...results.figures import unit_text
from ...results.workings import Step, Workings
from .phrases import escaped, measure, phrase, valued

SIGNS = {"<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;", "==": "=", "!=": "≠", "+": "+", "-": "−", "in": "∈"}
_SLOT = "\0"
_UNBROKEN_NODES = 11
"""Browsers do not break a line inside a row, so brackets round more nodes than this are left out of one."""


@dataclass(frozen=True, slots=True)
class Formula:
    """`leaves` are the names read, in the order of the slots between `pieces`."""

    expression: Expression
    symbols: str
    pieces: tuple[str, ...]
    leaves: tuple[Name | Gather, ...]

    def numbers(self, owner: Workings) -> str:
        filled = [self.pieces[0]]
        for leaf, piece in zip(self.leaves, self.pieces[1:], strict=True):
            filled += _value(owner.step(leaf.name)) if isinstance(leaf, Name) else _gathered(leaf, owner), piece
        return "".join(filled)


class Typesetter:
    def __init__(self) -> None:
        self._formulas: dict[tuple[str, int], Formula] = {}

    def formula(self, expression: Expression, owner: Workings) -> Formula:
        key = owner.kind, id(expression)
        if key not in self._formulas:
            symbols, pattern = (_Writer(owner, numeric).row(expression) for numeric in (False, True))
            leaves = tuple(node for node in walk(expression) if isinstance(node, Name | Gather))
            self._formulas[key] = Formula(expression, symbols, tuple(pattern.split(_SLOT)), leaves)
        return self._formulas[key]


@cache
def _function_names() -> dict[str, dict[str, str]]:
    files = sorted((data_folder("reports") / "texts").glob("report_functions*.yaml"))
    return {name: texts for file in files for name, texts in load_data("reports", f"texts/{file.name}").items()}


def function_name(operator: str, owner: Workings) -> str:
    """Of a table or a function. One that has no name of its own reads as it is written."""
    if table := owner.table(operator):
        return table[0]
    return _function_names().get(operator, {}).get(owner.lang) or operator.replace("_", " ")


def referred(name: str, owner: Workings) -> str:
    """The title of a field. The one link that is not a field is a beam's chain."""
    try:
        return owner.heading(name)[0]
    except KeyError:
        return phrase("spans", owner.lang)


@cache
def symbol_math(symbol: str, title: str) -> str:
    if not symbol:
        return f"<mtext>{escaped(title)}</mtext>"
    base, _, subscript = escaped(symbol).partition("_")
    return f"<msub><mi>{base}</mi><mi>{subscript}</mi></msub>" if subscript else f"<mi>{base}</mi>"


def figure_math(text: str) -> str:
    return f"<mn>{escaped(text)}</mn>"


def result_math(step: Step) -> str:
    return figure_math(valued(step)) if isinstance(step.value, float) else f"<mtext>{escaped(step.text)}</mtext>"


def _value(step: Step) -> str:
    return figure_math(f"({valued(step)})") if step.text.startswith("-") else result_math(step)


def _gathered(node: Gather, owner: Workings) -> str:
    values = [_value(step) for step in owner.gathered(node)] or ["<mo>∅</mo>"]
    if len(values) == 1:
        return values[0]
    if node.operator == "sum":
        return f"<mrow><mo>(</mo>{'<mo>+</mo>'.join(values)}<mo>)</mo></mrow>"
    name = escaped(function_name(node.operator, owner))
    return f"<mi>{name}</mi><mo fence=true>(</mo>{_comma(owner.lang).join(values)}<mo fence=true>)</mo>"


def _comma(lang: Lang) -> str:
    return "<mo>;</mo>" if lang == "pt" else "<mo>,</mo>"


@dataclass(frozen=True)
class _Writer:
    owner: Workings
    numeric: bool

    def row(self, node: Expression) -> str:
        """A run of elements, between which a line may break."""
        owner, lang = self.owner, self.owner.lang
        match node:
            case Number(written, unit):
                return figure_math(measure(number(written, lang, 10), unit_text(unit, lang)))
            case Word(word):
                return f"<mtext>{escaped(owner.word(word))}</mtext>"
            case Reference(name):
                return f"<mtext>{escaped(referred(name, owner))}</mtext>"
            case Name() | Gather() if self.numeric:
                return _SLOT
            case Name(name):
                title, symbol, _ = owner.heading(name)
                return symbol_math(symbol, title)
            case Gather():
                return self._gather(node)
            case Apply():
                return self._applied(node)

    def _gather(self, node: Gather) -> str:
        place, name = node.names[0]
        title, symbol, _ = self.owner.heading(name, node.kind)
        general = symbol_math(symbol.removesuffix(place or "").rstrip(",_"), title)
        over = phrase("over_slabs" if node.kind == "slab" else "spans", self.owner.lang)
        operator = "Σ" if node.operator == "sum" else function_name(node.operator, self.owner)
        return f"{symbol_math(f'{operator}_{over}', '')}<mrow><mo>(</mo>{general}<mo>)</mo></mrow>"

    def _one(self, node: Expression) -> str:
        """A single element, as the children of a fraction or a power must be."""
        return f"<mrow>{self.row(node)}</mrow>" if isinstance(node, Apply | Gather) else self.row(node)

    def _applied(self, node: Apply) -> str:
        operator, arguments = node.operator, node.arguments
        if operator == "/":
            return f"<mfrac>{self._one(arguments[0])}{self._one(arguments[1])}</mfrac>"
        if operator == "^":
            return f"<msup>{self._base(arguments[0])}{self._one(arguments[1])}</msup>"
        if operator == "sqrt":
            return f"<msqrt>{self.row(arguments[0])}</msqrt>"
        if operator == "abs":
            return f"<mrow><mo>|</mo>{self.row(arguments[0])}<mo>|</mo></mrow>"
        if operator not in PRECEDENCE:
            return self._call(node)
        parts = [self._operand(node, position) for position in range(len(arguments))]
        if operator == "in":
            return f"{parts[0]}<mo>∈</mo><mo>{{</mo>{_comma(self.owner.lang).join(parts[1:])}<mo>}}</mo>"
        sign = self._sign(operator)
        return sign + parts[0] if len(parts) == 1 else sign.join(parts)

    def _sign(self, operator: str) -> str:
        if operator in ("and", "or", "not"):
            return f"<mtext>&nbsp;{phrase(f'terminal.logic_{operator}', self.owner.lang)}&nbsp;</mtext>"
        return f"<mo>{SIGNS.get(operator) or ('−' if operator == 'neg' else '×' if self.numeric else '·')}</mo>"

    def _operand(self, parent: Apply, position: int) -> str:
        child = parent.arguments[position]
        is_fraction = isinstance(child, Apply) and child.operator == "/"
        is_negative = isinstance(child, Apply) and child.operator == "neg" and position > 0
        if is_negative or (needs_brackets(parent, position) and not is_fraction):
            return _bracketed([self.row(child)], child)
        return self.row(child)

    def _base(self, node: Expression) -> str:
        if isinstance(node, Name):
            bare = not (self.numeric and self.owner.heading(node.name)[2])
        else:
            bare = isinstance(node, Number) and not node.unit.label
        return self.row(node) if bare else f"<mrow><mo>(</mo>{self.row(node)}<mo>)</mo></mrow>"

    def _call(self, node: Apply) -> str:
        name = f"<mi>{escaped(function_name(node.operator, self.owner))}</mi>"
        # The chain that a solver reads is named beside the member's drawings.
        shown = [part for part in node.arguments if node.operator in QUERIES or not isinstance(part, Reference)]
        parts, comma = [self.row(part) for part in shown], _comma(self.owner.lang)
        return name + _bracketed(parts, node, comma, self._is_wordy(node)) if shown else name

    def _is_wordy(self, node: Apply) -> bool:
        """Whether it reads something that has no symbol, and so is written out at length."""
        return any(isinstance(part, Name) and not self.owner.heading(part.name)[1] for part in walk(node))


def _bracketed(parts: Sequence[str], node: Expression, separator: str = "", wordy: bool = False) -> str:
    inner = separator.join(parts)
    if not wordy and len(parts) < 5 and sum(1 for _ in walk(node)) <= _UNBROKEN_NODES:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"
    return f"<mo fence=true>(</mo>{inner}<mo fence=true>)</mo>"
