"""What would make a failed check pass.

Every candidate is first tried on the member alone, among its neighbours as they are. The smallest that mend a check
are then confirmed on all that they reach.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..base.text import say
from ..engine.verdicts import FAIL
from ..results.figures import figure, plain_value, unit_text, worded
from ..results.records import Suggestion
from ..results.workings import Trace
from ..run.affected import Neighbourhoods, Row
from ..run.batch import Batch
from ..run.check_records import Offers
from .candidates import Candidate, candidates
from .trials import Mended, Trial, Verdicts, tried

MOST_OFFERED = 3
_CONFIRMED_IN_TURN = (1, 5)
"""How many of a field's changes are tried in each round, until one holds."""


def suggest(batch: Batch, verdicts: Verdicts, rows: Sequence[Row], trace: Trace) -> Offers:
    """`verdicts` are the batch's, with waivers applied."""
    near = Neighbourhoods(batch)
    trials = [
        _first_trial(batch, near, kind, row, failed)
        for kind, row in rows
        if (failed := np.flatnonzero(verdicts[kind][:, row] == FAIL).tolist())
        if not batch.members[kind].links["structure"].leaving(row)
    ]
    found = list(tried(batch, verdicts, trials))
    _confirm(batch, verdicts, near, trials, found)
    return {
        (trial.kind, trial.row, index): tuple(
            _suggestion(trial, changes[0], mends[changes[0]], trace) for changes in _by_field(mends)[:MOST_OFFERED]
        )
        for trial, mended in zip(trials, found, strict=True)
        for index, mends in mended.items()
    }


def _first_trial(batch: Batch, near: Neighbourhoods, kind: str, row: int, failed: list[int]) -> Trial:
    rules = {batch.terms.rules.rules[kind][index].id for index in failed}
    listed = list(candidates(batch.evaluation, kind, row, rules))
    return Trial(kind, row, failed, listed, near.solved_with(_changed(kind, row, listed)))


def _changed(kind: str, row: int, changes: Iterable[Candidate]) -> set[Row]:
    return {(kind, row), *((kind, other) for change in changes for other, _ in change.shared)}


def _confirm(
    batch: Batch, verdicts: Verdicts, near: Neighbourhoods, trials: Sequence[Trial], found: list[Mended]
) -> None:
    """Leaves in `found` only what holds on all that a change reaches."""
    hopeful: dict[int, Mended] = {}
    for number, trial in enumerate(trials):
        reached = near.affected_by((kind, row) for kind, rows in trial.rows.items() for row in rows.tolist())
        if any(len(reached[kind]) > len(rows) for kind, rows in trial.rows.items()):
            hopeful[number], found[number] = found[number], {index: {} for index in trial.failed}
    for count in _CONFIRMED_IN_TURN:
        again = {}
        for number, mended in hopeful.items():
            if changes := _next_to_confirm(mended, found[number], count):
                trial = trials[number]
                rows = near.affected_by(_changed(trial.kind, trial.row, changes))
                again[number] = replace(trial, candidates=changes, rows=rows)
        for (number, trial), mended in zip(again.items(), tried(batch, verdicts, list(again.values())), strict=True):
            for index, mends in mended.items():
                found[number][index] |= mends
                for change in trial.candidates:
                    hopeful[number][index].pop(change, None)


def _next_to_confirm(hopeful: Mended, confirmed: Mended, count: int) -> list[Candidate]:
    """The smallest changes of the fields that could yet be offered."""
    chosen: list[Candidate] = []
    for index, mends in hopeful.items():
        for changes in _by_field([*confirmed[index], *mends])[: MOST_OFFERED + 1]:
            chosen += [] if changes[0] in confirmed[index] else [each for each in changes[:count] if each in mends]
    return list(dict.fromkeys(chosen))


def _by_field(changes: Iterable[Candidate]) -> list[list[Candidate]]:
    """Each field's changes, smallest first; and the fields by their smallest."""
    fields: dict[str, list[Candidate]] = {}
    for change in sorted(changes, key=lambda change: round(change.size, 9)):
        fields.setdefault(change.field, []).append(change)
    return list(fields.values())


def _suggestion(trial: Trial, candidate: Candidate, utilisation: float, trace: Trace) -> Suggestion:
    rules, lang, workings = trace.rules, trace.lang, trace.of(trial.kind, trial.row)
    field = rules.inputs[trial.kind][candidate.field]
    old, new, unit = workings.value(candidate.field), plain_value(candidate.value, field), unit_text(field.unit, lang)
    before, after = (f"{worded(value, field, rules, lang)} {unit}".strip() for value in (old, new))
    text = say("results.change", title=field.title, old=before, new=after)
    others = tuple(trace.of(trial.kind, row).id for row, _ in candidate.shared)
    if others:
        text = say("results.shared_change", change=text, members=", ".join(others))
    return Suggestion(candidate.field, old, new, unit, figure(utilisation), text[lang], others)
