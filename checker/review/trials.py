"""Tries changes on copies of the members that they reach, many in one batch."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Ints, Mask
from ..engine.verdicts import FAIL, PASS, UNDETERMINED, WAIVED
from ..model.batches import Copies, Rows, with_copies
from ..model.design import Members
from ..run.batch import Batch
from .candidates import Candidate

_ROWS_AT_ONCE = 20_000

Verdicts = Mapping[str, NDArray[np.int8]]
Mended = dict[int, dict[Candidate, float]]
"""By the position of a failed rule: the harmless candidates that mend it, each with the utilisation that it leaves."""


@dataclass(frozen=True)
class Trial:
    """Candidates for one member's failed rules, each to be judged on a copy of `rows`."""

    kind: str
    row: int
    failed: Sequence[int]
    candidates: Sequence[Candidate]
    rows: Rows


def tried(batch: Batch, verdicts: Verdicts, trials: Sequence[Trial]) -> Iterator[Mended]:
    """`verdicts` are the batch's, with waivers applied."""
    start = size = 0
    for end, trial in enumerate(trials, 1):
        size += len(trial.candidates) * sum(map(len, trial.rows.values()))
        if size > _ROWS_AT_ONCE or end == len(trials):
            yield from _together(batch, verdicts, trials[start:end])
            start, size = end, 0


def _together(batch: Batch, verdicts: Verdicts, trials: Sequence[Trial]) -> Iterator[Mended]:
    members, placed = with_copies(batch.members, [Copies(trial.rows, len(trial.candidates)) for trial in trials])
    for trial, new in zip(trials, placed, strict=True):
        members[trial.kind] = _changed(members[trial.kind], trial, new[trial.kind])
    changed = Batch(batch.terms, members)
    for trial, new in zip(trials, placed, strict=True):
        harmless = _harmless(changed, verdicts, trial, new)
        own = new[trial.kind][:, np.searchsorted(trial.rows[trial.kind], trial.row)]
        mended: Mended = {}
        for index in trial.failed:
            mends = np.flatnonzero(harmless & (changed.verdicts[trial.kind][index, own] <= PASS)).tolist()
            utilisations = changed.judgements[trial.kind][index].outcome.utilisation[own].tolist()
            mended[index] = {trial.candidates[choice]: utilisations[choice] for choice in mends}
        yield mended


def _changed(group: Members, trial: Trial, new: Ints) -> Members:
    columns = dict(group.columns)
    position = {row: index for index, row in enumerate(trial.rows[trial.kind].tolist())}
    for candidate, rows in zip(trial.candidates, new, strict=True):
        for row, field in ((trial.row, candidate.field), *candidate.shared):
            if field not in columns:
                columns[field] = np.full(len(group), np.nan)
            columns[field][rows[position[row]]] = candidate.value
    return replace(group, columns=columns)


def _harmless(changed: Batch, verdicts: Verdicts, trial: Trial, new: Rows) -> Mask:
    """The candidates that worsen no verdict, hide no failure, and add nothing to a waived one."""
    harmless = np.ones(len(trial.candidates), dtype=bool)
    for kind, rows in trial.rows.items():
        if not len(rows):
            continue
        before, after = changed.verdicts[kind][:, None, rows], changed.verdicts[kind][:, new[kind]]
        harmed = (after > np.maximum(before, PASS)) | ((after == UNDETERMINED) & (before == FAIL))
        harmless &= ~harmed.any(axis=(0, 2))
        for index, column in np.argwhere(verdicts[kind][:, rows] == WAIVED).tolist():
            utilisation = changed.judgements[kind][index].outcome.utilisation
            harmless &= ~(utilisation[new[kind][:, column]] > utilisation[rows[column]])
    return harmless
