"""What would make a failed check pass.

Every candidate is first tried on the member alone, among its neighbours as they are. The smallest that mend a check
are then confirmed on all that they reach, or by solving their structure again.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.text import say
from ..engine.verdicts import FAIL
from ..model.fields import KINDS
from ..results.figures import figure, plain_value, unit_text, worded
from ..results.records import Suggestion
from ..results.workings import Trace
from ..run.affected import Row
from ..run.batch import Batch
from ..run.check_records import Offers
from .candidates import Candidate, by_field, candidates
from .solved_changes import Search, SolvedChanges, allowances
from .trials import Found, Mended, Trial, Trials, Verdicts

MOST_OFFERED = 3
_CONFIRMED_IN_TURN = (1, 5)
"""How many of a field's changes are tried in each round, until one holds."""


class Suggestions:
    """`verdicts` are the batch's, with waivers applied."""

    def __init__(self, batch: Batch, verdicts: Verdicts, trace: Trace) -> None:
        self._batch, self._trials, self._trace = batch, Trials(batch, verdicts), trace
        self._structures: dict[int, Offers] = {}

    def offers(self, rows: Sequence[Row]) -> Offers:
        """The members of a structure share its solutions, so each gets the same whichever others are asked for."""
        panels = set(self._failing.get(None, ()))
        offers = dict(self._offers(self._searched([row for row in rows if row in panels])))
        for structure, failing in self._failing.items():
            if structure is not None and not set(failing).isdisjoint(rows):
                if structure not in self._structures:
                    searches = self._searched(failing)
                    SolvedChanges(self._trials, searches).confirm(*self._allowances, MOST_OFFERED)
                    self._structures[structure] = self._offers(searches)
                offers.update(self._structures[structure])
        return offers

    @cached_property
    def _failing(self) -> dict[int | None, list[Row]]:
        """By their structure, if they have one."""
        failing = defaultdict(list)
        for kind in KINDS:
            link = self._batch.members[kind].links["structure"]
            structures = dict(zip(link.source.tolist(), link.target.tolist(), strict=True))
            for row in np.flatnonzero((self._trials.verdicts[kind] == FAIL).any(axis=0)).tolist():
                failing[structures.get(row)].append((kind, row))
        return failing

    @cached_property
    def _allowances(self) -> tuple[int, int]:
        plans = self._batch.members["structure"].columns["plan"]
        return allowances([float(plans[structure]) for structure in self._failing if structure is not None])

    def _searched(self, rows: Sequence[Row]) -> list[Search]:
        trials = [self._first_trial(*row) for row in rows]
        searches = [
            Search(one, found, _held(found)) for one, found in zip(trials, self._trials.tried(trials), strict=True)
        ]
        self._confirm([search for search in searches if self._reaches_further(search.trial)])
        return searches

    def _first_trial(self, kind: str, row: int) -> Trial:
        failed = np.flatnonzero(self._trials.verdicts[kind][:, row] == FAIL).tolist()
        rules = {self._batch.terms.rules.rules[kind][index].id for index in failed}
        listed = list(candidates(self._batch.evaluation, kind, row, rules))
        return Trial(kind, row, failed, listed, self._trials.near.solved_with([(kind, row)]))

    def _reaches_further(self, trial: Trial) -> bool:
        reached = self._trials.near.affected_by((kind, row) for kind, own in trial.rows.items() for row in own.tolist())
        return any(len(reached[kind]) > len(rows) for kind, rows in trial.rows.items())

    def _confirm(self, searches: Sequence[Search]) -> None:
        """Leaves as confirmed only what holds on all that a change reaches."""
        hopes = [search.confirmed for search in searches]
        for search in searches:
            search.confirmed = {index: {} for index in search.trial.failed}
        for count in _CONFIRMED_IN_TURN:
            again = []
            for search, hopeful in zip(searches, hopes, strict=True):
                if changes := _next_to_confirm(hopeful, search.confirmed, count):
                    rows = self._trials.near.affected_by(_changed(search.trial.kind, search.trial.row, changes))
                    again.append((search, hopeful, replace(search.trial, candidates=changes, rows=rows)))
            results = self._trials.tried([trial for *_, trial in again])
            for (search, hopeful, trial), found in zip(again, results, strict=True):
                search.found = search.found._replace(altering=search.found.altering | found.altering)
                for index, mends in _held(found).items():
                    search.confirmed[index] |= mends
                    for change in trial.candidates:
                        hopeful[index].pop(change, None)

    def _offers(self, searches: Iterable[Search]) -> Offers:
        return {
            (search.trial.kind, search.trial.row, index): tuple(
                _suggestion(search.trial, changes[0], mends[changes[0]], self._trace)
                for changes in by_field(mends)[:MOST_OFFERED]
            )
            for search in searches
            for index, mends in search.confirmed.items()
        }


def _held(found: Found) -> Mended:
    """The mends that do no harm, and need no new solution."""
    sound = found.harmless - found.altering
    return {index: {one: left for one, left in own.items() if one in sound} for index, own in found.mended.items()}


def _changed(kind: str, row: int, changes: Iterable[Candidate]) -> set[Row]:
    runs = {change.run for change in changes if change.run}
    return {(kind, row), *((kind, other) for run in runs for other, _ in run.edges)}


def _next_to_confirm(hopeful: Mended, confirmed: Mended, count: int) -> list[Candidate]:
    """The smallest changes of the fields that could yet be offered."""
    chosen: list[Candidate] = []
    for index, mends in hopeful.items():
        for changes in by_field([*confirmed[index], *mends])[: MOST_OFFERED + 1]:
            chosen += [] if changes[0] in confirmed[index] else [each for each in changes[:count] if each in mends]
    return list(dict.fromkeys(chosen))


def _suggestion(trial: Trial, candidate: Candidate, utilisation: float, trace: Trace) -> Suggestion:
    rules, lang, workings, run = trace.rules, trace.lang, trace.of(trial.kind, trial.row), candidate.run
    field = rules.inputs[trial.kind][candidate.field]
    old, new, unit = workings.value(candidate.field), plain_value(candidate.value, field), unit_text(field.unit, lang)
    before, after = (f"{worded(value, field, rules, lang)} {unit}".strip() for value in (old, new))
    text = say("results.change", title=field.title, old=before, new=after)
    joints = [[trace.of(trial.kind, row).id for row in pair] for pair in (run.joints if run else ())]
    others = [trace.of(trial.kind, row).id for row, _ in (run.edges[1:] if run else ())]
    if joints:
        others = [name for pair in joints for name in pair if name != workings.id]
        text = say("compare.joint_change", change=text, joints=", ".join("–".join(pair) for pair in joints))
    elif others:
        text = say("results.shared_change", change=text, members=", ".join(others))
    return Suggestion(candidate.field, old, new, unit, figure(utilisation), text[lang], tuple(dict.fromkeys(others)))
