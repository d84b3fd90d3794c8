"""The report's words, and the escaping of everything that goes into its markup."""

import html
from functools import cache, lru_cache

from ..base.text import Lang, number, printable, say
from ..results.records import Check
from ..results.workings import Step
from .wording import verdict_text

STATED_DIGITS = 7
GLYPHS = {"pass": "✓", "warn": "!", "fail": "✗", "undetermined": "?", "waived": "◇", "not_applicable": "–"}
"""Shown with every verdict, so that colour is never the only signal."""


@lru_cache(maxsize=1 << 14)
def escaped(text: str) -> str:
    """For the content of an element, not for an attribute."""
    return html.escape(printable(text), quote=False)


@cache
def _pattern(name: str, lang: Lang) -> str:
    area, _, key = name.rpartition(".")
    fields = {field: f"{{{field}}}" for field in ("a", "b", "c")}
    return say(f"{area or 'report'}.{key}", **fields)[lang]


def phrase(name: str, lang: Lang, *values: object) -> str:
    """A text of `report.yaml` (or `area.name`), with the values in place of `{a}`, `{b}` and `{c}`."""
    pattern = _pattern(name, lang)
    return pattern.format_map(dict(zip("abc", values, strict=False))) if values else pattern


def counted(name: str, lang: Lang, count: int) -> str:
    """`name_one` or `name_many`."""
    return phrase(f"{name}_{'one' if count == 1 else 'many'}", lang, count)


@cache
def verdict_label(verdict: str, lang: Lang) -> str:
    return f"{GLYPHS[verdict]} {verdict_text(verdict, lang)}"


def cited(clause: str | None, source: str | None, lang: Lang) -> str:
    """A source is never worded as a clause."""
    return clause or (phrase("source", lang, source) if source else "")


def basis_of(check: Check, lang: Lang) -> str:
    return cited(check.clause, check.source, lang) or phrase("no_clause", lang)


def valued(step: Step) -> str:
    """What the design states is not rounded like what is computed, or 1.49999 would read as its limit of 1.5."""
    if not isinstance(step.value, float):
        return step.text
    is_stated = step.origin in ("input", "given")
    return measure(_stated(step.value, step.owner.lang) if is_stated else step.text, step.unit)


@lru_cache(maxsize=1 << 10)
def _stated(value: float, lang: Lang) -> str:
    return number(value, lang, STATED_DIGITS)


def measure(figure: str, unit: str) -> str:
    figure = f"−{figure[1:]}" if figure.startswith("-") else figure
    return f"{figure}{unit}" if unit in ("", "°") else f"{figure} {unit}"


@cache
def symbol_html(symbol: str) -> str:
    base, _, subscript = escaped(symbol).partition("_")
    return f"{base}<sub>{subscript}</sub>" if subscript else base


def unqualified(title: str) -> str:
    """Without the place or the combination that follows it in brackets."""
    return title.partition(" (")[0]


def lowered(title: str) -> str:
    """A title as it reads inside a sentence; an acronym keeps its capitals."""
    return title[0].lower() + title[1:] if title[1:2].islower() or title[:2] in ("A ", "O ", "É ") else title


def capitalised(text: str, is_title: bool = True) -> str:
    """As a sentence starts. Markup may start with a symbol, which keeps its case."""
    is_word = is_title or (text[:3].isalpha() and text[:3].islower())
    return text[:1].upper() + text[1:] if is_word else text
