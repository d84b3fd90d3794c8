"""The cut lengths that bars need, beside those stated, as a table for each kind of member."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from ...results.records import Member
from ...results.workings import Workings
from ..phrases import escaped
from ..steel import figure_of
from .anchors import Anchors, Mention
from .steel_tables import SteelTable

_SECTIONS = {"slab": ("x", "y", "x1", "x2", "y1", "y2"), "beam": ("span", "1", "2"), "column": ("x", "y")}
_ROUNDING = 1e-6


def length_tables(members: Sequence[Member], anchors: Anchors) -> list[SteelTable]:
    """Without the places at which no member has bars."""
    tables = []
    for kind, sections in _SECTIONS.items():
        own = [member for member in members if member.kind == kind]
        cells = [[_cell(member.workings, section) for section in sections] for member in own]
        used = [index for index, column in enumerate(zip(*cells, strict=True)) if any(column)]
        headings = [_heading(own[0].workings, sections[index]) for index in used]
        rows = [
            (Mention(member.label, anchors.members.get(member.label)), Markup("".join(row[i] or "<td>–" for i in used)))
            for member, row in zip(own, cells, strict=True)
            if any(row)
        ]
        if rows:
            tables.append(SteelTable(kind, headings, rows))
    return tables


def _heading(member: Workings, section: str) -> Markup:
    return Markup(escaped(member.heading(f"cut_req_{section}")[0].partition(" (")[2].removesuffix(")")))


def _cell(member: Workings, section: str) -> str:
    if (needed := figure_of(member, f"cut_req_{section}")) is None:
        return ""
    anchorage, stated = figure_of(member, f"lb_{section}"), figure_of(member, f"cut_long_{section}")
    basic = "" if anchorage is None else f" <small>({math.ceil(anchorage - _ROUNDING)})</small>"
    shown = math.ceil(needed - _ROUNDING)
    if stated is None:
        return f"<td>{shown}{basic}"
    if stated < needed - _ROUNDING:
        return f"<td class=warn>{shown} &gt; {math.floor(stated + _ROUNDING)}{basic}"
    return f"<td>{shown} / {math.ceil(stated - _ROUNDING)}{basic}"
