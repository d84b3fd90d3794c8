"""Keys and values that stand side by side in a row, and what a key means."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...base.text import Text, say
from ...model.fields import FIELDS
from ...model.vocabulary import fold, key_label, key_of, keys_of, refusal_of
from .grid import Grid
from .headings import is_remark, near_miss, read_heading, slips_between, split_unit, unbracketed, unit_of
from .kinds import SPANNING
from .words import is_one_of

SECTIONS = ("project", "standards", "defaults", "prices")
PRICE_UNITS = {"concrete": "m³", "formwork": "m²", "steel": "kg"}
_MAX_KEY = 150
_LAST_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]\s*$")


@dataclass(frozen=True)
class Entry:
    """A key as written, its value (blank for a caption) and any unit beside it. `column` is the value's."""

    row: int
    column: int
    key: str
    value: str
    unit: str | None = None


class Meaning(NamedTuple):
    section: str
    key: str
    unit: str | None = None


def entries_of(grid: Grid, row: int) -> Iterator[Entry]:
    """A row's key and value, then any other known key that stands beside them with its own."""
    cells = [(column, cell.strip()) for column, cell in enumerate(grid.rows[row]) if cell.strip() not in ("", "=", ":")]
    if len(cells) > 1 and is_one_of("keys", cells[0][1]) and any(is_one_of("values", text) for _, text in cells):
        return
    while cells:
        (column, key), *cells = cells
        unit = None
        # Revision "M" is no unit.
        if cells and unit_of(cells[0][1]) and not key_of("project", key):
            unit, cells = unbracketed(cells[0][1]), cells[1:]
        if not cells or _holds_its_value(key, cells[0][1]) or (key.endswith(":") and cells[0][1].endswith(":")):
            key, _, value = key.replace("=", ":").partition(":")
            yield Entry(row, column, key.strip()[:_MAX_KEY], value.strip())
            continue
        (column, value), *cells = cells
        if cells and unit_of(cells[0][1]):
            unit, cells = unbracketed(cells[0][1]), cells[1:]
        yield Entry(row, column, key[:_MAX_KEY], value, unit)
        if len(cells) < 2 or not meaning_of(cells[0][1][:_MAX_KEY]):
            return


def _holds_its_value(key: str, following: str) -> bool:
    """As "Obra: Aurora" does before "Paredes: 4", whereas "Padrões: fck" stands before its value."""
    name, _, value = key.replace("=", ":").partition(":")
    prefixed = key_of("sections", name) in SECTIONS and meaning_of(key[:_MAX_KEY]) is not None
    return bool(value.strip()) and not prefixed and (":" in following or "=" in following or bool(meaning_of(name)))


def meaning_of(written: str, section: str | None = None, kinds: tuple[str, ...] = SPANNING) -> Meaning | None:
    """The section at hand settles a key such as "Concreto", which is both a price and a class."""
    prefix, *rest = re.split(r"[.:]", written, maxsplit=1)
    if rest and rest[0].strip() and key_of("sections", prefix) in SECTIONS:
        written, section = rest[0].strip(), key_of("sections", prefix)
    for candidate in sorted(SECTIONS, key=lambda candidate: candidate != section):
        if candidate == "defaults":
            for heading in (read_heading(kind, written) for kind in kinds):
                if heading.field:
                    return Meaning(candidate, heading.field, heading.unit)
        elif key := key_of(candidate, _LAST_BRACKETS.sub("", written) if candidate == "prices" else written):
            return Meaning(candidate, key)
    return None


def doubt_about(key: str) -> Text | None:
    """Why an unknown key cannot just be ignored."""
    if is_remark(key):
        return None
    letters = fold(key).replace(" ", "")
    for section in ("standards", "prices"):
        for known, names in keys_of(section).items():
            spellings = [fold(name).replace(" ", "") for name in names]
            if any(slips_between(letters, name) or (name.isdigit() and name in letters) for name in spellings):
                return say("sheets.near_miss", heading=key, known=key_label(section, known))
    if key_of("sections", key) == "standards":
        return say("sheets.near_miss", heading=key, known=key_label("standards", next(iter(keys_of("standards")))))
    for kind in SPANNING:
        if refusal := refusal_of(kind, split_unit(key)[0]):
            return refusal.cause
        if field := near_miss(kind, read_heading(kind, key), ()):
            return say("sheets.near_miss", heading=key, known=FIELDS[kind][field].title)
    return None
