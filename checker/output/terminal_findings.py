"""The findings of a design as lines of the terminal, with like ones together."""

from collections.abc import Callable, Hashable, Iterator, Sequence

from ..base.text import Lang, say, some
from ..engine.verdicts import VERDICTS, Verdict
from ..results.records import Member
from .findings import Finding, findings_of, mend_text
from .open_checks import OpenChecks, by_kind, open_checks_of
from .wording import basis_text, finding_text, title_text, utilisation_text, verdict_text, waiver_text

_NAMED = 6


def finding_lines(members: Sequence[Member], room: int | None, lang: Lang) -> Iterator[str]:
    """Findings that read the same take one entry. Where they still overflow the `room`, so do those of one rule."""
    findings, opened = findings_of(members), open_checks_of(members)
    named = len(members) + len(findings) if room is None else _NAMED
    entries = _entries(_grouped(findings, lambda finding: tuple(_details(finding, lang))), opened, named, lang)
    if room is not None and sum(map(len, entries)) > room:
        entries = _entries(_grouped(findings, lambda _: None), opened, named, lang)
    if room is not None and sum(map(len, entries)) > room:
        entries = _entries(_grouped(findings, lambda _: None), by_kind(opened), named, lang)
    used = 0
    for position, lines in enumerate(entries):
        if room is not None and position and used + len(lines) > room - (position < len(entries) - 1):
            yield say("terminal.more", count=len(entries) - position)[lang]
            return
        used += len(lines)
        yield from lines


def loud(verdict: Verdict, lang: Lang) -> str:
    return verdict_text(verdict, lang).upper()


def members_text(members: Sequence[Member], named: int, lang: Lang) -> str:
    """Such as `74 members (L1, L2, …)`."""
    names = some([member.label for member in members], named)
    return names if len(members) <= named else say("terminal.members", count=len(members), names=names)[lang]


def _grouped(findings: Sequence[Finding], key: Callable[[Finding], Hashable]) -> list[list[Finding]]:
    groups: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.check.rule, finding.verdict, key(finding)), []).append(finding)
    return list(groups.values())


def _entries(groups: Sequence[list[Finding]], opened: Sequence[OpenChecks], named: int, lang: Lang) -> list[list[str]]:
    ranked = [((like[0].verdict, like[0].check.advisory), list(_like(like, named, lang))) for like in groups]
    for group in opened:
        ranked.append((("warn" if group.advisory else "undetermined", group.advisory), [_open(group, named, lang)]))
    ranked.sort(key=lambda entry: (-VERDICTS.index(entry[0][0]), entry[0][1]))
    return [lines for _, lines in ranked]


def _like(findings: Sequence[Finding], named: int, lang: Lang) -> Iterator[str]:
    """The worst in full, and the others by name."""
    worst, *others = findings
    check, basis = worst.check, basis_text(worst.check)
    heading = f"{loud(check.verdict, lang)}  {worst.member.label}  {check.label}"
    yield f"{heading}  {title_text(check)}" + (f" [{basis}]" if basis else "")
    yield from (f"    {line}" for line in _details(worst, lang))
    if sides := [f"{member.label} {side.label}" for member, side in worst.entries[1:]]:
        yield "    " + say("terminal.same_joint", sides=", ".join(sides))[lang]
    if others:
        names = some([_briefly(finding, lang) for finding in others], named)
        yield "    " + say("terminal.likewise", count=len(others), names=names)[lang]


def _details(finding: Finding, lang: Lang) -> Iterator[str]:
    check = finding.check
    waiver = waiver_text(check.waiver, lang) if check.waiver else None
    return filter(None, [finding_text(check, lang), waiver, mend_text(finding.entries, lang)])


def _briefly(finding: Finding, lang: Lang) -> str:
    where = " | ".join(f"{member.label}@{check.at}" if check.at else member.label for member, check in finding.entries)
    used = finding.check.utilisation
    return where if used is None else f"{where} ({utilisation_text(used, lang)})"


def _open(group: OpenChecks, named: int, lang: Lang) -> str:
    labels = {check.label for check in group.checks}
    which = labels.pop() if len(labels) == 1 else say("terminal.checks", count=len(group.checks))[lang]
    return f"{loud('undetermined', lang)}  {members_text(group.members, named, lang)}  {which}  {group.causes(lang)}"
