"""Arithmetic as MathML: in symbols, and with a slot for each figure."""

from functools import cache

from ...base.text import number
from ...language.syntax import PRECEDENCE, Apply, Expression, Gather, Name, Number, needs_brackets, walk
from ...results.derivations import is_call
from ...results.figures import unit_text
from ..functions import function_title
from ..phrases import escaped, lowered, measure, phrase
from .slots import Leaf, Slots

SIGNS = {"<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;", "==": "=", "!=": "≠", "+": "+", "-": "−", "neg": "−"}
EQUALS = "<mo>=</mo>"
_ENCLOSING = {
    "sqrt": "<msqrt>{}</msqrt>",
    "abs": "<mrow><mo>|</mo>{}<mo>|</mo></mrow>",
    "round_up": "<mrow><mo>⌈</mo>{}<mo>⌉</mo></mrow>",
    "round_down": "<mrow><mo>⌊</mo>{}<mo>⌋</mo></mrow>",
}
_UNBROKEN_NODES = 11
"""Browsers do not break a line inside a row, so brackets round more nodes than this are left out of one."""

Forms = tuple[str, str]
"""In symbols, and with slots."""


@cache
def symbol_math(symbol: str, title: str = "") -> str:
    if not symbol:
        return f"<mtext>{escaped(lowered(title))}</mtext>"
    base, _, subscript = escaped(symbol).partition("_")
    return f"<msub><mi>{base}</mi><mi>{subscript}</mi></msub>" if subscript else f"<mi>{base}</mi>"


def figure_text(node: Number, slots: Slots) -> str:
    return escaped(measure(number(node.written, slots.lang, 10), unit_text(node.unit, slots.lang, node.written)))


def is_arithmetic(expression: Expression) -> bool:
    """False while it is unknown which branch of an `if` holds."""
    if not isinstance(expression, Apply) or is_call(expression):
        return True
    return expression.operator != "if" and all(map(is_arithmetic, expression.arguments))


def typeset(node: Expression, slots: Slots) -> Forms:
    """A run of elements, between which a line may break."""
    if isinstance(node, Number):
        return (f"<mn>{figure_text(node, slots)}</mn>",) * 2
    assert isinstance(node, Name | Gather | Apply)
    if isinstance(node, Apply) and not is_call(node):
        return _applied(node, slots)
    leaf, slot = slots.read(node)
    return leaf_math(leaf, slots), f"<mn>{slot}</mn>"


def leaf_math(leaf: Leaf, slots: Slots) -> str:
    symbol = symbol_math(leaf.symbol, leaf.title)
    if not isinstance(node := leaf.expression, Gather) or node.operator in ("only", "each"):
        return symbol
    if node.operator == "sum":
        return f"<mrow><mi>Σ</mi>{symbol}</mrow>"
    name = function_title(node.operator, slots.trace.rules, slots.lang)
    over = symbol_math(f"{name}_{phrase('linked_short', slots.lang)}")
    return f"<mrow>{over}<mo>(</mo>{symbol}<mo>)</mo></mrow>"


def _applied(node: Apply, slots: Slots) -> Forms:
    operator = "+" if node.operator == "sum" else node.operator
    parts = [typeset(part, slots) for part in node.arguments]
    if operator in ("/", "^"):
        first, second = (_one(*pair) for pair in zip(node.arguments, parts, strict=True))
        if operator == "/":
            return _each("<mfrac>{}{}</mfrac>", first, second)
        return _each("<msup>{}{}</msup>", _base(node.arguments[0], first, slots), second)
    if operator in _ENCLOSING:
        return _each(_ENCLOSING[operator], parts[0])
    if operator not in PRECEDENCE:
        name = f"<mi>{escaped(function_title(operator, slots.trace.rules, slots.lang))}</mi>"
        comma = "<mo>;</mo>" if slots.lang == "pt" else "<mo>,</mo>"
        return _each(name + _brackets(node, comma.join(["{}"] * len(parts))), *parts) if parts else (name, name)
    parts = [_each(_operand(node, position), part) for position, part in enumerate(parts)]
    signs = ("·", "×") if operator == "*" else (SIGNS[operator],) * 2
    symbols, figures = (f"<mo>{sign}</mo>".join(own) for sign, own in zip(signs, zip(*parts, strict=True), strict=True))
    return _each("<mo>−</mo>{}", parts[0]) if operator == "neg" else (symbols, figures)


def _each(pattern: str, *parts: Forms) -> Forms:
    return pattern.format(*[part[0] for part in parts]), pattern.format(*[part[1] for part in parts])


def _is_compound(node: Expression) -> bool:
    return isinstance(node, Apply) and not is_call(node)


def _one(node: Expression, forms: Forms) -> Forms:
    """A single element, as the children of a fraction or a power must be."""
    return _each("<mrow>{}</mrow>", forms) if _is_compound(node) else forms


def _base(node: Expression, forms: Forms, slots: Slots) -> Forms:
    bracketed = _each("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", forms)
    if isinstance(node, Name):
        return forms[0], (bracketed if slots.read(node)[0].about.unit.label else forms)[1]
    return forms if isinstance(node, Number) and not node.unit.label else bracketed


def _operand(parent: Apply, position: int) -> str:
    child = parent.arguments[position]
    operator = child.operator if isinstance(child, Apply) else None
    if operator == "sum":
        return _brackets(child, "{}") if parent.operator in ("*", "-", "neg") else "{}"
    is_needed = (operator == "neg" and position > 0) or (operator != "/" and needs_brackets(parent, position))
    return _brackets(child, "{}") if is_needed else "{}"


def _brackets(node: Expression, inner: str) -> str:
    if sum(1 for _ in walk(node)) <= _UNBROKEN_NODES and inner.count("{}") < 5:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"
    return f"<mo fence=true>(</mo>{inner}<mo fence=true>)</mo>"
