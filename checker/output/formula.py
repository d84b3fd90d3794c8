"""Expressions as plain text."""

from collections.abc import Callable

from ..base.text import Lang, number, say
from ..language.syntax import PRECEDENCE, Expression, Gather, Name, Number, Reference, Word, needs_brackets
from ..results.figures import unit_text

_SIGNS = {"*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_IN_WORDS = ("and", "or", "not", "in")

Leaf = Callable[[Name | Gather | Word], str]


def by_name(node: Name | Gather | Word) -> str:
    if isinstance(node, Word):
        return node.word
    if isinstance(node, Name):
        return node.name
    place, name = node.names[0]
    return f"{node.operator}_over({node.link}, {name.removesuffix(place) + '*' if place else name})"


def written(expression: Expression, lang: Lang, leaf: Leaf = by_name, function: Callable[[str], str] = str) -> str:
    """`leaf` writes each name and word, or the value that stands for it; `function`, the name of a function."""
    match expression:
        case Number(figure, unit):
            return f"{number(figure, lang, 10)} {unit_text(unit, lang, figure)}".strip()
        case Reference(name):
            return name
        case Name() | Gather() | Word():
            return leaf(expression)
    operator, comma = expression.operator, "; " if lang == "pt" else ", "
    parts = [written(part, lang, leaf, function) for part in expression.arguments]
    if operator not in PRECEDENCE:
        return f"{function(operator)}({comma.join(parts)})" if parts else function(operator)
    for position, part in enumerate(parts):
        measured = operator == "^" and " " in part
        parts[position] = f"({part})" if measured or needs_brackets(expression, position) else part
    sign = say(f"terminal.logic_{operator}")[lang] if operator in _IN_WORDS else _SIGNS.get(operator, operator)
    if operator == "in":
        return f"{parts[0]} {sign} [{comma.join(parts[1:])}]"
    if len(parts) == 1:
        return f"-{parts[0]}" if operator == "neg" else f"{sign} {parts[0]}"
    return (sign if operator == "^" else f" {sign} ").join(parts)
