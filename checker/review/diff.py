"""What a resubmission changed, mended and broke."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.text import Lang
from ..engine.verdicts import FAIL, NOT_APPLICABLE, PASS, VERDICTS, Verdict
from ..language.ruleset import Rule, check_label
from ..model.design import Members
from ..results.figures import figure
from ..results.result import DesignResult
from ..results.workings import label_of
from .input_changes import Identity, InputChange, identities, input_changes
from .judged_design import JudgedDesign, judged_of

SORTS = ("broken", "obscured", "mended", "still_failing", "determined")


class MemberState(NamedTuple):
    """A load or a bearing wall has no verdict."""

    label: str
    verdict: Verdict | None


class CheckState(NamedTuple):
    label: str
    title: str
    place: str | None
    verdict: Verdict
    utilisation: float | None


@dataclass(frozen=True)
class CheckChange:
    """None where the rule does not apply."""

    member: str
    old: CheckState | None
    new: CheckState | None


@dataclass(frozen=True)
class Diff:
    """A failure that has become undetermined is `obscured`. An undetermined check that now passes is `determined`."""

    old: DesignResult
    new: DesignResult
    added: tuple[MemberState, ...]
    removed: tuple[MemberState, ...]
    inputs: tuple[InputChange, ...]
    mended: tuple[CheckChange, ...]
    broken: tuple[CheckChange, ...]
    obscured: tuple[CheckChange, ...]
    determined: tuple[CheckChange, ...]
    still_failing: tuple[CheckChange, ...]


def compare(old: DesignResult, new: DesignResult) -> Diff:
    """Both were judged by the same rules."""
    before, after = judged_of(old), judged_of(new)
    sorts: dict[str, list[CheckChange]] = {sort: [] for sort in SORTS}
    for pair in zip(_checks(before, new.lang), _checks(after, new.lang), strict=True):
        for change in _check_changes(*pair):
            sorts[_sort_of(change)].append(change)
    earlier, later = _members(before), _members(after)
    return Diff(
        old,
        new,
        added=tuple(member for key, member in later.items() if key not in earlier),
        removed=tuple(member for key, member in earlier.items() if key not in later),
        inputs=tuple(input_changes(before.design, after.design, after.terms.rules, new.lang)),
        **{sort: tuple(changes) for sort, changes in sorts.items()},
    )


def _members(judged: JudgedDesign) -> Mapping[Identity, MemberState]:
    verdicts = dict(enumerate(VERDICTS[verdict] for verdict in judged.verdicts.tolist()))
    listed = enumerate(identities(judged.design))
    return {key: MemberState(label_of(key.id, key.floor), verdicts.get(number)) for number, key in listed}


class _Checks:
    """Of one kind of member in a design: a line for each rule, and a column for each member."""

    def __init__(self, group: Members, rules: Sequence[Rule], lang: Lang) -> None:
        self._rules, self._lang = rules, lang
        self.columns = {name: column for column, name in enumerate(zip(group.ids, group.floors, strict=True))}
        self.verdicts = np.zeros((len(rules), len(group)), np.int8)
        self.utilisations = np.full(self.verdicts.shape, np.nan)

    def state(self, line: int, name: tuple[str, str | None]) -> CheckState | None:
        rule, cell = self._rules[line], (line, self.columns[name])
        if self.verdicts[cell] == NOT_APPLICABLE:
            return None
        verdict, place = VERDICTS[self.verdicts[cell]], rule.place[self._lang] if rule.place else None
        utilisation = None if verdict == "undetermined" else figure(float(self.utilisations[cell]))
        return CheckState(check_label(rule.id, rule.at), rule.title[self._lang], place, verdict, utilisation)


def _checks(judged: JudgedDesign, lang: Lang) -> list[_Checks]:
    found = {kind: _Checks(own, judged.terms.rules.rules[kind], lang) for kind, own in judged.design.checked.items()}
    for reviewed in judged.batches():
        for kind, checks in found.items():
            checks.verdicts[:, reviewed.rows[kind]] = reviewed.verdicts[kind]
            for line, judgement in reviewed.batch.judgements[kind].items():
                checks.utilisations[line, reviewed.rows[kind]] = judgement.outcome.utilisation
    return list(found.values())


def _check_changes(old: _Checks, new: _Checks) -> Iterator[CheckChange]:
    """The checks that fail, or whose verdict has changed. One that does not apply counts as passing."""
    shared = [name for name in new.columns if name in old.columns]
    tables = (side.verdicts[:, [side.columns[name] for name in shared]] for side in (old, new))
    before, after = (np.where(table == NOT_APPLICABLE, PASS, table) for table in tables)
    for position, line in np.argwhere(((before != after) | (after == FAIL)).T).tolist():
        name = shared[position]
        yield CheckChange(label_of(*name), old.state(line, name), new.state(line, name))


def _sort_of(change: CheckChange) -> str:
    old, new = (check.verdict if check else VERDICTS[PASS] for check in (change.old, change.new))
    if old == new:
        return "still_failing"
    if (old, new) == ("fail", "undetermined"):
        return "obscured"
    if (old, new) == ("undetermined", "pass"):
        return "determined"
    return "mended" if VERDICTS.index(new) < VERDICTS.index(old) else "broken"
