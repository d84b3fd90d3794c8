"""Checks that do not pass, as findings: what is wrong on both sides of one joint is one finding."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..base.text import Lang, say
from ..engine.verdicts import VERDICTS, Verdict
from ..results.records import Check, Member

FINDINGS: tuple[Verdict, ...] = ("fail", "warn", "waived")
_OWN_TO_EACH_SIDE = "shear"
"""The group of rules that each side of a joint meets by itself. The others judge the bars that cross it."""

_Side = tuple[str, str, str | None]
"""A member's kind and label, and one of its edges or ends."""


class Entry(NamedTuple):
    member: Member
    check: Check


@dataclass(frozen=True)
class Finding:
    """One fault. `entries` holds a check for each side of a joint, the worst first; elsewhere, one check."""

    entries: tuple[Entry, ...]

    @property
    def member(self) -> Member:
        return self.entries[0].member

    @property
    def check(self) -> Check:
        return self.entries[0].check

    @property
    def verdict(self) -> Verdict:
        return self.check.verdict


def findings_of(members: Sequence[Member]) -> list[Finding]:
    """The checks that fail, warn or are waived, the worst first."""
    entries = [Entry(member, check) for member in members for check in member.checks if check.verdict in FINDINGS]
    pending = {_key(entry, _side(entry)): entry for entry in sorted(entries, key=_order)}
    findings = []
    for key in list(pending):
        if key in pending:
            sides = [pending.pop(key)]
            for entry in sides:
                sides += filter(None, (pending.pop(_key(entry, side), None) for side in _facing(entry)))
            findings.append(Finding(tuple(sides)))
    return findings


def mend_text(entries: Sequence[Entry], lang: Lang) -> str | None:
    """What would make a finding pass. At a joint, a change to one side alone may leave the other failing."""
    if (offered := entries[0].check.suggestions) is None:
        return None
    changes = [change.text for change in offered if change.shared_with or len(entries) == 1]
    if not changes and len(entries) > 1:
        own = [(member.id, check.suggestions[0].text) for member, check in entries if check.suggestions]
        each = (say("terminal.change_in", change=change, member=name)[lang] for name, change in own)
        changes = [say("terminal.and")[lang].join(each)] if len(own) == len(entries) else []
    text = say("terminal.mend", changes=say("terminal.or")[lang].join(changes)) if changes else say("terminal.no_mend")
    return text[lang]


def _order(entry: Entry) -> tuple[int, bool, float, float, int]:
    """Of two sides that are as bad, the one with more ways to mend it is the cause, as a balcony is."""
    check = entry.check
    utilisation = math.inf if check.utilisation is None else check.utilisation
    excess = (check.demand or 0) if check.utilisation is None else 0  # Against a limit of zero.
    rank = -VERDICTS.index(check.verdict)
    return rank, check.advisory, -round(utilisation, 6), -excess, -len(check.suggestions or ())


def _side(entry: Entry) -> _Side:
    return entry.member.kind, entry.member.label, entry.check.at


def _key(entry: Entry, side: _Side) -> tuple[str, Verdict, _Side]:
    return entry.check.rule, entry.check.verdict, side


def _facing(entry: Entry) -> Iterator[_Side]:
    member, check = entry
    # Each waiver has a reason of its own to show.
    if check.group != _OWN_TO_EACH_SIDE and check.verdict != "waived":
        for link in (f"edge_{check.at}", f"end_{check.at}"):
            yield from ((other.kind, other.label, place) for other, place in member.workings.linked(link))
