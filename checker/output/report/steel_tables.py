"""Required against provided steel, as a table for each kind of member."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...base.text import Lang, numbers_apart
from ...results.records import Member
from ..phrases import escaped, phrase, symbol_html
from ..steel import Steel, steel_of
from .anchors import Anchors, Mention


class SteelTable(NamedTuple):
    kind: str
    headings: list[Markup]
    rows: list[tuple[Mention, Markup]]


def steel_tables(members: Sequence[Member], anchors: Anchors, lang: Lang) -> list[SteelTable]:
    """Without the places at which no member needs steel."""
    tables = []
    for kind in dict.fromkeys(member.kind for member in members):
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
        ]
        if used:
            tables.append(SteelTable(kind, headings, rows))
    return tables


def _heading(member: Member, steel: Steel, lang: Lang) -> Markup:
    title, _, unit = member.workings.heading(steel.name)
    place = title.partition(" (")[2].removesuffix(")") or steel.place
    name = symbol_html("a_sw" if steel.is_stirrup else "A_s")
    return Markup(phrase("steel_heading", lang, name, escaped(place), escaped(unit)))


def _cell(steel: Steel, lang: Lang) -> str:
    if not steel.required:
        return "<td>–"
    required, provided = numbers_apart(steel.required, steel.provided or 0, lang)
    if steel.is_short:
        return f"<td class=warn>{required} &gt; {provided}"
    return f"<td>{required} / {'?' if steel.provided is None else provided}"
