"""The overview of utilisations: members against groups of rules, and each rule against its members."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...base.text import Lang
from ...engine.verdicts import VERDICTS, Verdict, worst
from ...results.records import Member
from ...results.result import DesignResult, RuleTally
from ..findings import Entry
from ..phrases import GLYPHS, basis_of, escaped
from ..wording import utilisation_text
from .anchors import Anchors

_CHECKS_OF_A_RULE = 120


@dataclass(frozen=True)
class MemberRow:
    """`name` is the row's own anchor, and `anchor` that of the member's workings."""

    member: Member
    name: str
    anchor: str | None
    cells: Markup


@dataclass(frozen=True)
class RuleRow:
    """`checks` holds the worst of each member listed; `others` counts the members left out."""

    tally: RuleTally
    verdict: Verdict
    bases: list[str]
    note: str | None
    checks: Markup
    others: int


def groups_used(design: DesignResult, checks: Sequence[Entry]) -> dict[str, str]:
    used = dict.fromkeys(entry.check.group for entry in checks)
    return {group: design.groups.get(group, group) for group in (*design.groups, *used) if group in used}


def member_rows(
    members: Sequence[Member], checks: Sequence[Entry], groups: Sequence[str], anchors: Anchors, lang: Lang
) -> list[MemberRow]:
    governing = {(entry.member.label, entry.check.group): entry for entry in sorted(checks, key=_severity)}
    rows = []
    for number, member in enumerate(members, 1):
        entries = (governing.get((member.label, group)) for group in groups)
        cells = "".join(
            f"<td{_state(entry)}>{_linked(entry, '', anchors, lang)}" if entry else "<td>–" for entry in entries
        )
        rows.append(MemberRow(member, f"r{number}", anchors.members.get(member.label), Markup(cells)))
    return rows


def rule_rows(
    design: DesignResult, checks: Sequence[Entry], floors: Sequence[str | None], anchors: Anchors
) -> list[RuleRow]:
    by_rule: dict[str, dict[str, Entry]] = {}
    for entry in sorted(checks, key=_severity, reverse=True):
        by_rule.setdefault(entry.check.rule, {}).setdefault(entry.member.label, entry)
    lang, rows = design.lang, []
    for tally in design.tallies:
        entries = list(by_rule.get(tally.rule, {}).values())
        items = "".join(
            f"<li{_state(entry)}{f' data-floor={floors.index(entry.member.floor)}' if floors else ''}>"
            + _linked(entry, f"{escaped(entry.member.label)} ", anchors, lang)
            for entry in entries[:_CHECKS_OF_A_RULE]
        )
        bases = list(dict.fromkeys(basis_of(entry.check, lang) for entry in entries))
        note = entries[0].member.workings.check(tally.rule, entries[0].check.at).note if entries else None
        others = max(0, len(entries) - _CHECKS_OF_A_RULE)
        rows.append(RuleRow(tally, worst(tally.counts), bases, note, Markup(items), others))
    return sorted(rows, key=lambda row: -VERDICTS.index(row.verdict))


def _severity(entry: Entry) -> tuple[int, float]:
    return VERDICTS.index(entry.check.verdict), entry.check.utilisation or 0


def _state(entry: Entry) -> str:
    return "" if entry.check.verdict == "pass" else f" class={entry.check.verdict}"


def _linked(entry: Entry, prefix: str, anchors: Anchors, lang: Lang) -> str:
    """A passing check is its utilisation alone; any other has its verdict's sign too."""
    check = entry.check
    figure = "" if check.utilisation is None else utilisation_text(check.utilisation, lang)
    text = prefix + (figure if figure and check.verdict == "pass" else f"{GLYPHS[check.verdict]} {figure}".strip())
    anchor = anchors.of_check(check)
    return f"<a href=#{anchor}>{text}</a>" if anchor else text
