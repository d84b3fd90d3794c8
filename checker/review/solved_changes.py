"""Confirms the changes that alter a structure in plan by solving it again, a limited number of times."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ..base.arrays import object_of
from ..model.fields import FIELDS
from .bar_changes import stock
from .candidates import Candidate, by_field
from .trials import Found, Mended, Trial, Trials, change_of

_FIRST, _FURTHER = 900_000, 150_000
"""The unknowns that a design may solve for its checks' first suggestions, and for any more. A limit on time instead
would make two runs differ."""
_JUDGING = 8_000
"""As many unknowns as take the time that judging a small structure does."""


class _SpentError(Exception):
    pass


@dataclass
class Search:
    """What is known of one member: what was `found` with the forces held, and what is `confirmed`."""

    trial: Trial
    found: Found
    confirmed: Mended


def allowances(plan_codes: Collection[float]) -> tuple[int, int]:
    """How often each of these structures may be solved: for first suggestions, and for any more."""
    from ..bindings.floor.geometry import geometry_code
    from ..mechanics.floor.analysis import estimated_unknowns

    work = sum(_JUDGING + estimated_unknowns(object_of(geometry_code(code))) for code in plan_codes)
    return max(_FIRST // work, 1), _FURTHER // work


class SolvedChanges:
    """For the failed members of one structure."""

    def __init__(self, trials: Trials, searches: Sequence[Search]) -> None:
        self._trials, self._searches, self._allowed = trials, searches, 0

    def confirm(self, first: int, further: int, most: int) -> None:
        """Adds to what is confirmed. A check that is left with nothing for want of solutions is taken out of it."""
        self._trials.solutions.clear()
        checks = sorted(((one, index) for one in self._searches for index in one.trial.failed), key=self._mildness)
        for wanted in range(1, most + 1):
            self._allowed = first if wanted == 1 else further
            for search, index in checks:
                try:
                    self._look(search, index, wanted)
                except _SpentError:
                    if not search.confirmed[index]:
                        del search.confirmed[index]

    def _mildness(self, check: tuple[Search, int]) -> float:
        trial, index = check[0].trial, check[1]
        utilisation = float(self._trials.batch.judgements[trial.kind][index].outcome.utilisation[trial.row])
        return 1 / utilisation if utilisation > 0 else 0.0

    def _look(self, search: Search, index: int, wanted: int) -> None:
        confirmed = search.confirmed.get(index, {})
        for ladder in self._ladders(search, index) if index in search.confirmed else ():
            fields = {change.field for change in confirmed}
            if len(fields) >= wanted:
                return
            if ladder[0].field not in fields:
                self._climb(search, index, ladder)

    def _ladders(self, search: Search, index: int) -> list[list[Candidate]]:
        """Held forces do not show what a stiffer member does to a deflection, so every stiffer one is hopeful."""
        trial, found, stiffer = search.trial, search.found, stock()["stiffer"]
        hopeful = set(found.mended[index])
        if self._trials.batch.terms.rules.rules[trial.kind][index].id.startswith(tuple(stiffer["only_for"])):
            values = self._trials.batch.evaluation.values
            fields = (one for one in trial.candidates if one.field in stiffer["fields"])
            hopeful.update(one for one in fields if one.value > values[trial.kind, one.field][trial.row])
        hopeful &= found.harmless & found.altering
        ladders = by_field(one for one in trial.candidates if one in hopeful)
        # Bars come first: they move the forces least, and mend both sides of a joint.
        return sorted(ladders, key=lambda ladder: FIELDS[trial.kind][ladder[0].field].type != "bars")

    def _climb(self, search: Search, index: int, ladder: Sequence[Candidate]) -> None:
        """Strides up to a change that mends the check, then halves back to the smallest that does."""
        failing, mending = -1, len(ladder)
        while failing + 1 < mending:
            at = min(2 * failing + 2, mending - 1) if mending == len(ladder) else (failing + mending) // 2
            found = self._solved(search.trial, ladder[at])
            if ladder[at] not in found.mended[index]:
                failing = at
                continue
            mending = at
            if found.harmless:
                search.confirmed[index] |= found.mended[index]

    def _solved(self, trial: Trial, change: Candidate) -> Found:
        solutions = self._trials.solutions
        if change_of(trial, change) not in solutions and len(solutions) >= self._allowed:
            raise _SpentError
        return self._trials.solved(trial, change)
