"""What would make a failed check pass: every candidate change is judged, with all that it reaches, in one batch."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Ints, Mask
from ..base.text import say
from ..engine.verdicts import FAIL, PASS, UNDETERMINED, WAIVED
from ..model.batches import Copies, Rows, with_copies
from ..model.design import Members
from ..results.figures import figure, plain_value, unit_text, worded
from ..results.records import Suggestion
from ..results.workings import Trace
from ..run.affected import Row, affected_by, shared_edges
from ..run.batch import Batch
from .candidates import Candidate, candidates

MOST_OFFERED = 3
_ROWS_AT_ONCE = 20_000

Offers = dict[tuple[str, int, int], tuple[Suggestion, ...]]
"""By kind, row and position of the rule."""


@dataclass(frozen=True)
class _Trial:
    """The candidates for one member. `targets` gives the cells that each field's change is written to."""

    kind: str
    row: int
    failed: Ints
    candidates: Sequence[Candidate]
    targets: Mapping[str, Sequence[tuple[int, str]]]
    copies: Copies


def suggest(batch: Batch, verdicts: Mapping[str, NDArray[np.int8]], rows: Sequence[Row], trace: Trace) -> Offers:
    """`verdicts` are the batch's, with waivers applied."""
    offers: Offers = {}
    pending: list[_Trial] = []
    size = 0
    for kind, row in rows:
        in_plan = batch.members[kind].links["structure"].leaving(row)
        if not in_plan and (failed := np.flatnonzero(verdicts[kind][:, row] == FAIL)).size:
            pending.append(trial := _plan(batch, kind, row, failed))
            size += trial.copies.count * sum(map(len, trial.copies.rows.values()))
        if pending and (size > _ROWS_AT_ONCE or (kind, row) == rows[-1]):
            offers |= _try(batch, verdicts, pending, trace)
            pending, size = [], 0
    return offers


def _plan(batch: Batch, kind: str, row: int, failed: Ints) -> _Trial:
    rules = {batch.terms.rules.rules[kind][index].id for index in failed}
    listed = list(candidates(batch.evaluation, kind, row, rules))
    targets = {
        field: [(other, f"top_{edge}") for other, edge in shared_edges(batch.members, kind, row, field[4:])]
        if field.startswith("top_")
        else [(row, field)]
        for field in dict.fromkeys(candidate.field for candidate in listed)
    }
    rows = dict(affected_by(batch.members, [(kind, row)]))
    rows[kind] = np.union1d(rows[kind], [row, *(other for cells in targets.values() for other, _ in cells)])
    return _Trial(kind, row, failed, listed, targets, Copies(rows, len(listed)))


def _try(batch: Batch, verdicts: Mapping[str, NDArray[np.int8]], trials: Sequence[_Trial], trace: Trace) -> Offers:
    members, placed = with_copies(batch.members, [trial.copies for trial in trials])
    for trial, new in zip(trials, placed, strict=True):
        members[trial.kind] = _changed(members[trial.kind], trial, new[trial.kind])
    tried = Batch(batch.terms, members)
    offers: Offers = {}
    for trial, new in zip(trials, placed, strict=True):
        harmless = _harmless(tried, verdicts, trial.copies, new)
        own = new[trial.kind][:, np.searchsorted(trial.copies.rows[trial.kind], trial.row)]
        for index in trial.failed.tolist():
            mends = np.flatnonzero(harmless & (tried.verdicts[trial.kind][index, own] <= PASS))
            utilisations = tried.judgements[trial.kind][index].outcome.utilisation[own]
            best: dict[str, int] = {}
            for choice in sorted(mends.tolist(), key=lambda choice: round(trial.candidates[choice].size, 9)):
                best.setdefault(trial.candidates[choice].field, choice)
            chosen = list(best.values())[:MOST_OFFERED]
            offers[trial.kind, trial.row, index] = tuple(
                _suggestion(trial, trial.candidates[choice], float(utilisations[choice]), trace) for choice in chosen
            )
    return offers


def _changed(group: Members, trial: _Trial, new: Ints) -> Members:
    columns = dict(group.columns)
    position = {row: index for index, row in enumerate(trial.copies.rows[trial.kind].tolist())}
    for candidate, rows in zip(trial.candidates, new, strict=True):
        for row, field in trial.targets[candidate.field]:
            if field not in columns:
                columns[field] = np.full(len(group), np.nan)
            columns[field][rows[position[row]]] = candidate.value
    return replace(group, columns=columns)


def _harmless(tried: Batch, verdicts: Mapping[str, NDArray[np.int8]], copies: Copies, new: Rows) -> Mask:
    """The candidates that worsen no verdict, hide no failure, and add nothing to a waived one."""
    harmless = np.ones(copies.count, dtype=bool)
    for kind, rows in copies.rows.items():
        before, after = tried.verdicts[kind][:, None, rows], tried.verdicts[kind][:, new[kind]]
        harmed = (after > np.maximum(before, PASS)) | ((after == UNDETERMINED) & (before == FAIL))
        harmless &= ~harmed.any(axis=(0, 2))
        for index, column in np.argwhere(verdicts[kind][:, rows] == WAIVED).tolist():
            utilisation = tried.judgements[kind][index].outcome.utilisation
            harmless &= ~(utilisation[new[kind][:, column]] > utilisation[rows[column]])
    return harmless


def _suggestion(trial: _Trial, candidate: Candidate, utilisation: float, trace: Trace) -> Suggestion:
    rules, lang, workings = trace.rules, trace.lang, trace.of(trial.kind, trial.row)
    field = rules.inputs[trial.kind][candidate.field]
    old, new, unit = workings.value(candidate.field), plain_value(candidate.value, field), unit_text(field.unit, lang)
    before, after = (f"{worded(value, field, rules, lang)} {unit}".strip() for value in (old, new))
    text = say("results.change", title=field.title, old=before, new=after)
    others = tuple(trace.of(trial.kind, row).id for row, _ in trial.targets[candidate.field][1:])
    if others:
        text = say("results.shared_change", change=text, members=", ".join(others))
    return Suggestion(candidate.field, old, new, unit, figure(utilisation), text[lang], others)
