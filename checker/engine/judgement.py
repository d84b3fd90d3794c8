"""Judges one rule for all the members of an evaluation."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats, Ints, Mask
from ..language.ruleset import Analysis, Condition, Route, Rule
from ..language.syntax import ORDERINGS, Apply, Expression
from .evaluation import Evaluation
from .operators import at_most, both, either, finite, known_where
from .verdicts import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, WARN

NO_ROUTE = -1
WITHIN_TOLERANCE = -2
NO_TRIAL = -1


@dataclass(frozen=True)
class Outcome:
    """Conditions taken together. `governing` indexes the worst, whose demand and capacity are in base units."""

    concerns: Floats
    holds: Floats
    governing: Ints
    demand: Floats
    capacity: Floats
    utilisation: Floats


@dataclass(frozen=True)
class Judgement:
    """`route` indexes the route by which a member that warns holds, or is NO_ROUTE or WITHIN_TOLERANCE."""

    rule: Rule
    verdict: NDArray[np.int8]
    outcome: Outcome
    route: Ints
    bounded: "Bounded | None" = None
    excuses: Mapping[int, "Excuse"] = field(default_factory=dict)
    elastic: "Judgement | None" = None
    """What the verdicts were before the `excuses`, which are by row."""


@dataclass(frozen=True)
class Trial:
    """A rule judged with something supposed."""

    evaluation: Evaluation
    judgement: Judgement


@dataclass(frozen=True)
class Excuse:
    """Another analysis under which a failed check holds, unless some checks, each with its row, are still open."""

    analysis: Analysis
    trial: Trial | None
    open_checks: tuple[tuple[Trial, int], ...]


@dataclass(frozen=True)
class Bounded:
    """The trials hold the members of `rows`. The other columns index a trial for each member, or are NO_TRIAL.

    `chosen` decided the verdict. `worst` is among those that could pass it, and `best` among those that could fail it.
    """

    trials: tuple[Trial, ...]
    rows: Ints
    chosen: Ints
    worst: Ints
    best: Ints

    def trial_of(self, column: Ints, row: int) -> tuple[Trial, int] | None:
        """The trial that one of the columns names for a member, and its row there."""
        return None if column[row] == NO_TRIAL else (self.trials[column[row]], int(self.rows.searchsorted(row)))


class _Test(NamedTuple):
    """A condition that may concern some member. It is `met` where its `guard` does not hold."""

    position: int
    guard: Floats
    met: Floats


def judge(evaluation: Evaluation, rule: Rule, tolerance: float = 0.0) -> Judgement | None:
    """None where the rule concerns no member. `tolerance` is the share by which a utilisation may pass 1."""
    if not rule.basis.holds_in(evaluation.editions):
        return None
    applies = evaluation.column(rule.applies, rule.kind)
    if (applies == 0).all():
        return None
    outcome = weigh(evaluation, rule.conditions, rule.kind)
    applies = both(applies, outcome.concerns)
    broken = (applies == 1) & (outcome.holds == 0)
    route, rescued = np.full(len(applies), NO_ROUTE), np.zeros(len(applies))
    if broken.any():
        for index, other in enumerate(rule.routes):
            holds = route_holds(evaluation, other, rule.kind)
            route[broken & (holds == 1) & (rescued != 1)] = index
            rescued = either(rescued, holds)
        if tolerance:
            tolerated = _within(evaluation, rule, tolerance)
            route[broken & (tolerated == 1) & (rescued != 1)] = WITHIN_TOLERANCE
            rescued = either(rescued, tolerated)
    verdict = np.full(len(applies), UNDETERMINED, dtype=np.int8)
    verdict[applies == 0] = NOT_APPLICABLE
    verdict[(applies == 1) & (outcome.holds == 1)] = PASS
    verdict[broken & (rescued == 1)] = WARN
    verdict[broken & (rescued == 0)] = WARN if rule.advisory else FAIL
    return Judgement(rule, verdict, outcome, route)


def route_holds(evaluation: Evaluation, route: Route, kind: str) -> Floats:
    if not route.basis.holds_in(evaluation.editions):
        return np.zeros(len(evaluation.members[kind]))
    tests = list(_tested(evaluation, route.conditions, kind))
    concerns = reduce(either, (test.guard for test in tests), np.zeros(len(evaluation.members[kind])))
    return reduce(both, (test.met for test in tests), both(evaluation.column(route.when, kind), concerns))


def weigh(evaluation: Evaluation, conditions: Sequence[Condition], kind: str) -> Outcome:
    size = len(evaluation.members[kind])
    tests = list(_tested(evaluation, conditions, kind))
    governing, figures = np.zeros(size, dtype=np.intp), np.full((3, size), np.nan)
    if not tests:
        return Outcome(np.zeros(size), np.ones(size), governing, *figures)
    worst = np.full(size, -np.inf)
    for index, guard, met in tests:
        own = measure(evaluation, conditions[index], kind)
        governs: Mask = guard != 0
        if len(tests) > 1:
            severity = _severity(met, own[2])
            governs &= severity > worst
            np.copyto(worst, severity, where=governs)
        governing[governs] = index
        figures = own if governs.all() else np.where(governs, own, figures)
    concerns, holds = reduce(either, (test.guard for test in tests)), reduce(both, (test.met for test in tests))
    return Outcome(concerns, holds, governing, figures[0], figures[1], known_where(figures[2], holds))


def _tested(evaluation: Evaluation, conditions: Sequence[Condition], kind: str) -> Iterator[_Test]:
    for index, condition in in_force(evaluation, conditions):
        guard = evaluation.column(condition.when, kind)
        if condition.when is None:
            yield _Test(index, guard, evaluation.column(condition.test, kind))
        elif not (guard == 0).all():
            yield _Test(index, guard, either(1 - guard, evaluation.column(condition.test, kind)))


def in_force(evaluation: Evaluation, conditions: Sequence[Condition]) -> list[tuple[int, Condition]]:
    return [(index, part) for index, part in enumerate(conditions) if part.basis.holds_in(evaluation.editions)]


def sides(test: Expression) -> tuple[Expression, Expression] | None:
    """The demand and the capacity of a comparison: the side that must be the smaller, and the other."""
    if not isinstance(test, Apply) or test.operator not in ORDERINGS:
        return None
    left, right = test.arguments
    return (left, right) if test.operator.startswith("<") else (right, left)


def measure(evaluation: Evaluation, condition: Condition, kind: str) -> Floats:
    """Rows of demand, capacity and utilisation. A utilisation is above 1 exactly where the condition fails."""
    holds = evaluation.column(condition.test, kind)
    if (pair := sides(condition.test)) is None:
        return np.full((3, len(holds)), np.nan)
    demand, capacity = (evaluation.column(side, kind) for side in pair)
    with np.errstate(all="ignore"):
        ratio = np.where(capacity > 0, finite(demand / capacity), np.nan)
    return np.array([demand, capacity, np.where(holds == 1, np.clip(ratio, 0, 1), np.where(ratio > 1, ratio, np.nan))])


def _severity(met: Floats, utilisation: Floats) -> Floats:
    """Broken conditions rank above unknown ones, and those above met ones; within each, by utilisation."""
    measured = ~np.isnan(utilisation)
    broken, kept = np.where(measured, 1 + utilisation, np.inf), np.where(measured, utilisation, -1)
    return np.where(met == 0, broken, np.where(met == 1, kept, 2))


def _within(evaluation: Evaluation, rule: Rule, tolerance: float) -> Floats:
    def tolerated(condition: Condition) -> Floats:
        met = either(1 - evaluation.column(condition.when, rule.kind), evaluation.column(condition.test, rule.kind))
        utilisation = measure(evaluation, condition, rule.kind)[2]
        return either(met, np.nan_to_num(at_most(utilisation, np.array(1 + tolerance))))

    return reduce(both, (tolerated(condition) for _, condition in in_force(evaluation, rule.conditions)))
