"""Decides which of a reviewer's waivers hold."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import PurePath

from ..base.text import Lang, Text, date_text, numbers_apart, say
from ..engine.judgement import Judgement
from ..engine.verdicts import FAIL
from ..language.ruleset import RuleSet
from ..model.design import Design
from ..results.records import Waiver, WaiverStatus

# Utilisations are shown to two decimals, and a reviewer accepts the one shown.
_ROUNDING = 0.005


@dataclass
class Entry:
    """A waiver during a run: the member that it names, once found, and what has become of it so far."""

    waiver: Waiver
    design: Design | None = None
    kind: str = ""
    row: int = -1

    def settle(self, status: WaiverStatus, note: Text | None, lang: Lang) -> None:
        self.waiver = replace(self.waiver, status=status, note=note[lang] if note else None)


def place_waivers(
    waivers: Sequence[Waiver], designs: Sequence[Design], rules: RuleSet, today: date, lang: Lang
) -> list[Entry]:
    """Each waiver with the one member of the run that it names."""
    wanted = {waiver.member for waiver in waivers}
    named: dict[str, list[tuple[Design, str, int]]] = {}
    for design in designs if waivers else ():
        for kind, group in design.members.items():
            for row in (row for row, name in enumerate(group.ids) if name in wanted):
                named.setdefault(group.ids[row], []).append((design, kind, row))
    entries = []
    for waiver in waivers:
        found = [
            (design, kind, row)
            for design, kind, row in named.get(waiver.member, ())
            if any(rule.id == waiver.rule for rule in rules.rules[kind])
            and waiver.floor in (None, design.members[kind].floors[row])
            and _names(waiver.design, design.file)
        ]
        entries.append(entry := Entry(waiver, *found[0]) if len(found) == 1 else Entry(waiver))
        if len(found) > 1:
            entry.settle("ambiguous", say("waivers.ambiguous"), lang)
        elif waiver.expires and date.fromisoformat(waiver.expires) < today:
            entry.settle("expired", say("waivers.expired", date=date_text(waiver.expires)), lang)
        else:
            entry.settle("unused", say("waivers.not_failing" if found else "waivers.no_member"), lang)
    return entries


def weigh_waiver(entry: Entry, judgement: Judgement, row: int, lang: Lang) -> Waiver | None:
    """The waiver as it stands for one check; None where it is about another, or the check does not fail."""
    waiver, rule = entry.waiver, judgement.rule
    if rule.id != waiver.rule or waiver.at not in (None, rule.at) or judgement.verdict[row] != FAIL:
        return None
    if waiver.status == "expired":
        return waiver
    found, accepted = float(judgement.outcome.utilisation[row]), waiver.utilisation
    if math.isnan(found) if accepted is None else found <= _allowed(accepted):
        entry.settle("applied", None, lang)
        return entry.waiver
    shown = numbers_apart(math.inf if math.isnan(found) else found, accepted or 0, lang)
    note = say("waivers.no_utilisation" if accepted is None else "waivers.exceeded", found=shown[0], accepted=shown[1])
    if waiver.status != "applied":
        entry.settle("exceeded", note, lang)
    return replace(waiver, status="exceeded", note=note[lang])


def _allowed(accepted: float) -> float:
    """A figure with more than two decimals is meant exactly."""
    return accepted + _ROUNDING if math.isclose(accepted, round(accepted, 2)) else accepted * (1 + 1e-9)


def _names(wanted: str | None, file: str) -> bool:
    parts = PurePath((wanted or "").replace("\\", "/")).parts
    return not parts or PurePath(file).parts[-len(parts) :] == parts
