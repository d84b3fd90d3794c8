"""The names that people give to fields, keys and words, in Portuguese and English."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from ..base.errors import BadValueError
from ..base.text import Lang, Text, nearest, say
from .fields import FIELDS, Field, model_data

# A plus, a prime or a closing minus tells top bars from bottom bars ("As x-"), so it is not a separator.
_TOKEN = re.compile(r"[^\W_]+|[+']|(?<=[\w(])-(?!\w)")
_SIGNS = str.maketrans("′’−ℓ", "''-l")
_MAX_NAME = 200
_MAX_LISTED = 8


@dataclass(frozen=True, slots=True)
class Refusal:
    """Why a heading is not the field that it looks like, and the fields to state instead."""

    cause: Text
    instead: tuple[str, ...]


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Text in lower case and without accents, its words separated by single spaces."""
    letters = unicodedata.normalize("NFKD", text[:_MAX_NAME].translate(_SIGNS)).casefold()
    return " ".join(_TOKEN.findall("".join(letter for letter in letters if not unicodedata.combining(letter))))


def field_of(kind: str, heading: str) -> str | None:
    """The field that a heading or key names. A unit in brackets must have been taken off."""
    return heading if heading in FIELDS[kind] else _field_index(kind).get(_gist(heading))


def heading_of(kind: str, field: str, lang: Lang) -> str:
    """The heading of a field, or of `given.NAME` or `claims.NAME`, without its unit."""
    group, dot, name = field.partition(".")
    return f"{key_label('figures', group)[lang]}: {name}" if dot else FIELDS[kind][field].title[lang]


def field_names(kind: str) -> Mapping[str, str]:
    """Every name of a field, as the vocabulary spells it, with the field that it names."""
    return {name: field for field, names in _field_names(kind).items() for name in names}


def figure_of(heading: str) -> str | None:
    """`given.NAME` or `claims.NAME` for a heading such as `given.md_x` or `Declarado: md_x`."""
    found = re.fullmatch(r"\s*(.+?)\s*[.:]\s*(\S.*?)\s*", heading[:_MAX_NAME])
    found = found or re.fullmatch(r"\s*([^\W_]+)[\s_]+(\w+)\s*", heading[:_MAX_NAME])
    group = found and key_of("figures", found[1])
    return f"{group}.{found[2]}" if found and group else None


def refusal_of(kind: str, heading: str) -> Refusal | None:
    """The reason for refusing a heading such as "carga total", which would be misread as a field."""
    for entry in model_data("headings")["refused"].get(kind, ()):
        if _gist(heading) in map(_gist, entry["names"]):
            return Refusal(say(f"model.{entry['why']}", name=heading), tuple(entry["instead"]))
    return None


def key_of(group: str, written: str) -> str | None:
    """A key of `sections`, `project`, `standards`, `prices`, `figures` (given, claims) or `point_load`."""
    return written if written in keys_of(group) else _key_index(group).get(_gist(written))


def keys_of(group: str) -> Mapping[str, list[str]]:
    """The keys of a group, each with its other names."""
    keys: Mapping[str, list[str]] = model_data("headings")["keys"][group]
    return keys


def key_label(group: str, key: str) -> Text:
    return Text(*keys_of(group)[key][:2])


def unknown_field(kinds: Iterable[str], written: str) -> Text:
    """Why a key is no field of these kinds of member, with the nearest name."""
    kinds = tuple(kinds)
    for kind in kinds:
        if refused := refusal_of(kind, written):
            return refused.cause
    for other in FIELDS:
        if field_of(other, written):
            return say(f"model.field_of_{other}", value=written)
    names = [*(name for kind in kinds for name in field_names(kind)), *keys_of("figures")]
    return suggesting(say("model.unknown_field", value=written), written, names)


def unknown_key(group: str, written: str) -> Text:
    """Why a key is none of a group's, with the nearest name."""
    cause = say("model.unknown_key", value=written, choices=", ".join(keys_of(group)))
    return suggesting(cause, written, [name for key, names in keys_of(group).items() for name in (key, *names)])


def word_label(field: str | Field, word: str) -> Text:
    """How a choice is shown to people. A flag's words are `yes` and `no`."""
    return Text(*_words(_as_field(field).words)[word][:2])


def known_word(field: str | Field, written: str) -> str | None:
    """The word that a text stands for, if any."""
    group = _as_field(field).words
    return written if written in _words(group) else _word_index(group).get(_gist(written, " "))


def word_of(field: str | Field, written: str) -> str:
    """The word that a text stands for. What could be several words, or none, is refused."""
    field = _as_field(field)
    word = known_word(field, written)
    if word is not None:
        return word
    doubt = doubt_about(field, written)
    if doubt is not None:
        raise BadValueError(doubt)
    if len(field.choices) > _MAX_LISTED:
        cause = say("model.unknown_word_of_many", value=written, choices=", ".join(field.choices))
    else:
        cause = say("model.unknown_word", value=written, choices=_listed(field, field.choices))
    raise BadValueError(suggesting(cause, written, word_names(field)))


def word_names(field: Field) -> list[str]:
    return [name for word in field.choices for name in (word, *_words(field.words)[word])]


def doubt_about(field: Field, written: str) -> Text | None:
    """Why a text that is no word of this field cannot be settled: it is several words, or a table's case."""
    for entry in model_data("words")["several"].get(field.words, ()):
        if _gist(written) in map(_gist, entry["names"]):
            return say("model.several_words", value=written, choices=_listed(field, entry["could_be"]))
    cases = "|".join(model_data("words")["table_cases"])
    if field.words in ("type", "support") and re.fullmatch(rf"({cases})?\d[a-c]?", _gist(written)):
        return say("model.table_case", value=written)
    return None


def means_none(written: str) -> bool:
    return fold(written) in _folded("none")


def is_placeholder(written: str) -> bool:
    """Whether a text is a dash, "n/a" or the like, which could mean either none or unknown."""
    return fold(written) in _folded("placeholders") or not written.strip("-–—−_?.*/ ")


def suggesting(cause: Text, written: str, names: Iterable[str]) -> Text:
    """The cause, followed by the name that a misspelt one most resembles, whatever its case and accents."""
    spellings = {fold(name): name for name in reversed(list(names))}
    guess = nearest(fold(written), spellings)
    return cause if guess is None else Text.join(" ", [cause, say("files.did_you_mean", word=spellings[guess])])


@lru_cache(maxsize=4096)
def _gist(text: str, glue: str = "") -> str:
    """What counts in a name. Values keep a space for glue, or the classes "I/II" would read as III."""
    words = fold(text).split()
    spelt_out = _abbreviations()
    return glue.join(filter(None, (spelt_out.get(word, word) for word in words))) or glue.join(words)


@cache
def _abbreviations() -> dict[str, str]:
    data = model_data("headings")
    spelt_out = {fold(short): word for word, shorts in data["abbreviations"].items() for short in shorts}
    return spelt_out | dict.fromkeys(data["joining"], "")


def _index(names: Mapping[str, Iterable[str]], glue: str = "") -> dict[str, str]:
    """Each meaning under the gist of its names, and under those names run together ("ArmInfX")."""
    return {
        spelling: meaning
        for meaning, others in names.items()
        for name in (meaning, *others)
        for spelling in (_gist(name, glue), fold(name).replace(" ", ""))
    }


def _field_names(kind: str) -> dict[str, list[str]]:
    others = model_data("headings")["fields"]
    return {
        name: [
            name,
            field.title.pt,
            field.title.en,
            *others["any"].get(name, ()),
            *others.get(kind, {}).get(name, ()),
            *field.names,
        ]
        for name, field in FIELDS[kind].items()
    }


@cache
def _field_index(kind: str) -> dict[str, str]:
    # A field's own name wins over another's synonym.
    return _index(_field_names(kind)) | _index(dict.fromkeys(FIELDS[kind], ()))


@cache
def _key_index(group: str) -> dict[str, str]:
    return _index(keys_of(group))


@cache
def _word_index(group: str) -> dict[str, str]:
    return _index(_words(group), " ")


@cache
def _folded(name: str) -> frozenset[str]:
    return frozenset(map(fold, model_data("words")[name]))


def _words(group: str) -> Mapping[str, list[str]]:
    words: Mapping[str, list[str]] = model_data("words")["words"][group]
    return words


def _as_field(field: str | Field) -> Field:
    return field if isinstance(field, Field) else next(FIELDS[kind][field] for kind in FIELDS if field in FIELDS[kind])


def _listed(field: Field, words: Iterable[str]) -> Text:
    labels = [(word, word_label(field, word)) for word in words]
    return Text.join(
        ", ", (Text(label.pt if label.pt == word else f"{label.pt} ({word})", word) for word, label in labels)
    )
