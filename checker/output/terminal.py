"""The summary of a run, failures first and one screen long."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from ..base.text import Lang, say, some
from ..engine.verdicts import VERDICTS, Verdict
from ..results.records import Member
from ..results.result import DesignResult, Result
from .claims import claim_line, noted_claims
from .open_checks import fields_wanted
from .terminal_findings import finding_lines, loud, members_text
from .wording import verdict_text, waiver_text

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
    passed_over = [f"! {say('terminal.passed_over', file=p.file, reason=p.reason)[lang]}" for p in result.passed_over]
    yield from _clipped(passed_over, None if everything else _OTHER_LINES, lang)
    if files := {problem.file for problem in result.errors}:
        yield "! " + say("terminal.unchecked", count=len(files))[lang]
    yield say("terminal.verdict", verdict=loud(result.verdict, lang), counts=counts_text(result.counts, lang))[lang]


def counts_text(counts: Mapping[Verdict, int], lang: Lang) -> str:
    worst_first = sorted(counts, key=VERDICTS.index, reverse=True)
    return ", ".join(f"{verdict_text(verdict, lang)}: {counts[verdict]}" for verdict in worst_first)


def _designs(designs: Sequence[DesignResult], lang: Lang) -> Iterator[str]:
    """Each design's line and notices, and its worst findings as far as the screen allows."""
    room = max(0, SCREEN // len(designs) - 3)
    lines = []
    for design in sorted(designs, key=lambda design: -VERDICTS.index(design.verdict)):
        lines.append(f"{loud(design.verdict, lang)}  {design.file}  ({counts_text(design.counts, lang)})")
        lines += [f"  {line}" for line in _notices(design, None)]
        if room and design.verdict != "pass":
            lines += [f"  {line}" for line in finding_lines(_shown(design, False), room, lang)]
    yield from _clipped(lines, SCREEN, lang)


def _design(design: DesignResult, everything: bool) -> Iterator[str]:
    lang, members = design.lang, _shown(design, everything)
    names = ", ".join(design.standard_names[key] for key in design.standards)
    head = [" – ".join(filter(None, [design.project.get("name"), design.file, names]))]
    head += _notices(design, None if everything else 2 * _OTHER_LINES)
    tail = list(_tallies(design)) if len(members) < len(design.members) else []
    noted = [claim_line(member, claim, lang) for member, claim in noted_claims(members)]
    tail += _clipped(noted, None if everything else _OTHER_LINES + 2, lang)
    if design.claim_counts:
        counts = ", ".join(f"{verdict_text(status, lang)}: {n}" for status, n in design.claim_counts.items())
        tail.append(say("terminal.claims", counts=counts)[lang])
    if wanted := _wanted(members, lang):
        tail.append(say("terminal.ask", fields=some(wanted, _TALLIES, "; "))[lang])
    if design.verdict == "fail" and not design.suggested:
        tail.append(say("terminal.not_suggested")[lang])
    room = None if everything else max(SCREEN - len(head) - len(tail) - _OTHER_LINES - 3, 6)
    body = [*finding_lines(members, room, lang), *tail]
    yield from (*head, "", *body, *[""][: len(body)])


def _notices(design: DesignResult, room: int | None) -> list[str]:
    """Input that was not used decides the verdict, and so is never left out."""
    unused = [f"! {notice.text}" for notice in design.notices if notice.kind == "unused"]
    others = [f"! {notice.text}" for notice in design.notices if notice.kind != "unused"]
    return [*unused, *_clipped(others, room, design.lang)]


def _wanted(members: Sequence[Member], lang: Lang) -> list[str]:
    return [
        f"{', '.join(fields)}: {members_text(owners, _OTHER_LINES, lang)}"
        for fields, owners in fields_wanted(members, lang)
    ]


def _shown(design: DesignResult, everything: bool) -> list[Member]:
    whole = everything or len(design.members) <= _WHOLE_UP_TO
    return design.members.worst(len(design.members) if whole else _WORST_MEMBERS)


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
