"""Conditions in words: the facts about a member that made one true or false."""

from ...base.text import number, numbers_apart
from ...language.syntax import COMPARISONS, ORDERINGS, Apply, Expression, Gather, Name, Number, Reference, Word, negated
from ...results.figures import unit_text
from ...results.records import Member
from ...results.workings import Workings
from ..formula import written
from .mathml import SIGNS, function_name, referred
from .phrases import escaped, lowered, measure, phrase, symbol_html, valued

_JOINING = ("and", "or", "any", "all")


def facts(condition: Expression, holds: bool | None, owner: Workings, titled: bool = False) -> list[str]:
    """As markup. `titled` names quantities by their titles, and says what a condition that does not hold asks for."""
    if isinstance(condition, Name):
        return [_stated(condition, owner)]
    if isinstance(condition, Gather):
        told = (f"{step.owner.id}, {lowered(step.title)}: {step.text}" for step in owner.gathered(condition))
        return [escaped(fact) for fact in dict.fromkeys(told)]
    if not isinstance(condition, Apply) or not condition.arguments:
        return []
    operator, arguments = condition.operator, condition.arguments
    if operator == "not":
        return facts(arguments[0], holds if holds is None else not holds, owner, titled)
    if operator in _JOINING:
        return list(dict.fromkeys(fact for part in arguments for fact in facts(part, holds, owner, titled)))
    if operator in ("==", "!=", "in") and isinstance(arguments[0], Name) and not _is_figure(arguments[0], owner):
        wanted = [lowered(owner.word(part.word)) for part in arguments[1:] if isinstance(part, Word)]
        asks = titled and holds is False and operator != "!=" and wanted
        because = f" ({escaped(phrase('only_for', owner.lang, ', '.join(wanted)))})" if asks else ""
        return [_stated(arguments[0], owner) + because]
    if operator in COMPARISONS:
        found = negated(condition) if holds is False else condition
        assert isinstance(found, Apply)
        return [_compared(found, owner, titled)]
    answer = "?" if holds is None else phrase("results.yes" if holds else "results.no", owner.lang)
    subjects = "; ".join(with_values(part, owner) for part in arguments)
    return [escaped(f"{function_name(operator, owner)} ({subjects}): {answer}")]


def causes(condition: Expression, holds: bool, owner: Workings) -> list[str]:
    """The facts, followed for a computed yes or no by those that decided it in turn."""
    found = facts(condition, holds, owner, True)
    step = owner.step(condition.name) if isinstance(condition, Name) else None
    return [*found, *causes(step.formula, holds, owner)] if step and step.formula else found


def not_applicable(member: Member) -> str:
    """The rules that do not concern a member, under each reason, as the entries of a description list."""
    owner, checked = member.workings, {(check.rule, check.at) for check in member.checks}
    reasons: dict[str, dict[str, dict[str, None]]] = {}
    for working in (owner.check(*rule) for rule in owner.rules() if rule not in checked):
        why = "; ".join(facts(working.applies, False, owner, True)) if working.applies else ""
        why = why.replace(escaped(f" ({working.place})"), "")
        reason = why or escaped(lowered(working.skipped or "").rstrip("."))
        reasons.setdefault(reason, {}).setdefault(working.title, {})[working.place or ""] = None
    return "".join(
        f"<dt>{reason}<dd>"
        + escaped("; ".join(f"{title} ({', '.join(at)})" if any(at) else title for title, at in rules.items()))
        for reason, rules in reasons.items()
    )


def compares_figures(condition: Expression) -> bool:
    if not isinstance(condition, Apply):
        return False
    joins = condition.operator in (*_JOINING, "not")
    return any(map(compares_figures, condition.arguments)) if joins else condition.operator in ORDERINGS


def _is_figure(node: Name, owner: Workings) -> bool:
    return isinstance(owner.step(node.name).value, float)


def _stated(node: Name, owner: Workings) -> str:
    step = owner.step(node.name)
    return escaped(f"{lowered(step.title)}: {lowered(valued(step))}")


def _compared(comparison: Apply, owner: Workings, titled: bool) -> str:
    steps = [owner.step(side.name) if isinstance(side, Name) else None for side in comparison.arguments]
    texts = [with_values(side, owner) for side in comparison.arguments]
    left, right = steps
    if left and right and texts[0] == texts[1] and isinstance(left.value, float) and isinstance(right.value, float):
        texts = [measure(figure, left.unit) for figure in numbers_apart(left.value, right.value, owner.lang, 4)]
    sides = []
    for step, text in zip(steps, texts, strict=True):
        name = step and (escaped(lowered(step.title)) if titled or not step.symbol else symbol_html(step.symbol))
        sides.append(f"{name} = {escaped(text)}" if name else escaped(text))
    if left and not right and comparison.operator in ("==", "<=", ">=") and texts[0] == texts[1]:
        return sides[0]
    return f" {SIGNS[comparison.operator]} ".join(sides)


def with_values(node: Expression, owner: Workings) -> str:
    """As plain text."""
    match node:
        case Number(figure, unit):
            return measure(number(figure, owner.lang, 10), unit_text(unit, owner.lang))
        case Name(name):
            return valued(owner.step(name))
        case Word(word):
            return owner.word(word)
        case Reference(name):
            return lowered(referred(name, owner))
        case Gather():
            return f"{function_name(node.operator, owner)}({'; '.join(map(valued, owner.gathered(node)))})"
    return written(_renamed(node, owner), owner.lang, lambda leaf: with_values(leaf, owner))


def _renamed(node: Expression, owner: Workings) -> Expression:
    if not isinstance(node, Apply):
        return node
    is_call = node.operator.isidentifier() and node.operator not in ("and", "or", "not", "in", "neg")
    operator = function_name(node.operator, owner) if is_call else node.operator
    return Apply(operator, tuple(_renamed(part, owner) for part in node.arguments))
