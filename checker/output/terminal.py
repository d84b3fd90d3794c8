"""The summary of a run, failures first and one screen long."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from ..base.text import Lang, say, some
from ..engine.verdicts import VERDICTS, Verdict
from ..language.ruleset import check_label
from ..results.figures import with_unit
from ..results.records import Check, Claim, Member
from ..results.result import DesignResult, Result
from .wording import basis_text, field_text, finding_text, missing_text, title_text, verdict_text, waiver_text

SCREEN = 40
"""Lines, of which the heading and the totals take a few."""
_WHOLE_UP_TO = 1000
_WORST_MEMBERS = 5
_TALLIES = 8
_OTHER_LINES = 4


def summary(result: Result, everything: bool = False) -> Iterator[str]:
    lang = result.lang
    if len(result.designs) == 1 or everything:
        for design in result.designs:
            yield from _design(design, everything)
    else:
        yield from _designs(result.designs, lang)
    unused = [f"! {waiver_text(waiver, lang)}" for waiver in result.waivers if waiver.status != "applied"]
    yield from _clipped(unused, None if everything else _OTHER_LINES, lang)
    if files := {problem.file for problem in result.errors}:
        yield "! " + say("terminal.unchecked", count=len(files))[lang]
    yield say("terminal.verdict", verdict=_loud(result.verdict, lang), counts=counts_text(result.counts, lang))[lang]


def counts_text(counts: Mapping[Verdict, int], lang: Lang) -> str:
    worst_first = sorted(counts, key=VERDICTS.index, reverse=True)
    return ", ".join(f"{verdict_text(verdict, lang)}: {counts[verdict]}" for verdict in worst_first)


def _designs(designs: Sequence[DesignResult], lang: Lang) -> Iterator[str]:
    """Each design's line and notices, and its worst findings as far as the screen allows."""
    room = max(0, SCREEN // len(designs) - 3)
    lines = []
    for design in sorted(designs, key=lambda design: -VERDICTS.index(design.verdict)):
        lines.append(f"{_loud(design.verdict, lang)}  {design.file}  ({counts_text(design.counts, lang)})")
        lines += [f"  ! {notice.text}" for notice in design.notices]
        if room and design.verdict != "pass":
            lines += [f"  {line}" for line in _findings(_shown(design, False), room, lang)]
    yield from _clipped(lines, SCREEN, lang)


def _design(design: DesignResult, everything: bool) -> Iterator[str]:
    lang, members = design.lang, _shown(design, everything)
    names = ", ".join(design.standard_names[key] for key in design.standards)
    head = [" – ".join(filter(None, [design.project.get("name"), design.file, names]))]
    head += _clipped([f"! {notice.text}" for notice in design.notices], None if everything else 2 * _OTHER_LINES, lang)
    tail = list(_tallies(design)) if len(members) < len(design.members) else []
    origins = [_origin(m, claim, lang) for m in members for claim in m.claims if claim.status == "origin"]
    tail += _clipped(origins, None if everything else _OTHER_LINES + 2, lang)
    if design.claim_counts:
        counts = ", ".join(f"{verdict_text(status, lang)}: {n}" for status, n in design.claim_counts.items())
        tail.append(say("terminal.claims", counts=counts)[lang])
    if wanted := _wanted(members, lang):
        tail.append(say("terminal.ask", fields=some(wanted, _TALLIES, "; "))[lang])
    if design.verdict == "fail" and not design.suggested:
        tail.append(say("terminal.not_suggested")[lang])
    room = None if everything else max(SCREEN - len(head) - len(tail) - _OTHER_LINES - 3, 6)
    body = [*_findings(members, room, lang), *tail]
    yield from (*head, "", *body, *[""][: len(body)])


def _wanted(members: Sequence[Member], lang: Lang) -> list[str]:
    """Each missing field with the members that lack it, the most needed first."""
    owners: dict[str, list[str]] = {}
    for member in members:
        for name in sorted({name for check in member.checks for name in check.missing if "." not in name}):
            owners.setdefault(field_text(name, member.kind, lang), []).append(member.label)
    by_need = sorted(owners.items(), key=lambda entry: -len(entry[1]))
    return [f"{field}: {some(ids, _OTHER_LINES)}" for field, ids in by_need]


def _shown(design: DesignResult, everything: bool) -> list[Member]:
    whole = everything or len(design.members) <= _WHOLE_UP_TO
    return design.members.worst(len(design.members) if whole else _WORST_MEMBERS)


def _findings(members: Sequence[Member], room: int | None, lang: Lang) -> Iterator[str]:
    """A member's undetermined checks take one entry between them."""
    entries: list[tuple[tuple[int, bool, float], list[str]]] = []
    for member in members:
        undetermined = [check for check in member.checks if check.verdict == "undetermined"]
        if undetermined:
            advisory = all(check.advisory for check in undetermined)
            rank = VERDICTS.index("warn" if advisory else "undetermined")
            entries.append(((-rank, advisory, 0), [_undetermined(member, undetermined, lang)]))
        for check in member.checks:
            if check.verdict in ("fail", "warn", "waived"):
                order = -VERDICTS.index(check.verdict), check.advisory, -(check.utilisation or float("inf"))
                entries.append((order, list(_finding(member, check, lang))))
    used = 0
    for position, (_, lines) in enumerate(sorted(entries, key=lambda entry: entry[0])):
        if room is not None and position and used + len(lines) >= room:
            yield say("terminal.more", count=len(entries) - position)[lang]
            return
        used += len(lines)
        yield from lines


def _finding(member: Member, check: Check, lang: Lang) -> Iterator[str]:
    basis = basis_text(check)
    heading = f"{_loud(check.verdict, lang)}  {member.label}  {check.label}"
    yield f"{heading}  {title_text(check)}" + (f" [{basis}]" if basis else "")
    if found := finding_text(check, lang):
        yield f"    {found}"
    if check.waiver:
        yield f"    {waiver_text(check.waiver, lang)}"
    if check.suggestions:
        yield (
            "    "
            + say("terminal.mend", changes=say("terminal.or")[lang].join(s.text for s in check.suggestions))[lang]
        )
    elif check.suggestions is not None:
        yield "    " + say("terminal.no_mend")[lang]


def _undetermined(member: Member, checks: Sequence[Check], lang: Lang) -> str:
    missing = dict.fromkeys(name for check in checks for name in check.missing)
    causes = [missing_text(missing, member.kind, lang)] if missing else []
    causes += dict.fromkeys(check.reason for check in checks if check.reason)
    which = checks[0].label if len(checks) == 1 else say("terminal.checks", count=len(checks))[lang]
    return f"{_loud('undetermined', lang)}  {member.label}  {which}  {' '.join(causes)}"


def _origin(member: Member, claim: Claim, lang: Lang) -> str:
    claimed, computed = (with_unit(value, claim.unit, lang) for value in (claim.claimed, claim.computed))
    parts = [say("terminal.origin", member=member.label, name=claim.name, claimed=claimed, computed=computed)]
    if claim.spoiled:
        parts.append(say("terminal.spoils", names=", ".join(claim.spoiled)))
    if claim.changes:
        labels = (check_label(change.rule, change.at) for change in claim.changes)
        parts.append(say("terminal.changes", names=", ".join(dict.fromkeys(labels))))
    return " ".join(part[lang] for part in parts)


def _tallies(design: DesignResult) -> Iterator[str]:
    """For a design too large to list: the rules that most often do not pass."""
    lang = design.lang
    troubled = [tally for tally in design.tallies if set(tally.counts) != {"pass"}]
    troubled.sort(key=lambda tally: [-tally.counts.get(verdict, 0) for verdict in reversed(VERDICTS)])
    if troubled:
        yield say("terminal.by_rule", count=_WORST_MEMBERS)[lang]
    for tally in islice(troubled, _TALLIES):
        yield f"  {tally.rule}  {counts_text(tally.counts, lang)}"


def _clipped(lines: Sequence[str], room: int | None, lang: Lang) -> list[str]:
    if room is None or len(lines) <= room:
        return list(lines)
    return [*lines[: room - 1], say("terminal.more", count=len(lines) - room + 1)[lang]]


def _loud(verdict: Verdict, lang: Lang) -> str:
    return verdict_text(verdict, lang).upper()
