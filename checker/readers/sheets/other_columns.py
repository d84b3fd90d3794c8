"""A column that is no field: it is refused, or keeps the design from passing, or is just named as ignored."""

import re
from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

from ...base.text import Text, say
from ...model.fields import FIELDS
from ...model.vocabulary import fold, refusal_of
from .headings import PERMANENT_LOAD, Heading, is_remark, near_miss, unit_of
from .telltales import holds_bars, holds_data, is_load_unit, names_load_unit
from .words import holds_one_of, is_one_of

_SELF_WEIGHT = re.compile(r"\b(?:peso proprio|p proprio|p ?p|g ?pp|g ?0|g ?1|self weight|own weight)\b")
_NOT_ZERO = re.compile(r"\s*[-+]?[0.,]*[1-9]")


class Objection(NamedTuple):
    kind: Literal["refused", "unused"]
    cause: Text


def objection_to(
    kind: str, heading: Heading, cells: Sequence[str], present: Collection[str], in_plan: bool
) -> Objection | None:
    """Why a column cannot simply be ignored. `present` are the fields that have a column."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell.strip()]
    if is_remark(heading.text):
        # "# Reações" and "Obs.: reações" ask to be ignored. A bare "Obs." may hide a wall.
        found = is_one_of("remarks", heading.text.strip()) and heading.text[0] != "#" and _first_data(distinct)
        return Objection("unused", say("sheets.unused_text", text=found)) if found else None
    if heading.doubt:
        return Objection("unused", say(heading.doubt, heading=heading.text)) if distinct else None
    if refusal := refusal_of(kind, heading.name):
        return None if set(present).issuperset(refusal.instead) else Objection("refused", refusal.cause)
    if kind in PERMANENT_LOAD and (_SELF_WEIGHT.search(fold(heading.name)) or _is_total_load(heading)):
        return _with_self_weight(kind, heading, present) if distinct else None
    if holds_one_of("required", heading.name) and not _is_load(heading):
        return None
    if heading.text and (field := near_miss(kind, heading, present, in_plan)):
        return Objection("refused", say("sheets.near_miss", heading=heading.text, known=FIELDS[kind][field].title))
    if _is_load(heading) and any(map(_NOT_ZERO.match, distinct)):
        total = FIELDS[kind][PERMANENT_LOAD[kind]].title if kind in PERMANENT_LOAD else say("sheets.the_loads")
        return Objection("unused", say("sheets.other_load", heading=heading.text, total=total))
    if not holds_one_of("results", heading.text) and (found := _first_data(distinct)):
        return Objection("unused", say("sheets.unused_bars" if holds_bars(found) else "sheets.unused_text", text=found))
    return None


def _first_data(cells: Sequence[str]) -> str | None:
    worded = (cell for cell in cells if not cell.replace(",", "").replace(".", "").isdigit())
    return next((cell.strip()[:60] for cell in worded if holds_data(cell)), None)


def _is_load(heading: Heading) -> bool:
    """By its unit or, where it has none, by its words."""
    if unit := unit_of(heading.unit or ""):
        by_weight = fold(heading.unit or "") in ("kg", "t") and not holds_one_of("loads", heading.name)
        return is_load_unit(unit) and not by_weight and not holds_one_of("results", heading.name)
    return names_load_unit(f"{heading.group} {heading.text}") or holds_one_of("loads", heading.name)


def _is_total_load(heading: Heading) -> bool:
    return holds_one_of("totals", heading.name) and _is_load(heading) and not holds_one_of("added_loads", heading.name)


def _with_self_weight(kind: str, heading: Heading, present: Collection[str]) -> Objection | None:
    """Self-weight is computed. A sum that holds it is never a field, and is harmless beside its parts."""
    rest = _SELF_WEIGHT.sub("", fold(heading.name))
    field = PERMANENT_LOAD[kind]
    cause = say("sheets.with_self_weight", heading=heading.text)
    if field not in present and ("+" in rest or holds_one_of("loads", rest) or holds_one_of("totals", rest)):
        return Objection("unused", cause)
    return Objection("unused", cause) if holds_one_of("added_loads", rest) and "walls" not in present else None
