"""Conditions and the data of calls in words, with a slot for each value."""

from ...language.syntax import COMPARISONS, ORDERINGS, Apply, Expression, Gather, Name, Number, Word, negated, walk
from ...results.derivations import is_call
from ...results.figures import word_text
from ..phrases import escaped, lowered, phrase, symbol_html
from .mathml import EQUALS, SIGNS, figure_text, is_arithmetic, typeset
from .slots import Slots

_JOINING = ("and", "or", "any", "all")
_SOLVERS_OWN = ("solution", "model", "loading", "plate", "bar", "springs", "means", "wheels", "edges", "site", "plan")
"""Sorts of value that have no text, and are told by their titles alone."""


def facts(condition: Expression, holds: bool | None, slots: Slots, titled: bool = False) -> list[str]:
    """What made a condition true or false. `titled` uses titles for symbols, and says what one that fails asks for."""
    if not isinstance(condition, Apply) or is_call(condition):
        return [datum(condition, slots, titled)]
    operator, arguments = condition.operator, condition.arguments
    if operator == "not":
        return facts(arguments[0], holds if holds is None else not holds, slots, titled)
    if operator in (*_JOINING, "if"):
        return list(dict.fromkeys(fact for part in arguments for fact in facts(part, holds, slots, titled)))
    if operator in ("==", "!=", "in") and not _is_figure(arguments[0], slots):
        wanted = [lowered(_word(part, slots)) for part in arguments if isinstance(part, Word)]
        asks = titled and holds is False and operator != "!=" and wanted
        because = f" ({escaped(phrase('only_for', slots.lang, ', '.join(wanted)))})" if asks else ""
        told = [datum(part, slots, titled) for part in arguments if not isinstance(part, Word)]
        return ["; ".join(told) + because] if told else []
    if operator in COMPARISONS:
        found = negated(condition) if holds is False else condition
        assert isinstance(found, Apply)
        sign = SIGNS[found.operator] if holds is not None else phrase("against", slots.lang)
        return [f" {sign} ".join(datum(side, slots, titled) for side in arguments)]
    return [datum(arguments[0], slots, titled)] if arguments else []


def datum(node: Expression, slots: Slots, titled: bool = False) -> str:
    """Such as `h = 12 cm`, or `use: residential`."""
    if isinstance(node, Number):
        return figure_text(node, slots)
    if isinstance(node, Word):
        return escaped(_word(node, slots))
    assert isinstance(node, Name | Gather | Apply)
    if isinstance(node, Apply) and not is_call(node):
        if not is_arithmetic(node) or not _is_figure(node, slots):
            read = [part for part in walk(node) if isinstance(part, Name | Gather)]
            return "; ".join(dict.fromkeys(datum(part, slots, titled) for part in read))
        return f"<math>{EQUALS.join(dict.fromkeys(typeset(node, slots)))}</math>"
    leaf, slot = slots.read(node)
    name = symbol_html(leaf.symbol) if leaf.symbol and not titled else escaped(lowered(leaf.title))
    if isinstance(node, Gather):
        name += f" ({phrase('linked', slots.lang)})"
    if leaf.about.type.sort in _SOLVERS_OWN:
        return name
    return f"{name} = {slot}" if leaf.is_figure else f"{name}: {slot}"


def compares_figures(condition: Expression) -> bool:
    if not isinstance(condition, Apply):
        return False
    joins = condition.operator in (*_JOINING, "not")
    return any(map(compares_figures, condition.arguments)) if joins else condition.operator in ORDERINGS


def _word(node: Word, slots: Slots) -> str:
    label: str = slots.trace.once(("word", node.word), word_text, node.word, slots.trace.rules, slots.lang)
    return label


def _is_figure(node: Expression, slots: Slots) -> bool:
    if isinstance(node, Number | Word):
        return isinstance(node, Number)
    assert isinstance(node, Name | Gather | Apply)
    if not isinstance(node, Apply) or is_call(node):
        return slots.read(node)[0].is_figure
    if node.operator == "if":
        return _is_figure(node.arguments[1], slots)
    return node.operator not in (*_JOINING, *COMPARISONS, "not", "in", "true", "false")
