"""The steps of members' workings as one graph, in which steps that are equal down to their inputs are one node."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...language.syntax import Apply, Expression, Gather, Name, Number, Word
from ...results.steps import StepOrigin
from ...results.workings import Step, Workings
from ..wording import verdict_text
from .conditions import compares_figures, facts
from .mathml import Typesetter, result_math, symbol_math
from .phrases import cited, escaped, phrase, symbol_html, valued
from .solvers import analysis_of

_EQUALS = "<mo>=</mo>"
_LONG_FORMULA = 80
"""In characters of markup."""


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    """`name` is its symbol, or else its title. `heading`, `formula` and `working` are its markup, in that order."""

    name: str
    value: str
    origin: StepOrigin
    heading: str
    formula: str
    working: str
    parts: tuple["Part", ...]


class Part(NamedTuple):
    """A step that another reads, under the name by which it does. `member` is its owner, where that is another."""

    label: str
    node: Node
    member: str | None = None


class StepGraph:
    def __init__(self) -> None:
        self.typesetter = Typesetter()
        self._of_step: dict[Step, Part] = {}
        self._nodes: dict[object, Node] = {}

    def parts(self, expressions: Iterable[Expression], owner: Workings) -> tuple[Part, ...]:
        parts: dict[Part, None] = {}
        for expression in expressions:
            for leaf in self.typesetter.formula(expression, owner).leaves:
                if isinstance(leaf, Name):
                    parts[self._part(owner.step(leaf.name))] = None
                    continue
                for step in owner.gathered(leaf):
                    part = self._part(step)
                    parts[part if step.owner is owner else _foreign(part, step)] = None
        return tuple(parts)

    def _part(self, step: Step) -> Part:
        if step not in self._of_step:
            self._of_step[step] = self._new_part(step)
        return self._of_step[step]

    def _new_part(self, step: Step) -> Part:
        label = symbol_html(step.symbol) or escaped(step.title)
        decisive = [ground for ground in step.grounds if step.formula is None or compares_figures(ground)]
        if isinstance(step.formula, Name) and not decisive and _only_renames(step, step.formula.name):
            same = self._part(step.owner.step(step.formula.name))
            is_same_name = not step.symbol or same.node.name == step.symbol
            return Part(label if is_same_name else f"{label} = {symbol_html(same.node.name)}", same.node)
        analysis = self._analysis(step)
        parts = self.parts([step.formula, *decisive] if step.formula and not analysis else decisive, step.owner)
        parts = (analysis, *parts) if analysis else parts
        # A constant is explained by its conditions alone; a formula shows by itself which case it is.
        shown = step.grounds if isinstance(step.formula, Number | Word) else decisive
        holds = True if step.formula or step.reason else None
        grounds = tuple(fact for ground in shown for fact in facts(ground, holds, step.owner))
        key = step.title, step.symbol, step.origin, valued(step), step.clause, id(step.formula), grounds, parts
        if key not in self._nodes:
            formula, working = self._equation(step, analysis is None)
            markup = self._heading(step), formula, working + _remarks(step, grounds)
            self._nodes[key] = Node(step.symbol or step.title, valued(step), step.origin, *markup, parts)
        return Part(label, self._nodes[key])

    def _analysis(self, step: Step) -> Part | None:
        told = analysis_of(step.formula, step.owner)
        if told is None or step.formula is None:
            return None
        title, data = told
        # Its data already spell out the inputs.
        parts = tuple(part for part in self.parts([step.formula], step.owner) if part.node.origin != "input")
        node = self._nodes.setdefault((told, parts), Node(title, "", "computed", title, "", f"<p>{data}", parts))
        return Part(title, node)

    def _heading(self, step: Step) -> str:
        lang = step.owner.lang
        notes = [cited(step.clause, step.source, lang) or _table_clause(step)]
        if step.origin != "computed":
            notes.append(phrase(f"explain.{step.origin}", lang))
        if step.confirmed != "corroborated":
            notes.append(verdict_text(step.confirmed, lang))
        noted = escaped(" · ".join(filter(None, notes)))
        tag = "mark" if step.origin in ("given", "missing") else "small"
        return f"{escaped(step.title)} <{tag}>{noted}</{tag}>" if noted else escaped(step.title)

    def _equation(self, step: Step, worked: bool) -> tuple[str, str]:
        """A long formula in symbols, and the rest. A short one goes on one line with the rest."""
        name, result = symbol_math(step.symbol, "") if step.symbol else "", result_math(step)
        is_call = isinstance(step.formula, Apply) and step.formula.arguments
        if not (worked and step.formula and (is_call or isinstance(step.formula, Name | Gather))):
            return "", _chain(name, result)
        formula = self.typesetter.formula(step.formula, step.owner)
        numbers = formula.numbers(step.owner)
        if len(formula.symbols) < _LONG_FORMULA or not formula.leaves:
            return "", _chain(name, formula.symbols, numbers, result)
        return _chain(name, formula.symbols), _chain(numbers, result, continued=True)


def _foreign(part: Part, step: Step) -> Part:
    name = escaped(step.owner.id)
    return Part(f"{name}: {part.label}" if step.symbol else name, part.node, step.owner.label)


def _chain(*forms: str, continued: bool = False) -> str:
    return f"<math>{_EQUALS * continued}{_EQUALS.join(dict.fromkeys(filter(None, forms)))}</math>"


def _only_renames(step: Step, name: str) -> bool:
    adds_clause = step.clause not in (None, step.owner.step(name).clause)
    return step.origin == "computed" and not (adds_clause or step.source or step.note)


def _table_clause(step: Step) -> str | None:
    table = step.owner.table(step.formula.operator) if isinstance(step.formula, Apply) else None
    return table[1] if table else None


def _remarks(step: Step, grounds: tuple[str, ...]) -> str:
    remarks = [phrase("case", step.owner.lang, "; ".join(dict.fromkeys(grounds)))] if grounds else []
    remarks += [escaped(text) for text in (step.reason, step.note) if text]
    return f"<p>{' '.join(remarks)}" if remarks else ""
