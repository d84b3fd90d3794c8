"""Parses expressions. The grammar is layered by hand: `infix_notation` is hundreds of times slower."""

import math
import re
from collections.abc import Callable
from functools import cache, lru_cache, reduce
from itertools import accumulate

import pyparsing as pp

from ..base.errors import BadValueError
from ..base.text import say
from .syntax import Apply, Expression, Name, Number, Word
from .units import ATOMS, parse_unit

MAX_LENGTH = 2000
MAX_BRACKETS = 12
MAX_DEPTH = 60

_ATOM = "(?:" + "|".join(sorted(map(re.escape, ATOMS), key=len, reverse=True)) + r")[234²³⁴]?(?![\w<(])"
_NUMBER = rf"(?P<figure>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)(?: ?(?P<unit>{_ATOM}(?:[/·.]{_ATOM})*))?"
_PLACEHOLDER = r"<[a-z_]+(?:\.[a-z_0-9]+)?>"
_NAME = rf"(?!(?:and|or|not|in)\b)(?:[A-Za-z]|{_PLACEHOLDER})(?:[A-Za-z_0-9]|{_PLACEHOLDER})*"


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise BadValueError(say("language.too_long", limit=MAX_LENGTH))
    if max(accumulate((char in "([") - (char in ")]") for char in text), default=0) > MAX_BRACKETS:
        raise BadValueError(say("language.too_nested", limit=MAX_BRACKETS))
    try:
        expression: Expression = _grammar().parse_string(text, parse_all=True)[0]
    except pp.ParseBaseException as error:
        near = text[error.loc : error.loc + 20]
        raise BadValueError(say("language.syntax" if near else "language.unfinished", near=near)) from None
    if _depth(expression) > MAX_DEPTH:
        raise BadValueError(say("language.too_deep", limit=MAX_DEPTH))
    return expression


@cache
def _grammar() -> pp.ParserElement:
    expression = pp.Forward()
    listed = pp.DelimitedList(expression)
    number = pp.Regex(_NUMBER).set_parse_action(_number)
    word = pp.QuotedString('"') | pp.QuotedString("'")
    call = pp.Regex(_NAME) + pp.Opt(pp.Suppress("(") - pp.Group(pp.Opt(listed)) - pp.Suppress(")"))
    atom = (
        number
        | call.set_parse_action(lambda t: Name(t[0]) if len(t) == 1 else Apply(t[0], tuple(t[1])))
        | pp.Suppress("(") - expression - pp.Suppress(")")
        | word.set_parse_action(lambda t: Word(t[0]))
    )
    exponent = _prefixed(pp.Literal("-"), "neg", atom)
    power = (atom + pp.Opt("^" - exponent)).set_parse_action(_fold)
    product = _chained(pp.Regex(r"[*/]"), _prefixed(pp.Literal("-"), "neg", power), _fold)
    total = _chained(pp.Regex(r"[-+]"), product, _fold)
    among = pp.Regex(r"(not\s+)?in\b") - pp.Suppress("[") - pp.Group(listed) - pp.Suppress("]")
    comparison = (total + pp.Opt(pp.Regex(r"<=|>=|==|!=|<|>") - total | among)).set_parse_action(_comparison)
    conjunction = _chained(pp.Keyword("and"), _prefixed(pp.Keyword("not"), "not", comparison), _flat)
    expression <<= _chained(pp.Keyword("or"), conjunction, _flat)
    return expression


def _chained(
    operator: pp.ParserElement, operand: pp.ParserElement, build: Callable[[pp.ParseResults], Expression]
) -> pp.ParserElement:
    return (operand + pp.ZeroOrMore(operator - operand)).set_parse_action(build)


def _prefixed(sign: pp.ParserElement, operator: str, operand: pp.ParserElement) -> pp.ParserElement:
    return (pp.Opt(sign) + operand).set_parse_action(lambda t: t[0] if len(t) == 1 else Apply(operator, (t[1],)))


def _number(tokens: pp.ParseResults) -> Number:
    figure = float(tokens["figure"])
    if not math.isfinite(figure):
        raise BadValueError(say("language.syntax", near=tokens["figure"][:20]))
    return Number(figure, parse_unit(tokens.unit or ""))


def _fold(tokens: pp.ParseResults) -> Expression:
    first: Expression = tokens[0]
    steps = zip(tokens[1::2], tokens[2::2], strict=True)
    return reduce(lambda left, step: Apply(step[0], (left, step[1])), steps, first)


def _flat(tokens: pp.ParseResults) -> Expression:
    first: Expression = tokens[0]
    return first if len(tokens) == 1 else Apply(tokens[1], tuple(tokens[::2]))


def _comparison(tokens: pp.ParseResults) -> Expression:
    if len(tokens) == 1 or not tokens[1].endswith("in"):
        return _fold(tokens)
    among = Apply("in", (tokens[0], *tokens[2]))
    return among if tokens[1] == "in" else Apply("not", (among,))


def _depth(expression: Expression) -> int:
    depth, level = 0, [expression]
    while level:
        depth, level = depth + 1, [child for node in level if isinstance(node, Apply) for child in node.arguments]
    return depth
