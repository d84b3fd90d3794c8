"""Everything the product says, in Portuguese and English."""

import difflib
import math
import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal

from .data import load_data

Lang = Literal["pt", "en"]
LANGS: tuple[Lang, ...] = ("pt", "en")

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Text:
    """One statement in both languages; `text["pt"]` picks one."""

    pt: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.pt if lang == "pt" else self.en

    @staticmethod
    def same(words: str) -> "Text":
        return Text(words, words)

    @staticmethod
    def join(separator: str, parts: Iterable["Text"]) -> "Text":
        listed = list(parts)
        return Text(separator.join(part.pt for part in listed), separator.join(part.en for part in listed))


def default_lang() -> Lang:
    return "en" if os.environ.get("LAJECHECK_LANG", "").lower().startswith("en") else "pt"


def say(message: str, /, **values: object) -> Text:
    """The text `area.name` of `reports/texts/area.yaml`, with its `{fields}` filled in."""
    area, _, name = message.partition(".")
    entry = _catalogue(area)[name]
    return Text(
        *(entry[lang].format_map({key: _worded(value, lang) for key, value in values.items()}) for lang in LANGS)
    )


def number(value: float, lang: Lang, digits: int = 4) -> str:
    """A number to `digits` significant figures, with no exponent or grouping, and a decimal comma in Portuguese."""
    if not math.isfinite(value):
        return "–" if math.isnan(value) else "∞" if value > 0 else "−∞"
    if abs(value) < 1e-12:
        return "0"
    places = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    written = f"{value:.{places}f}"
    if places:
        written = written.rstrip("0").rstrip(".")
    return written.replace(".", ",") if lang == "pt" else written


def numbers_apart(first: float, second: float, lang: Lang, digits: int = 3) -> tuple[str, str]:
    """Two numbers with as many figures as it takes for unequal values to look unequal."""
    if not math.isclose(first, second, rel_tol=1e-9):
        while digits < 12 and number(first, lang, digits) == number(second, lang, digits):
            digits += 1
    return number(first, lang, digits), number(second, lang, digits)


def some(names: Sequence[str], most: int, separator: str = ", ") -> str:
    """The first few, and an ellipsis for any others."""
    return separator.join([*names[:most], "…"] if len(names) > most else names)


def date_text(iso: str) -> Text:
    return Text("/".join(reversed(iso.split("-"))), iso)


def printable(words: str) -> str:
    """Users' text with control characters spelled out, so that it cannot drive a terminal or break XML."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode("ascii"), words)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that a misspelt one most resembles."""
    spellings = {name.casefold(): name for name in known}
    return next((spellings[name] for name in difflib.get_close_matches(word[:100].casefold(), spellings, n=1)), None)


def with_suggestion(message: Text, word: str, known: Iterable[str]) -> Text:
    """The message, followed by "Did you mean …?" where a known word is near."""
    guess = nearest(word, known)
    return message if guess is None else Text.join(" ", [message, say("files.did_you_mean", word=guess)])


def _worded(value: object, lang: Lang) -> str:
    if isinstance(value, Text):
        return value[lang]
    return number(value, lang, 6) if isinstance(value, float) else str(value)


@cache
def _catalogue(area: str) -> dict[str, dict[str, str]]:
    catalogue: dict[str, dict[str, str]] = load_data("reports", f"texts/{area}.yaml")
    return catalogue
