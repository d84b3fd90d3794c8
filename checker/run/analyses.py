"""Other admitted analyses of a structure in plan, tried where its elastic model fails a check.

An analysis excuses a member only if it holds under it, with its neighbours and all that it gives its load to, and if
no member that loads it holds by the elastic model alone. Each structure takes the one analysis that excuses most.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, code_of
from ..engine.evaluation import Evaluation
from ..engine.judgement import Excuse, Judgement, Trial
from ..engine.variants import Variant
from ..engine.verdicts import FAIL, UNDETERMINED, WARN
from ..language.ruleset import Analysis
from ..model.design import Members
from ..model.fields import KINDS
from .load_paths import LoadPaths, Row

Judgements = Mapping[str, Mapping[int, Judgement]]
JudgeAgain = Callable[[Evaluation, tuple[str, ...]], Judgements]
"""Judges an evaluation by the rules of some groups."""


@dataclass(frozen=True)
class _Attempt:
    """For each failed member that the analysis may excuse, those among its dependants that lack data."""

    name: str
    evaluation: Evaluation
    judgements: Judgements
    lacking: Mapping[Row, tuple[Row, ...]]


def with_other_analyses(evaluation: Evaluation, judgements: Judgements, again: JudgeAgain) -> Judgements:
    members = evaluation.members
    if not len(members["structure"]):
        return judgements
    paths = LoadPaths(members)
    best: dict[int, tuple[tuple[int, int], _Attempt]] = {}
    for name, analysis in evaluation.rules.analyses.items():
        elastic = _holding(members, judgements, analysis)
        failed = [row for row in paths.structure_of if elastic[row[0]][row[1]] == 0]
        pending = [row for row in failed if not _settled(row, best.get(paths.structure_of[row]))]
        if not pending:
            break
        chosen = {(kind, "analysis"): np.full(len(members[kind]), code_of(name)) for kind in (*KINDS, "structure")}
        variant = Variant(evaluation, chosen)
        attempt = _attempt(name, analysis, variant, again(variant, analysis.groups), elastic, failed, paths)
        for structure in {paths.structure_of[row] for row in attempt.lacking}:
            own = [lacking for row, lacking in attempt.lacking.items() if paths.structure_of[row] == structure]
            score = own.count(()), len(own)
            if structure not in best or score > best[structure][0]:
                best[structure] = score, attempt
    taken = {row: best[at][1] for row, at in paths.structure_of.items() if at in best and row in best[at][1].lacking}
    return {
        kind: {index: _excused(judgement, index, taken, evaluation) for index, judgement in own.items()}
        for kind, own in judgements.items()
    }


def _settled(row: Row, best: tuple[object, _Attempt] | None) -> bool:
    return best is not None and best[1].lacking.get(row) == ()


def _attempt(
    name: str,
    analysis: Analysis,
    evaluation: Evaluation,
    judgements: Judgements,
    elastic: Mapping[str, Floats],
    failed: list[Row],
    paths: LoadPaths,
) -> _Attempt:
    holding = _holding(evaluation.members, judgements, analysis)
    admitted = {kind: evaluation.value((kind, "admitted")) for kind in KINDS}
    holds = {kind: np.where(admitted[kind] == 0, 0, holding[kind] * admitted[kind]) for kind in KINDS}
    holds = {kind: np.where(holding[kind] == 0, 0, holds[kind]) for kind in KINDS}
    lacking = {}
    for row in failed:
        # A member above that fails either way is a finding of its own, and takes nothing from this one.
        above = [(kind, at) for kind, at in paths.above(row) if elastic[kind][at] != 0 or holds[kind][at] != 0]
        needed = dict.fromkeys([row, *paths.beside(row), *paths.below(row), *above])
        if not any(holds[kind][at] == 0 for kind, at in needed):
            lacking[row] = tuple((kind, at) for kind, at in needed if np.isnan(holds[kind][at]))
    return _Attempt(name, evaluation, judgements, lacking)


def _holding(members: Mapping[str, Members], judgements: Judgements, analysis: Analysis) -> dict[str, Floats]:
    """Whether each member meets all the rules that the analysis answers for: 1, 0, or NaN."""
    holding = {}
    for kind in KINDS:
        verdicts = [own.verdict for own in judgements[kind].values() if _concerns(own, analysis)]
        table = np.array(verdicts).reshape(len(verdicts), len(members[kind]))
        holding[kind] = np.select([(table == FAIL).any(axis=0), (table == UNDETERMINED).any(axis=0)], [0, np.nan], 1)
    return holding


def _concerns(judgement: Judgement, analysis: Analysis) -> bool:
    return judgement.rule.group in analysis.groups and not judgement.rule.advisory


def _excused(judgement: Judgement, index: int, taken: Mapping[Row, _Attempt], evaluation: Evaluation) -> Judgement:
    kind, verdict, excuses = judgement.rule.kind, judgement.verdict.copy(), {}
    for row in np.flatnonzero(verdict == FAIL).tolist():
        attempt = taken.get((kind, row))
        if attempt and _concerns(judgement, evaluation.rules.analyses[attempt.name]):
            analysis, lacking = evaluation.rules.analyses[attempt.name], attempt.lacking[kind, row]
            open_checks = tuple(
                (Trial(attempt.evaluation, other), at)
                for of, at in lacking
                for other in attempt.judgements[of].values()
                if other.verdict[at] == UNDETERMINED and _concerns(other, analysis)
            )
            same = attempt.judgements[kind].get(index)
            excuses[row] = Excuse(analysis, Trial(attempt.evaluation, same) if same else None, open_checks)
            verdict[row] = UNDETERMINED if lacking else WARN
    return replace(judgement, verdict=verdict, elastic=judgement, excuses=excuses) if excuses else judgement
