"""The lists of `words.yaml`."""

import re
from functools import cache
from typing import Any

from ...base.data import load_data
from ...model.vocabulary import fold


def words_of(name: str) -> frozenset[str]:
    return _lists()[name]


def is_one_of(name: str, text: str) -> bool:
    return fold(text) in words_of(name)


def starts_with_one_of(name: str, text: str) -> bool:
    words = fold(text).split()
    return not words_of(name).isdisjoint((" ".join(words[:1]), " ".join(words[:2])))


def holds_one_of(name: str, text: str) -> bool:
    return not words_of(name).isdisjoint(fold(text).split())


def spelt_units(text: str) -> str:
    """With "toneladas por metro" and the like turned into symbols."""
    for words, symbol in _data()["spelt_units"].items():
        text = re.sub(rf"\b(?:{words})\b", symbol, text, flags=re.IGNORECASE)
    return text


@cache
def _data() -> Any:
    return load_data("readers.sheets", "words.yaml")


@cache
def _lists() -> dict[str, frozenset[str]]:
    return {name: frozenset(map(fold, words)) for name, words in _data().items()}
