"""The lists of `words.yaml`."""

from functools import cache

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


@cache
def _lists() -> dict[str, frozenset[str]]:
    return {name: frozenset(map(fold, words)) for name, words in load_data("readers.sheets", "words.yaml").items()}
