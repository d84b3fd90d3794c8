"""Required against provided steel, as a table for each kind of member."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...base.text import Lang, numbers_apart
from ...model.fields import KINDS
from ...results.records import Member
from ..phrases import escaped, phrase, symbol_html
from ..steel import OTHER_PLACES, Steel, steel_of
from .anchors import Anchors, Mention


class SteelTable(NamedTuple):
    kind: str
    headings: list[Markup]
    rows: list[tuple[Mention, Markup]]


def steel_tables(members: Sequence[Member], anchors: Anchors, lang: Lang) -> list[SteelTable]:
    """Without the places at which no member needs steel, and the columns over which none is needed."""
    tables = []
    for kind in KINDS:
        own = [member for member in members if member.kind == kind]
        steel = [steel_of(member.workings) for member in own]
        used = [index for index, column in enumerate(zip(*steel, strict=True)) if any(at.required for at in column)]
        headings = [_heading(own[0], steel[0][index], lang) for index in used]
        rows = [
            (
                Mention(member.label, anchors.members.get(member.label)),
                Markup("".join(_cell(at[i], lang) for i in used)),
            )
            for member, at in zip(own, steel, strict=True)
            if kind != "column" or any(place.required for place in at)
        ]
        if used:
            tables.append(SteelTable(kind, headings, rows))
    return tables


def _heading(member: Member, steel: Steel, lang: Lang) -> Markup:
    title, _, unit = member.workings.heading(steel.name)
    place = title.partition(" (")[2].removesuffix(")") or steel.place
    if steel.place in OTHER_PLACES:
        place = phrase(f"steel_{steel.place}", lang)
    name = symbol_html("a_sw" if steel.is_stirrup else "A_s")
    return Markup(phrase("steel_heading", lang, name, escaped(place), escaped(unit)))


def _cell(steel: Steel, lang: Lang) -> str:
    if not steel.required:
        return "<td>–"
    required, provided = (_area(area, lang) for area in (steel.required, steel.provided or 0))
    if steel.is_short:
        if required == provided:
            required, provided = numbers_apart(steel.required, steel.provided or 0, lang)
        return f"<td class=warn>{required} &gt; {provided}"
    return f"<td>{required} / {'?' if steel.provided is None else provided}"


def _area(area: float, lang: Lang) -> str:
    return f"{area:.2f}".replace(".", "," if lang == "pt" else ".")
