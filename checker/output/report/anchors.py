"""Where in the page each member and check is, for links to them."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...base.text import Lang
from ...results.records import Check, Member
from ..findings import Entry
from ..phrases import escaped, phrase


class Mention(NamedTuple):
    """A member, or one of its checks. `anchor` is None where the member is not shown in full."""

    text: str
    anchor: str | None


class Anchors:
    """`members` holds, by label, those of the members that are shown in full."""

    def __init__(self, detailed: Sequence[Member]) -> None:
        self.members = {member.label: f"m{number}" for number, member in enumerate(detailed, 1)}
        self._checks = {
            id(check): f"c{number}.{position}"
            for number, member in enumerate(detailed, 1)
            for position, check in enumerate(member.checks, 1)
        }

    def of_check(self, check: Check) -> str | None:
        return self._checks.get(id(check))

    def mention(self, entry: Entry) -> Mention:
        member, check = entry
        return Mention(f"{member.label} ({check.place})" if check.place else member.label, self.of_check(check))

    def link(self, entry: Entry) -> str:
        text, anchor = self.mention(entry)
        return f"<a href=#{anchor}>{escaped(text)}</a>" if anchor else escaped(text)


def listing(groups: Sequence[Sequence[Mention]], most: int, floors: Collection[str | None], lang: Lang) -> Markup:
    """The first few groups, each a member or the sides of a joint. A floor is named once for a run of its members."""
    told, last = [], ""
    for group in groups[:most]:
        sides = []
        for text, anchor in group:
            floor = max((f"{floor}/" for floor in floors if text.startswith(f"{floor}/")), key=len, default="")
            name, last = escaped(text.removeprefix(last) if floor == last else text), floor
            sides.append(f"<a href=#{anchor}>{name}</a>" if anchor else name)
        told.append(f" {phrase('terminal.logic_and', lang)} ".join(sides))
    others = f" {phrase('and_others', lang, len(groups) - most)}" if len(groups) > most else ""
    return Markup(", ".join(told) + others)
