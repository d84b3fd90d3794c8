"""What one claim does when it alone stands in place of the right figure, judged on a copy of its surroundings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..engine.evaluation import Evaluation
from ..engine.judgement import NO_TRIAL, Judgement
from ..engine.verdicts import FAIL, NOT_APPLICABLE, UNDETERMINED, VERDICTS, WARN
from ..language.ruleset import Key
from ..model.batches import Copies, with_copies
from ..results.records import VerdictChange
from ..results.workings import Trace
from ..run.affected import affected_by
from ..run.batch import Batch
from .claim_figures import standing_in

Claimed = tuple[str, int, str]
"""The kind and row of a member, and the name of its claim."""

_AT_ONCE = 5000
_NOISE = 1e-6
_NEGLIGIBLE = 0.01
"""A check that gains less than this share is not flattered."""


@dataclass(frozen=True)
class Pairs:
    """The members of one kind that were copied: for each copy, its claim's position, its original and its own row."""

    claim: Ints
    old: Ints
    new: Ints


class Trials:
    def __init__(self, batch: Batch, claimed: Sequence[Claimed]) -> None:
        self.claimed, terms = claimed, batch.terms
        around = {row: Copies(affected_by(batch.members, [row]), 1) for row in {one[:2] for one in claimed}}
        copies = [around[one[:2]] for one in claimed]
        members, placed = with_copies(batch.members, copies)
        figures = {(kind, name): np.full(len(members[kind]), np.nan) for kind, name in {one[::2] for one in claimed}}
        for (kind, row, name), copy, new in zip(claimed, copies, placed, strict=True):
            figures[kind, name][new[kind][0, copy.rows[kind] == row]] = members[kind].claims[name][row]
        self._batch = Batch(terms, members, standing_in(Evaluation(terms.rules, terms.editions, members), figures))
        self._pairs = {
            kind: Pairs(
                np.repeat(np.arange(len(copies)), [len(copy.rows[kind]) for copy in copies]),
                np.concatenate([copy.rows[kind] for copy in copies]),
                np.concatenate([new[kind][0] for new in placed]),
            )
            for kind in members
        }

    def on_the_safe_side(self) -> list[bool]:
        """Whether each claim makes some check or required steel more onerous, and none less."""
        harsher, kinder = np.zeros((2, len(self.claimed)), bool)
        for pairs, worse, better in self._shifts():
            harsher[pairs.claim[worse]], kinder[pairs.claim[better]] = True, True
        return [bool(one) for one in harsher & ~kinder]

    def moved(self, key: Key) -> Iterator[tuple[int, int]]:
        """The position of each claim that alters this quantity of a member, and that member's row."""
        pairs, values = self._pairs[key[0]], self._batch.evaluation.value(key)
        apart = ~np.isclose(values[pairs.old], values[pairs.new], rtol=_NOISE, atol=0)
        return zip(pairs.claim[apart].tolist(), pairs.old[apart].tolist(), strict=True)

    def changes(self, trace: Trace) -> Iterator[tuple[int, VerdictChange]]:
        for kind, pairs in self._pairs.items():
            rules, verdicts = self._batch.terms.rules.rules[kind], self._batch.verdicts[kind]
            right, wrong = verdicts[:, pairs.old], verdicts[:, pairs.new]
            for at, index in np.argwhere((right != wrong).T).tolist():
                rule, member = rules[index], trace.of(kind, int(pairs.old[at])).label
                both = VERDICTS[wrong[index, at]], VERDICTS[right[index, at]]
                yield int(pairs.claim[at]), VerdictChange(member, rule.id, rule.at, rule.title[trace.lang], *both)

    def _shifts(self) -> Iterator[tuple[Pairs, Mask, Mask]]:
        """For each check, and each quantity with a safer side: the copies that it finds worse, and better."""
        for kind, pairs in self._pairs.items():
            for judgement in self._batch.judgements[kind].values():
                yield pairs, *_shift(judgement, pairs)
        for key, quantity in self._batch.terms.rules.quantities.items():
            if quantity.safer and len((pairs := self._pairs[key[0]]).old):
                growth = _growth(self._batch.evaluation.value(key), pairs)
                yield pairs, *_sides(growth if quantity.safer == "larger" else -growth)


def trials_of(batch: Batch, claimed: Sequence[Claimed]) -> Iterator[Trials]:
    return (Trials(batch, claimed[start : start + _AT_ONCE]) for start in range(0, len(claimed), _AT_ONCE))


def _shift(judgement: Judgement, pairs: Pairs) -> tuple[Mask, Mask]:
    outcome, right, wrong = judgement.outcome, judgement.verdict[pairs.old], judgement.verdict[pairs.new]
    flattered = np.isin(right, (WARN, FAIL)) & (wrong < right) & (wrong != UNDETERMINED)
    # With no utilisation, as where the bars are blank, the side that is known still tells.
    by_sides = _growth(outcome.demand, pairs) - _growth(outcome.capacity, pairs)
    comparable = outcome.governing[pairs.old] == outcome.governing[pairs.new]
    growth = np.where(comparable, by_sides, _growth(outcome.utilisation, pairs))
    worse, better = _sides(np.where((right != NOT_APPLICABLE) & (wrong != NOT_APPLICABLE), growth, 0))
    if judgement.bounded:  # The steel supposed for blank bars grows with the moment.
        better &= judgement.bounded.chosen[pairs.old] == NO_TRIAL
    return worse, flattered | (better & (not judgement.rule.advisory))


def _growth(values: Floats, pairs: Pairs) -> Floats:
    """From each original to its copy, as a share of the larger; none where either is unknown."""
    old, new = values[pairs.old], values[pairs.new]
    with np.errstate(all="ignore"):
        growth: Floats = np.nan_to_num((new - old) / np.maximum(np.abs(old), np.abs(new)))
    return growth


def _sides(growth: Floats) -> tuple[Mask, Mask]:
    return growth > _NOISE, growth < -_NEGLIGIBLE
