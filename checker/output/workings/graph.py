"""The steps of a report's members as one graph, in which steps that are equal down to their inputs are one."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ...base.text import number
from ...language.ruleset import Quantity
from ...language.syntax import Apply, Expression, Gather, Name
from ...language.types import Input
from ...results.derivations import Derivation
from ...results.figures import plain_value, unit_text, worded
from ...results.steps import StepOrigin, Trial
from ...results.workings import Trace, Workings
from ..functions import function_title
from ..phrases import STATED_DIGITS, escaped, lowered, measure, phrase
from .forms import Form, call_form, step_form
from .slots import Leaf, filled
from .trials import is_measured, outcome_of, reason_form, trial_form

UNKNOWN = "?"
_MOST_LISTED = 16


class Node(NamedTuple):
    """`value` is markup, and `parts` index the steps that it reads. `whose` names their members, if others."""

    form: Form
    value: str
    parts: tuple[int, ...] = ()
    whose: tuple[str, ...] = ()


class StepGraph:
    """A step is known by its index in `nodes`, which is greater than those of the steps that it reads."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._indices: dict[tuple[Any, ...], int] = {}
        self._steps: dict[tuple[Workings, str], int] = {}
        self._forms: dict[object, Form] = {}
        self._texts: dict[tuple[int, bool, float], str] = {}

    def trial(self, trial: Trial, owner: Workings) -> int:
        key = owner.trace, owner.kind, id(trial.test), trial.holds, is_measured(trial), *map(id, trial.grounds)
        form = self._form(key, trial_form, trial, owner.kind, owner.trace)
        return self._add(form, outcome_of(trial, owner.lang), self._parts(form, owner))

    def reason(self, condition: Expression, holds: bool | None, owner: Workings, explained: bool = False) -> str:
        """The facts that made a condition true, false or unknown. `explained` follows a yes or no to its own."""
        if explained and isinstance(condition, Name) and (formula := owner.derivation(condition.name).formula):
            return self.reason(formula, holds, owner, explained) or self.reason(condition, holds, owner)
        key = owner.trace, owner.kind, id(condition), holds
        form = self._form(key, reason_form, condition, holds, owner.kind, owner.trace)
        return filled(form.full, 0, ["", *(self._value(leaf, owner) for leaf in form.leaves)])

    def markup(self, index: int, brief: bool = False) -> str:
        form, value, parts, _ = self.nodes[index]
        return filled(form.brief if brief else form.full, index, [value, *(self.nodes[part].value for part in parts)])

    def _step(self, owner: Workings, leaf: Leaf, name: str) -> int:
        index = self._steps.get((owner, name))
        if index is None:
            raw, chain = owner.raw(name), _renamings(owner, name)
            holds = bool(raw) if leaf.about.type.sort == "flag" and not math.isnan(raw) else None
            form = self._forms.get((chain, holds)) or self._form((chain, holds), step_form, chain, holds, owner.trace)
            text = self._text(raw, owner.about(name), form.origin, owner.trace)
            index = self._steps[owner, name] = self._add(form, text, self._parts(form, owner))
        return index

    def _value(self, leaf: Leaf, owner: Workings) -> str:
        """Without adding the steps behind a name, since a reason does not unfold."""
        if not isinstance(node := leaf.expression, Name):
            return self.nodes[self._read(leaf, owner)].value
        return self._text(owner.raw(node.name), leaf.about, owner.derivation(node.name).origin, owner.trace)

    def _parts(self, form: Form, owner: Workings) -> tuple[int, ...]:
        return tuple([self._read(leaf, owner) for leaf in form.leaves])

    def _read(self, leaf: Leaf, owner: Workings) -> int:
        node, trace = leaf.expression, owner.trace
        if isinstance(node, Name):
            return self._step(owner, leaf, node.name)
        form = self._form(leaf, call_form, leaf, owner.kind, trace)
        if isinstance(node, Apply):
            raw = trace.once(leaf, trace.evaluation.within, node, owner.kind, leaf.wanted).item(owner.row)
            return self._add(form, self._text(raw, leaf.about, form.origin, trace), self._parts(form, owner))
        names, others = dict(node.names), owner.linked(node.link)
        parts = tuple(self._step(other, leaf, names.get(None) or names[place]) for other, place in others)
        value = _gathered(node, [self.nodes[part].value for part in parts], trace)
        return self._add(form, value, parts, tuple(escaped(other.id) for other, _ in others))

    def _form(self, key: object, build: Callable[..., Form], *arguments: Any) -> Form:
        if key not in self._forms:
            self._forms[key] = build(*arguments)
        return self._forms[key]

    def _text(self, raw: float, about: Quantity | Input, origin: StepOrigin, trace: Trace) -> str:
        """What the design states is not rounded like what is computed, or 1.49999 would read as its limit of 1.5."""
        if math.isnan(raw):
            return UNKNOWN
        is_stated = origin in ("input", "given")
        if text := self._texts.get((id(about), is_stated, raw)):
            return text
        value, lang = plain_value(raw, about), trace.lang
        if isinstance(value, float):
            figure = number(value, lang, STATED_DIGITS) if is_stated else number(value, lang)
            text = measure(figure, unit_text(about.unit, lang, value))
        else:
            text = UNKNOWN if value is None else lowered(worded(value, about, trace.rules, lang))
        return self._texts.setdefault((id(about), is_stated, raw), escaped(text))

    def _add(self, form: Form, value: str, parts: tuple[int, ...], whose: tuple[str, ...] = ()) -> int:
        key = form, value, parts, whose
        index = self._indices.setdefault(key, len(self.nodes))
        if index == len(self.nodes):
            self.nodes.append(Node(*key))
        return index


def _renamings(owner: Workings, name: str) -> tuple[Derivation, ...]:
    """A value that is another under a new name takes that one's formula."""
    chain = (owner.derivation(name),)
    if isinstance(renamed := chain[0].formula, Name) and chain[0].origin == "computed":
        others = _renamings(owner, renamed.name)
        is_worked = others[-1].origin == "computed" and isinstance(others[-1].formula, Apply | Gather)
        return (*chain, *others) if is_worked else chain
    return chain


def _gathered(node: Gather, values: list[str], trace: Trace) -> str:
    if len(values) < 2:
        return values[0] if values else "0" if node.operator == "sum" else "–"
    if len(values) > _MOST_LISTED:
        return phrase("values", trace.lang, len(values))
    if node.operator == "sum":
        return f"({' + '.join(values)})".replace("+ −", "− ")
    listed = "; ".join(values)
    return (
        f"{function_title(node.operator, trace.rules, trace.lang)}({listed})"
        if node.operator in ("min", "max")
        else listed
    )
