"""One design under each pair of editions that was ever in force, and what lies behind each difference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ..engine.verdicts import Verdict
from ..language.ruleset import RuleSet
from ..model.design import Design
from ..results.records import Check, Member
from ..results.result import DesignResult
from ..results.steps import CheckWorking, Trial
from ..results.workings import Step
from .designs import Options, review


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
    differences, always_failing = [], []
    for members in zip(*(result.members for result in results), strict=True):
        checks = [{check.label: check for check in member.checks} for member in members]
        for label, check in {label: check for column in checks for label, check in column.items()}.items():
            verdicts = tuple(_verdict(column.get(label)) for column in checks)
            if set(verdicts) == {"fail"}:
                always_failing.append((members[0].label, checks[periods.index(own)][label]))
            elif len(set(map(_outcome, verdicts))) > 1:
                turns = tuple(_turns(members, [column.get(label) for column in checks], verdicts))
                differences.append(Difference(members[0].label, check, verdicts, turns))
    return EditionComparison(tuple(results), periods.index(own), tuple(differences), tuple(always_failing))


def _periods(rules: RuleSet) -> list[Mapping[str, int]]:
    start = max(standard.editions[0] for standard in rules.standards.values())
    years = sorted({year for standard in rules.standards.values() for year in standard.editions if year >= start})
    return [{key: max(y for y in own.editions if y <= year) for key, own in rules.standards.items()} for year in years]


def _verdict(check: Check | None) -> Verdict:
    return check.verdict if check else "not_applicable"


def _outcome(verdict: Verdict) -> Verdict:
    """A new rule that the design meets changes nothing for an auditor."""
    return "pass" if verdict == "not_applicable" else verdict


def _turns(members: Sequence[Member], checks: Sequence[Check | None], verdicts: Sequence[Verdict]) -> Iterator[Turn]:
    for old, new in pairwise(range(len(members))):
        if _outcome(verdicts[old]) != _outcome(verdicts[new]) and (check := checks[new] or checks[old]):
            before, after = (_trials(members[i].workings.check(check.rule, check.at)) for i in (old, new))
            # Only a condition that turns is a cause; others may change and still hold.
            held = {(trial.test, trial.holds) for trial in before} & {(trial.test, trial.holds) for trial in after}
            read = [
                members[i].workings.parts(*(trial.test for trial in trials if (trial.test, trial.holds) not in held))
                for i, trials in ((old, before), (new, after))
            ]
            yield Turn(
                new, check.clause or check.source, checks[old], checks[new], tuple(dict.fromkeys(_partings(*read)))
            )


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
