"""Tries changes on copies of the members that they reach, many in one batch.

A structure in plan is not solved again here: the copies keep its forces. `solved` does that for one change.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats, Mask, code_of, object_of
from ..engine.verdicts import FAIL, PASS, UNDETERMINED
from ..language.syntax import reads
from ..model.batches import Copies, Rows, take, with_copies
from ..model.design import Members
from ..run.affected import Neighbourhoods
from ..run.batch import Batch
from .bar_changes import stock
from .candidates import Candidate
from .joint_changes import with_bars

_ROWS_AT_ONCE = 10_000

Verdicts = Mapping[str, NDArray[np.int8]]
Mended = dict[int, dict[Candidate, float]]
"""By the position of a failed rule: the candidates that mend it, each with the utilisation that it leaves."""


@dataclass(frozen=True)
class Trial:
    """Candidates for one member's failed rules, each to be judged on a copy of `rows`."""

    kind: str
    row: int
    failed: Sequence[int]
    candidates: Sequence[Candidate]
    rows: Rows


class Found(NamedTuple):
    """`altering` are the candidates that change what a structure is solved from."""

    mended: Mended
    harmless: frozenset[Candidate]
    altering: frozenset[Candidate] = frozenset()


class _Judged(NamedTuple):
    """Some rows of a batch. After a change there is a line of them for each candidate."""

    batch: Batch
    rows: Rows


class Trials:
    """`verdicts` are the batch's, with waivers applied."""

    def __init__(self, batch: Batch, verdicts: Verdicts) -> None:
        self.batch, self.verdicts, self.near = batch, verdicts, Neighbourhoods(batch)
        self.solutions: dict[Hashable, Batch] = {}

    def tried(self, trials: Sequence[Trial]) -> Iterator[Found]:
        start = size = 0
        for end, trial in enumerate(trials, 1):
            size += len(trial.candidates) * sum(map(len, trial.rows.values()))
            if size > _ROWS_AT_ONCE or end == len(trials):
                yield from self._together(trials[start:end])
                start, size = end, 0

    def solved(self, trial: Trial, candidate: Candidate) -> Found:
        rows = self.near.linked_to([(trial.kind, trial.row)])
        trial = replace(trial, candidates=[candidate], rows=rows)
        new = {kind: np.arange(len(own))[None] for kind, own in rows.items()}
        if (change := change_of(trial, candidate)) not in self.solutions:
            members = _changed(take(self.batch.members, rows), trial, new)
            # Where no failure was excused, a new one is a harm whether or not another analysis excuses it.
            self.solutions[change] = Batch(self.batch.terms, members, elastic=not self._has_excuses(rows))
        return self._found(trial, _Judged(self.batch, rows), _Judged(self.solutions[change], new))

    def _together(self, trials: Sequence[Trial]) -> Iterator[Found]:
        kept = self.near.linked_to((trial.kind, trial.row) for trial in trials)
        old = [{kind: kept[kind].searchsorted(rows) for kind, rows in trial.rows.items()} for trial in trials]
        copies = [Copies(rows, len(trial.candidates)) for rows, trial in zip(old, trials, strict=True)]
        members, placed = with_copies(take(self.batch.members, kept), copies)
        for trial, new in zip(trials, placed, strict=True):
            members = _changed(members, trial, new)
        changed = Batch(self.batch.terms, members, elastic=True)
        handed = _handed(changed, self._has_excuses(kept)) if len(kept["structure"]) else []
        for trial, rows, new in zip(trials, old, placed, strict=True):
            altering = np.zeros(len(trial.candidates), dtype=bool)
            for kind, column in handed:
                altering |= ~np.isclose(column[new[kind]], column[rows[kind]], 0, 0, equal_nan=True).all(axis=1)
            found = self._found(trial, _Judged(changed, rows), _Judged(changed, new))
            yield found._replace(altering=_marked(trial, altering))

    def _has_excuses(self, rows: Rows) -> bool:
        judgements = ((kind, one) for kind, own in self.batch.judgements.items() for one in own.values())
        return any(np.isin(list(one.excuses), rows[kind]).any() for kind, one in judgements if one.excuses)

    def _found(self, trial: Trial, before: _Judged, after: _Judged) -> Found:
        own = after.rows[trial.kind][:, trial.rows[trial.kind].searchsorted(trial.row)]
        mended: Mended = {}
        for index in trial.failed:
            mends = np.flatnonzero(after.batch.verdicts[trial.kind][index, own] <= PASS).tolist()
            judgement = after.batch.judgements[trial.kind].get(index)
            utilisations = judgement.outcome.utilisation[own].tolist() if judgement else [np.nan] * len(own)
            mended[index] = {trial.candidates[choice]: utilisations[choice] for choice in mends}
        return Found(mended, _marked(trial, self._harmless(trial, before, after)))

    def _harmless(self, trial: Trial, before: _Judged, after: _Judged) -> Mask:
        """The candidates that worsen no verdict, hide no failure, and add nothing to one that is waived or excused."""
        harmless = np.ones(len(trial.candidates), dtype=bool)
        for kind in (kind for kind, rows in trial.rows.items() if len(rows)):
            old, new = (
                before.batch.verdicts[kind][:, before.rows[kind]],
                after.batch.verdicts[kind][:, after.rows[kind]],
            )
            harmed = (new > np.maximum(old, PASS)[:, None]) | ((new == UNDETERMINED) & (old == FAIL)[:, None])
            harmless &= ~harmed.any(axis=(0, 2))
            for index, column in np.argwhere(self.verdicts[kind][:, trial.rows[kind]] != old).tolist():
                if index in after.batch.judgements[kind]:
                    was, now = (
                        side.batch.judgements[kind][index].outcome.utilisation[side.rows[kind][..., column]]
                        for side in (before, after)
                    )
                    harmless &= ~(now > was)
        return harmless


def change_of(trial: Trial, candidate: Candidate) -> Hashable:
    """The same from either side of a joint."""
    pieces = candidate.run and candidate.run.pieces
    return trial.kind, frozenset(candidate.cells(trial.row)), pieces, candidate.value


def _marked(trial: Trial, mask: Mask) -> frozenset[Candidate]:
    return frozenset(trial.candidates[choice] for choice in np.flatnonzero(mask).tolist())


def _handed(batch: Batch, with_other_analyses: bool) -> list[tuple[str, Floats]]:
    """The columns that structures read from their members."""
    unread = () if with_other_analyses else stock()["for_other_analyses"]
    formulas = (one.expressions() for one in batch.terms.rules.quantities.values() if one.kind == "structure")
    keys = {key for own in formulas for key in reads(own, "structure") if key[0] != "structure"}
    return [(kind, batch.evaluation.values[kind, name]) for kind, name in keys if name not in unread]


def _changed(members: Mapping[str, Members], trial: Trial, new: Rows) -> dict[str, Members]:
    """The columns that `members` has are its own, and are written in place."""
    group = members[trial.kind]
    columns = dict(group.columns)
    position = {row: index for index, row in enumerate(trial.rows[trial.kind].tolist())}
    for number, (candidate, rows) in enumerate(zip(trial.candidates, new[trial.kind], strict=True)):
        for row, field in (cell for cell in candidate.cells(trial.row) if cell[0] in position):
            if field not in columns:
                columns[field] = np.full(len(group), np.nan)
            columns[field][rows[position[row]]] = candidate.value
        if (run := candidate.run) and run.pieces:
            copied = (rows[position[row]] for row, _ in run.edges if row in position)
            placements = {at: object_of(columns["placement"][at]) for at in copied}
            old = next(iter(placements.values()))
            plan = with_bars(old.plan, run.pieces, object_of(candidate.value))
            for at, placement in placements.items():
                columns["placement"][at] = code_of(replace(placement, plan_code=plan))
            plans, structures = members["structure"].columns["plan"], new["structure"][number]
            plans[structures[plans[structures] == old.plan_code]] = plan
    return {**members, trial.kind: replace(group, columns=columns)}
