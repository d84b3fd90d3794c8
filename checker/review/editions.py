"""One design under each pair of editions that was ever in force, and what lies behind each difference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.verdicts import FAIL, NOT_APPLICABLE, PASS, VERDICTS, Verdict
from ..language.ruleset import RuleSet
from ..model.design import Design
from ..results.records import Check
from ..results.result import DesignResult
from ..results.steps import CheckWorking, Trial
from ..results.workings import Step
from ..run.check_records import CheckKey, CheckRecords
from .designs import Options, review
from .judged_design import judged_of
from .reviewed_batch import ReviewedBatch


@dataclass(frozen=True)
class Turn:
    """A verdict changes on reaching `column`. `figures` are the steps, before and after, where the editions part."""

    column: int
    clause: str | None
    before: Check | None
    after: Check | None
    figures: tuple[tuple[Step, Step], ...]


@dataclass(frozen=True)
class Difference:
    member: str
    check: Check
    verdicts: tuple[Verdict, ...]
    turns: tuple[Turn, ...]


@dataclass(frozen=True)
class EditionComparison:
    """`results` runs from the oldest editions to the current ones; `own` is the column of the design's."""

    results: tuple[DesignResult, ...]
    own: int
    differences: tuple[Difference, ...]
    always_failing: tuple[tuple[str, Check], ...]


def compare_editions(design: Design, options: Options) -> EditionComparison:
    own = {**options.rules.latest, **design.standards, **options.editions}
    periods = _periods(options.rules)
    if own not in periods:
        periods = sorted([*periods, own], key=lambda editions: list(editions.values()))
    results = [review([design], replace(options, editions=each, suggest=False)).designs[0] for each in periods]
    differences: list[Difference] = []
    always_failing: list[tuple[str, Check]] = []
    for batches in zip(*(judged_of(result).batches() for result in results), strict=True):
        columns = [_Column(reviewed) for reviewed in batches]
        for kind in design.checked:
            table = np.array([reviewed.verdicts[kind].T for reviewed in batches])
            # A new rule that the design meets changes nothing for an auditor.
            outcomes = np.where(table == NOT_APPLICABLE, PASS, table)
            for row, line in np.argwhere((outcomes != outcomes[0]).any(axis=0)).tolist():
                turning = np.flatnonzero(np.diff(outcomes[:, row, line])).tolist()
                differences.append(_difference(columns, (kind, row, line), turning))
            for row, line in np.argwhere((table == FAIL).all(axis=0)).tolist():
                check = columns[periods.index(own)].check(kind, row, line)
                always_failing += [(batches[0].trace.of(kind, row).label, check)] if check else []
    return EditionComparison(tuple(results), periods.index(own), tuple(differences), tuple(always_failing))


class _Column:
    """A batch under one pair of editions. Only the checks that are asked for are recorded."""

    def __init__(self, reviewed: ReviewedBatch) -> None:
        self.trace, self.verdicts, self._judgements = reviewed.trace, reviewed.verdicts, reviewed.batch.judgements
        self._records = CheckRecords(reviewed.trace, reviewed.batch.terms.tolerance)

    def check(self, kind: str, row: int, line: int) -> Check | None:
        judgement = self._judgements[kind].get(line)
        return next(self._records.checks(judgement, [self.trace.of(kind, row)]))[0] if judgement else None


def _periods(rules: RuleSet) -> list[Mapping[str, int]]:
    start = max(standard.editions[0] for standard in rules.standards.values())
    years = sorted({year for standard in rules.standards.values() for year in standard.editions if year >= start})
    return [{key: max(y for y in own.editions if y <= year) for key, own in rules.standards.items()} for year in years]


def _difference(columns: Sequence[_Column], key: CheckKey, turning: Sequence[int]) -> Difference:
    """`turning` holds the columns after which the verdict changes."""
    kind, row, line = key
    turns = tuple(_turn(columns, key, old + 1) for old in turning)
    check = turns[-1].after or turns[-1].before
    assert check
    verdicts = tuple(VERDICTS[column.verdicts[kind][line, row]] for column in columns)
    return Difference(columns[0].trace.of(kind, row).label, check, verdicts, turns)


def _turn(columns: Sequence[_Column], key: CheckKey, new: int) -> Turn:
    pair = columns[new - 1 : new + 1]
    before, after = (column.check(*key) for column in pair)
    check = after or before
    assert check
    members = [column.trace.of(*key[:2]) for column in pair]
    trials = [_trials(member.check(check.rule, check.at)) for member in members]
    # Only a condition that turns is a cause; others may change and still hold.
    held = set.intersection(*({(trial.test, trial.holds) for trial in own} for own in trials))
    read = [
        member.parts(*(trial.test for trial in own if (trial.test, trial.holds) not in held))
        for member, own in zip(members, trials, strict=True)
    ]
    return Turn(new, check.clause or check.source, before, after, tuple(dict.fromkeys(_partings(*read))))


def _trials(working: CheckWorking) -> list[Trial]:
    return [*working.trials, *(trial for route in working.routes for trial in route.trials)]


def _partings(before: Sequence[Step], after: Sequence[Step]) -> Iterator[tuple[Step, Step]]:
    """The lowest steps whose values differ."""
    earlier = {(step.owner.kind, step.owner.label, step.name): step for step in before}
    for new in after:
        old = earlier.get((new.owner.kind, new.owner.label, new.name))
        if old and old.value != new.value:
            same_formula = old.formula == new.formula
            lower = list(_partings(old.owner.parts(old.formula), new.owner.parts(new.formula))) if same_formula else []
            yield from lower or [(old, new)]
