"""The form of a step: its title, formula, clause and case, with slots for the figures of any member."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...language.ruleset import MARKS, Quantity, Role
from ...language.syntax import Apply, Expression, Gather, Name, Number, Reference, Word, walk
from ...language.types import Input
from ...results.derivations import Derivation, is_call
from ...results.steps import StepOrigin
from ...results.workings import Trace
from ..functions import function_title
from ..phrases import capitalised, cited, escaped, phrase, symbol_html
from ..wording import verdict_text
from .conditions import compares_figures, datum, facts
from .mathml import EQUALS, is_arithmetic, leaf_math, symbol_math, typeset
from .slots import INDEX, VALUE, Leaf, Slots, symbol_of

_DATA_TOLD = 12
"""A solver with more data than this gives them only when it is unfolded."""


@dataclass(frozen=True, eq=False, slots=True)
class Form:
    """`full` is the step with its formula, and `brief` its value alone. `name` is its symbol, or else its title.

    The first `shown` of its leaves appear in it; the others only chose its case. `worked` says that it has
    arithmetic, a table or a solver to show. One that `is_formula` reads its leaves by their symbols alone.
    """

    full: str
    leaves: Sequence[Leaf]
    shown: int
    brief: str = ""
    name: str = ""
    origin: StepOrigin = "computed"
    is_formula: bool = False
    worked: bool = False
    role: Role | None = None


def step_form(chain: Sequence[Derivation], holds: bool | None, trace: Trace) -> Form:
    """`chain` is a value's derivation, and then those of any values that it only renames. `holds` is a flag's value."""
    first, last, lang = chain[0], chain[-1], trace.lang
    about, formula = trace.rules.describe(first.kind, first.name), last.formula
    slots = Slots(trace, first.kind, about.unit, last.wanted)
    symbol, title = symbol_of(about), about.title[lang]
    body = _equation(symbol, about, formula, holds, slots)
    reads, slots.wanted = len(slots.leaves), None
    reason = last.case.reason if last.case else None
    # A constant is explained by its conditions alone; a formula shows by itself which case it is.
    grounds = [part for one in chain for part in one.grounds if not reads or compares_figures(part)]
    told = dict.fromkeys(fact for part in grounds for fact in facts(part, True if last.case else None, slots))
    if told:
        body += f"<p{' class=case' if reads else ''}>{phrase('case', lang, '; '.join(told))}</p>"
    notes = [reason, *(getattr(trace.rules.describe(one.kind, one.name), "note", None) for one in chain if one.case)]
    if any(notes):
        body += f"<p>{escaped(' '.join(dict.fromkeys(note[lang] for note in notes if note)))}</p>"
    is_worked = about.type.sort == "number" and formula is not None and _is_calculation(formula)
    unfolds, origin = bool(slots.leaves), _origin(first.origin, trace)
    basis = _basis(chain, trace)
    return Form(
        full=_heading(title, unfolds, basis + origin) + f"<div>{body}</div>",
        leaves=slots.leaves,
        shown=reads or len(slots.leaves),
        brief=_brief(title, symbol, unfolds or bool(basis), origin if first.origin != "input" else ""),
        name=symbol or title,
        origin=first.origin,
        is_formula=bool(reads) and about.type.sort == "number" and not is_call(formula),
        worked=is_worked and first.origin == "computed",
        role=trace.rules.roles.get((first.kind, first.name)),
    )


def call_form(leaf: Leaf, kind: str, trace: Trace) -> Form:
    """Of a table, a function or other members' figures, inside a longer formula."""
    slots, title = Slots(trace, kind, leaf.about.unit, leaf.wanted), capitalised(leaf.title)
    if isinstance(call := leaf.expression, Apply):
        body = _result(leaf.symbol) + _data(call, slots, "")
        basis, symbol = _cite(_table_clause(call, trace)), leaf.symbol
    else:
        body, basis = f"<math>{leaf_math(leaf, slots)}{EQUALS}<mn>{VALUE}</mn></math>", ""
        title = f"{title} ({phrase('linked', trace.lang)})"
        symbol = leaf.symbol and ("Σ" if isinstance(call, Gather) and call.operator == "sum" else "") + leaf.symbol
    full = _heading(title, True, basis) + f"<div>{body}</div>"
    worked = isinstance(call, Apply) and leaf.is_figure and bool(slots.leaves)
    return Form(full, slots.leaves, len(slots.leaves), _brief(title, symbol, True, ""), symbol or title, worked=worked)


def _equation(
    symbol: str, about: Quantity | Input, formula: Expression | None, holds: bool | None, slots: Slots
) -> str:
    if formula is None or isinstance(formula, Number):
        return _result(symbol)
    if isinstance(formula, Apply) and is_call(formula):
        return _result(symbol) + _data(formula, slots, function_title(formula.operator, slots.trace.rules, slots.lang))
    if about.type.sort == "number" and is_arithmetic(formula):
        symbols, figures = typeset(formula, slots)
        forms = [symbol and symbol_math(symbol), symbols, "" if _is_renaming(formula) else figures]
        return f"<math>{EQUALS.join([*dict.fromkeys(filter(None, forms)), f'<mn>{VALUE}</mn>'])}</math>"
    if about.type.sort == "flag":
        told = facts(formula, holds, slots)
    else:
        told = [datum(part, slots) for part in walk(formula) if isinstance(part, Name | Gather)]
    return _result(symbol) + (f"<p>{capitalised('; '.join(dict.fromkeys(told)), False)}.</p>" if told else "")


def _is_renaming(formula: Expression) -> bool:
    """Another figure under a new name, be it the member's own or one chosen among those of other members."""
    return isinstance(formula, Name) or (isinstance(formula, Gather) and formula.operator != "sum")


def _is_calculation(formula: Expression) -> bool:
    return isinstance(formula, Apply | Gather) and not _is_renaming(formula) and is_arithmetic(formula)


def _result(symbol: str) -> str:
    return f"<math>{symbol_math(symbol)}{EQUALS}<mn>{VALUE}</mn></math>" if symbol else f"<b>{VALUE}</b>"


def _data(call: Apply, slots: Slots, title: str) -> str:
    """What a call was given."""
    told = [datum(part, slots) for part in call.arguments if _is_telling(part, slots)]
    data = "; ".join(dict.fromkeys(filter(None, told))) if len(told) <= _DATA_TOLD else ""
    sentence = " – ".join(filter(None, [escaped(title), data]))
    return f"<p>{capitalised(sentence, bool(title))}.</p>" if sentence else ""


def _is_telling(argument: Expression, slots: Slots) -> bool:
    """A bare number or word says nothing without its parameter's name, and a member's placement is itself."""
    if isinstance(argument, Name):
        return slots.trace.rules.describe(slots.kind, argument.name).type.sort != "placement"
    if isinstance(argument, Number):
        return bool(argument.written and argument.unit.label)
    return not isinstance(argument, Reference) and not (isinstance(argument, Word) and len(argument.word) <= 2)


def _heading(title: str, unfolds: bool, notes: str) -> str:
    name = f"<button data-step={INDEX}>{escaped(title)}</button>" if unfolds else escaped(title)
    return f"<span>{name}{notes}</span>"


def _brief(title: str, symbol: str, unfolds: bool, origin: str) -> str:
    name = f"<button data-datum={INDEX}>{escaped(title)}</button>" if unfolds else escaped(title)
    return f"{name}{origin} <b>{f'{symbol_html(symbol)} = ' if symbol else ''}{VALUE}</b>"


def _origin(origin: StepOrigin, trace: Trace) -> str:
    tag = "mark" if origin in ("given", "missing") else "small"
    return "" if origin == "computed" else f" <{tag}>{phrase(f'explain.{origin}', trace.lang)}</{tag}>"


def _basis(chain: Sequence[Derivation], trace: Trace) -> str:
    lang, bases = trace.lang, [one.case.basis for one in chain if one.case]
    cites = (cited(trace.cite(basis), basis.source[lang] if basis.source else None, lang) for basis in bases)
    clause = next(filter(None, cites), None) or _table_clause(chain[-1].formula, trace)
    mark = max((basis.confirmed for basis in bases), key=MARKS.index, default=MARKS[0])
    return _cite(" · ".join(filter(None, [clause, verdict_text(mark, lang) if mark != MARKS[0] else ""])))


def _cite(text: str | None) -> str:
    return f" <cite>{escaped(text)}</cite>" if text else ""


def _table_clause(formula: Expression | None, trace: Trace) -> str | None:
    table = trace.rules.tables.get(formula.operator) if isinstance(formula, Apply) else None
    return trace.cite(table.basis) if table else None
