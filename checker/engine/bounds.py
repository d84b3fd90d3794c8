"""Decides a rule that lacks data where it holds, or fails, under every alternative that the rule files suppose."""

from collections.abc import Sequence
from dataclasses import fields, replace
from functools import cached_property
from itertools import product

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..language.ruleset import Rule, Supposition
from .evaluation import Evaluation
from .judgement import NO_ROUTE, NO_TRIAL, Bounded, Judgement, Outcome, Trial, judge
from .variants import Part, concerned, suppose
from .verdicts import FAIL, NOT_APPLICABLE, UNDETERMINED, WARN

Choice = tuple[tuple[int, int], ...]
"""Positions of suppositions, each with that of one of its alternatives."""


class Bounds:
    def __init__(self, evaluation: Evaluation, tolerance: float) -> None:
        self._evaluation, self._tolerance = evaluation, tolerance
        self._suppositions = evaluation.rules.suppositions
        self._variants: dict[Choice, Evaluation] = {}

    def narrow(self, judgement: Judgement) -> Judgement:
        rule, open_rows = judgement.rule, judgement.verdict == UNDETERMINED
        if not open_rows.any() or not any(rule.id in one.passes | one.fails for one in self._suppositions):
            return judgement
        to_pass, to_fail = (self._choices(rule, passing, open_rows) for passing in (True, False))
        if not to_pass and not to_fail:
            return judgement
        rows, choices = self._part.rows[rule.kind], list(dict.fromkeys([*to_pass, *to_fail]))
        trials = [self._trial(rule, choice) for choice in choices]
        governing = np.full((2, len(open_rows)), NO_TRIAL)
        chosen = np.full(len(open_rows), NO_TRIAL)
        for side, listed in enumerate((to_pass, to_fail)):
            if listed:
                places = np.array([choices.index(choice) for choice in listed])
                worst, decided = _governing([trials[place].judgement for place in places], passing=side == 0)
                governing[side, rows] = np.where(open_rows[rows], places[worst], NO_TRIAL)
                chosen[rows] = np.where(decided & (chosen[rows] == NO_TRIAL), governing[side, rows], chosen[rows])
        return _merged(judgement, Bounded(tuple(trials), rows, chosen, governing[0], governing[1]))

    @cached_property
    def _concerned(self) -> list[dict[str, Mask]]:
        return [concerned(self._evaluation, supposition) for supposition in self._suppositions]

    @cached_property
    def _part(self) -> Part:
        kinds = self._evaluation.members
        return Part(self._evaluation, {kind: np.any([one[kind] for one in self._concerned], axis=0) for kind in kinds})

    def _choices(self, rule: Rule, passing: bool, open_rows: Mask) -> list[Choice]:
        """Every combination of the alternatives that may decide the rule, and can change it."""
        able = [
            [(index, place) for place in range(len(one.alternatives))]
            for index, one in enumerate(self._suppositions)
            if rule.id in (one.passes if passing else one.fails) and self._reaches(index, one, rule)
        ]
        return list(product(*able)) if able and open_rows[self._part.rows[rule.kind]].any() else []

    def _reaches(self, index: int, supposition: Supposition, rule: Rule) -> bool:
        kinds = {kind for kind, mask in self._concerned[index].items() if mask.any()}
        changed = frozenset(key for key in supposition.keys if key[0] in kinds)
        return not self._evaluation.rules.reach(changed).isdisjoint(rule.reads)

    def _variant(self, choice: Choice) -> Evaluation:
        if not choice:
            return self._part
        if choice not in self._variants:
            supposition = self._suppositions[choice[-1][0]]
            parent, alternative = self._variant(choice[:-1]), supposition.alternatives[choice[-1][1]]
            self._variants[choice] = suppose(parent, supposition, alternative)
        return self._variants[choice]

    def _trial(self, rule: Rule, choice: Choice) -> Trial:
        evaluation = self._variant(choice)
        return Trial(evaluation, judge(evaluation, rule, self._tolerance) or _unconcerned(rule, evaluation))


def _governing(judgements: Sequence[Judgement], passing: bool) -> tuple[Ints, Mask]:
    """The worst trial of a pass or the best of a failure, and whether all the trials agree on it."""
    verdicts = np.array([one.verdict for one in judgements])
    routes = np.array([one.route for one in judgements])
    utilisations: Floats = np.array([one.outcome.utilisation for one in judgements])
    broken = (verdicts == FAIL) | ((verdicts == WARN) & (routes == NO_ROUTE))
    if not passing:
        return np.nan_to_num(utilisations, nan=np.inf).argmin(axis=0), broken.all(axis=0)
    holds = ~broken & (verdicts != UNDETERMINED)
    severity = verdicts + np.nan_to_num(utilisations / (1 + utilisations))
    return severity.argmax(axis=0), holds.all(axis=0) & (verdicts != NOT_APPLICABLE).any(axis=0)


def _merged(judgement: Judgement, bounded: Bounded) -> Judgement:
    """With the figures of the governing trial, wherever one decides."""
    verdict, route = judgement.verdict.copy(), judgement.route.copy()
    outcome = {field.name: np.array(getattr(judgement.outcome, field.name)) for field in fields(Outcome)}
    for place, trial in enumerate(bounded.trials):
        inside = np.flatnonzero(bounded.chosen[bounded.rows] == place)
        rows = bounded.rows[inside]
        verdict[rows], route[rows] = trial.judgement.verdict[inside], trial.judgement.route[inside]
        for name, column in outcome.items():
            column[rows] = getattr(trial.judgement.outcome, name)[inside]
    return replace(judgement, verdict=verdict, route=route, outcome=Outcome(**outcome), bounded=bounded)


def _unconcerned(rule: Rule, evaluation: Evaluation) -> Judgement:
    size = len(evaluation.members[rule.kind])
    unknown, first = np.full(size, np.nan), np.zeros(size, np.intp)
    outcome = Outcome(np.zeros(size), np.ones(size), first, unknown, unknown, unknown)
    return Judgement(rule, np.full(size, NOT_APPLICABLE, np.int8), outcome, np.full(size, NO_ROUTE))
