"""The steps of members' workings as one graph, in which steps that are equal down to their inputs are one node."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...language.syntax import Apply, Expression, Gather, Name, Number, Word
from ...results.steps import Step, StepOrigin
from ...results.workings import Workings
from ..wording import verdict_text
from .conditions import compares_figures, facts
from .mathml import Typesetter, result_math, symbol_math
from .phrases import cited, escaped, phrase, symbol_html, valued


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    """`markup` is the step without its number and its links. `name` is its symbol, or else its title."""

    name: str
    value: str
    origin: StepOrigin
    markup: str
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
                    part, other = self._part(step), step.owner
                    parts[part if other is owner else Part(part.label, part.node, other.label)] = None
        return tuple(parts)

    def _part(self, step: Step) -> Part:
        if step not in self._of_step:
            self._of_step[step] = self._new_part(step)
        return self._of_step[step]

    def _new_part(self, step: Step) -> Part:
        label = symbol_html(step.symbol or step.title)
        decisive = [ground for ground in step.grounds if step.formula is None or compares_figures(ground)]
        if isinstance(step.formula, Name) and not decisive and _only_renames(step):
            same = self._part(step.owner.step(step.formula.name))
            is_same_name = not step.symbol or same.node.name == step.symbol
            return Part(label if is_same_name else f"{label} = {symbol_html(same.node.name)}", same.node)
        parts = self.parts([step.formula, *decisive] if step.formula else decisive, step.owner)
        # A constant is explained by its conditions alone; a formula shows by itself which case it is.
        shown = step.grounds if isinstance(step.formula, Number | Word) else decisive
        grounds = tuple(fact for ground in shown for fact in facts(ground, step.formula and True, step.owner))
        key = step.title, step.symbol, step.origin, step.text, step.clause, id(step.formula), grounds, parts
        if key not in self._nodes:
            markup = self._heading(step) + self._equation(step) + _remarks(step, grounds)
            self._nodes[key] = Node(step.symbol or step.title, valued(step), step.origin, markup, parts)
        return Part(label, self._nodes[key])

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

    def _equation(self, step: Step) -> str:
        forms = [symbol_math(step.symbol, "")] if step.symbol else []
        if isinstance(step.formula, Name | Gather) or (isinstance(step.formula, Apply) and step.formula.arguments):
            formula = self.typesetter.formula(step.formula, step.owner)
            forms += [formula.symbols, formula.numbers(step.owner)] if formula.leaves else [formula.symbols]
        return f"<math>{'<mo>=</mo>'.join(dict.fromkeys([*forms, result_math(step)]))}</math>"


def _only_renames(step: Step) -> bool:
    return step.origin == "computed" and not (step.clause or step.source or step.note)


def _table_clause(step: Step) -> str | None:
    table = step.owner.table(step.formula.operator) if isinstance(step.formula, Apply) else None
    return table[1] if table else None


def _remarks(step: Step, grounds: tuple[str, ...]) -> str:
    remarks = [phrase("case", step.owner.lang, "; ".join(dict.fromkeys(grounds)))] if grounds else []
    remarks += [escaped(text) for text in (step.reason, step.note) if text]
    return f"<p>{' '.join(remarks)}" if remarks else ""
