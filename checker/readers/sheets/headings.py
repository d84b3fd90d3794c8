"""What one heading means: a field with its unit, a misspelling of one, or nothing known."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from ...base.errors import BadValueError
from ...language.units import Unit
from ...model.cells.numbers import loose_unit
from ...model.fields import FIELDS, model_data
from ...model.vocabulary import field_names, field_of, figure_of, fold
from .kinds import SPANNING, is_plan_field
from .words import holds_one_of, starts_with_one_of, words_of

_MAX_LENGTH = 150
_BRACKETS = re.compile(r"(.*?)\s*[(\[{]([^()\[\]{}]*)[)\]}][\s*:]*")
_BEFORE_UNIT = re.compile(r"[\s_,/]+")
_UNIT_LEAD = re.compile(r"^(?:em|in) ")
_VOLUME = loose_unit("m³").dimension
PERMANENT_LOAD = {"slab": "finishes", "beam": "dead"}
DASHES = "-–—"
_PARTS = ("diameter", "spacing", "count", "legs")
AXES = ("x", "y")
_COORDINATE = re.compile(r"(.*\b)?([xy]) ?(.*)")
_MINUS = re.compile(r"[-–—−]\s*[)\]}]?\s*$")
_DIAMETER_SIGN = re.compile(r"[φøØ⌀∅Φϕ]")
_EACH = re.compile(r"\bc ?/|@", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Heading:
    """`name` is `text` without its unit. `field` may also be `given.NAME` or `claims.NAME`.

    A column may hold one `part` of some bars or of a point. `group` is the heading above, and `doubt` the text
    that says why a heading is not the field that it starts with.
    """

    text: str
    name: str
    field: str | None = None
    unit: str | None = None
    part: str | None = None
    group: str = ""
    doubt: str | None = None


@lru_cache(maxsize=4096)
def read_heading(kind: str, written: str) -> Heading:
    text = " ".join(written[:_MAX_LENGTH].split())
    name, unit = split_unit(text)
    if not text or is_remark(text):
        return Heading(text, name)
    if field := field_of(kind, name) or _figure(name):
        if unit and _measures_something_else(kind, field, unit):
            return Heading(text, name, None, unit)
        if type_of(kind, field) == "bars" and _MINUS.search(name) and not _leaves_bars_alone(field, "-"):
            return Heading(text, name, None, unit, doubt="sheets.qualified_bars")
        return Heading(text, name, field, unit if takes_unit(kind, field) else None)
    if found := _part_of_bars(kind, name) or _part_of_point(kind, name):
        return Heading(text, name, found[0], unit, found[1])
    for bare, rest in _splits(name):
        field = field_of(kind, bare)
        if field and type_of(kind, field) == "bars" and not unit_of(rest) and not _leaves_bars_alone(field, rest):
            doubt = None if holds_one_of("required", rest) else "sheets.qualified_bars"
            return Heading(text, name, None, unit, doubt=doubt)
        if field and _measures_something_else(kind, field, rest):
            return Heading(text, bare, None, rest)
        # What follows a number's name can only be its unit. If it is none, saying so beats ignoring it.
        if field and (FIELDS[kind][field].type == "number" or unit_of(rest)) and rest.strip(DASHES):
            return Heading(text, bare, field, rest if takes_unit(kind, field) else None)
        if field or (field := _figure(bare)):
            return Heading(text, bare, field, unit or (rest if unit_of(rest) else None))
    return Heading(text, name, None, unit)


def split_unit(text: str) -> tuple[str, str | None]:
    """A name, and the unit in brackets after it."""
    found = _BRACKETS.fullmatch(unicodedata.normalize("NFKC", text[:_MAX_LENGTH]))
    unit = found and _UNIT_LEAD.sub("", found[2].strip())
    return (found[1], unit) if found and unit and unit_of(unit) else (text, None)


def unit_of(written: str) -> Unit | None:
    """The unit that a text is, with or without brackets."""
    try:
        unit = loose_unit(unbracketed(written)[:_MAX_LENGTH])
    except BadValueError:
        return None
    return unit if unit.label else None


def unbracketed(text: str) -> str:
    return text.strip("()[]{}（） ")


def type_of(kind: str, field: str | None) -> str | None:
    """The type of a field; a given or claimed quantity is a number."""
    return field and (FIELDS[kind][field].type if field in FIELDS[kind] else "number")


def takes_unit(kind: str, field: str) -> bool:
    return type_of(kind, field) in (
        "number",
        "bars",
        "points",
        "load",
        "position",
        "outline",
        "outlines",
        "column_size",
    )


def is_remark(text: str) -> bool:
    return text.startswith("#") or starts_with_one_of("remarks", text)


def count_headings(cells: Sequence[str], kinds: Sequence[str] = SPANNING) -> int:
    """How many fields a row names, for the kind of member that it suits best."""
    return max(len({read_heading(kind, cell).field for cell in set(cells[:200])} - {None}) for kind in kinds)


def part_named(name: str) -> str | None:
    """The part of some bars that a word or a sign stands for."""
    word = " ".join(_bar_words(name))
    return next((part for part in _PARTS if word in words_of(part)), None)


def near_miss(kind: str, heading: Heading, present: Collection[str], in_plan: bool = False) -> str | None:
    """The field that an unknown heading was probably meant for.

    Ignoring it could let a default stand in for what the sheet says, so the test is looser for a field with no column.
    """
    if is_remark(heading.text):
        return None
    words, unit = fold(heading.name), unit_of(heading.unit or "")
    letters = words.replace(" ", "")
    ranked = []
    for known, field in _spellings(kind, in_plan):
        entry, absent = FIELDS[kind][field], field not in present
        if unit and entry.type != "bars" and unit.dimension != entry.unit.dimension:
            continue
        if slips := slips_between(letters, known.replace(" ", ""), lenient=absent):
            ranked.append((slips, not absent, field))
        elif absent and len(known) >= 6 and entry.type in ("number", "bars") and f" {known} " in f" {words} ":
            ranked.append((2 + len(words) - len(known), False, field))
    return min(ranked)[2] if ranked else None


def slips_between(written: str, known: str, lenient: bool = True) -> int:
    """How many slips of the hand turn one word into the other; 0 if too many to be slips."""
    shorter = min(len(written), len(known))
    if shorter < (4 if lenient else 5):
        return int(lenient and shorter == 3 and written != known and sorted(written) == sorted(known))
    allowed = 2 if lenient and shorter >= 9 else 1
    return next((slips for slips in range(1, allowed + 1) if _within(written, known, slips)), 0)


def _within(first: str, second: str, slips: int) -> bool:
    """Whether so many letters changed, dropped, added or swapped are enough."""
    if first == second or not slips or abs(len(first) - len(second)) > slips:
        return first == second
    same = next((at for at, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), None)
    if same is None:
        return True
    first, second = first[same:], second[same:]
    rests = [(first[1:], second[1:]), (first[1:], second), (first, second[1:])]
    if first[:2] == second[1::-1]:
        rests.append((first[2:], second[2:]))
    return any(_within(a, b, slips - 1) for a, b in rests)


def _bar_words(name: str) -> list[str]:
    return fold(_EACH.sub(" cada ", _DIAMETER_SIGN.sub(" φ ", name))).split()


def _part_of_bars(kind: str, name: str) -> tuple[str, str] | None:
    """The field and the part that "φ x" or "Estribos: espaçamento" names."""
    words = _bar_words(name)
    parts = {word: part for word in words if (part := part_named(word))}
    if len(set(parts.values())) != 1 or _MINUS.search(name):
        return None
    rest = " ".join(word for word in words if word not in parts).replace(" -", "-")
    fields = (field_of(kind, written) for written in (rest, f"armadura {rest}"))
    field = next((field for field in fields if field and type_of(kind, field) == "bars"), None)
    return (field, next(iter(parts.values()))) if field and rest else None


def _part_of_point(kind: str, name: str) -> tuple[str, str] | None:
    """The field and the axis that "X", "Y1" or "Início x" names."""
    if not (found := _COORDINATE.fullmatch(fold(name))):
        return None
    rest = f"{found[1] or ''}{found[3]}".strip()
    field = next((field for field in ("start", "end") if rest in words_of(f"{field}_point")), None)
    field = field or ("at" if not rest or rest in words_of("at_point") else None)
    return (field, found[2]) if field in FIELDS[kind] and field else None


def _leaves_bars_alone(field: str, qualifier: str) -> bool:
    """Such as "(adotada)" does, but "(-)" on bottom bars and "(necessária)" do not."""
    face = words_of("top_bars" if field.startswith("top") else "bottom_bars")
    words = ["-"] if qualifier.strip() in (*DASHES, "−") else _bar_words(qualifier)
    return all(word in face or word in words_of("plain_bars") or word == "cada" or word.isdigit() for word in words)


def _figure(name: str) -> str | None:
    """A heading such as "Dado: md_x" names a given quantity, but "Dados gerais" does not."""
    return None if starts_with_one_of("plain_groups", name) and ":" not in name and "." not in name else figure_of(name)


def _measures_something_else(kind: str, field: str, written: str) -> bool:
    """Under a field's name, "Concreto (m³)" is a volume and "Contrapiso (kN/m²)" is a load."""
    unit = unit_of(written)
    if unit is None or field not in FIELDS[kind] or type_of(kind, field) == "text":
        return False
    return unit.dimension == _VOLUME or not takes_unit(kind, field)


def _splits(name: str) -> Iterator[tuple[str, str]]:
    """Ways to part a name from a remark in brackets, or from a unit without them, as in `h_cm`."""
    if found := _BRACKETS.fullmatch(unicodedata.normalize("NFKC", name)):
        yield found[1], found[2].strip()
    for gap in list(_BEFORE_UNIT.finditer(name))[-3:]:
        if unit_of(rest := name[gap.end() :].replace("_", "/")):
            yield name[: gap.start()], rest


@cache
def _spellings(kind: str, in_plan: bool) -> list[tuple[str, str]]:
    """Of slabs and beams, only the main fields: a sheet may well have other uses for words near the rest."""
    main = model_data(f"fields/{kind}")[kind] if kind in SPANNING else FIELDS[kind]
    return [
        (fold(name), field)
        for name, field in field_names(kind).items()
        if field in main or (in_plan and is_plan_field(kind, field))
    ]
