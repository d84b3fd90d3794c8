"""Tells a mistake from a method, from a figure on the safe side, and from what merely follows any of them."""

from collections.abc import Mapping
from typing import get_args

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..engine.variants import Variant
from ..language.ruleset import Key
from ..results.records import ClaimStatus
from ..run.batch import Batch
from .claim_effects import trials_of
from .claim_figures import Calculation, agrees, error_of, standing_in
from .claim_methods import NO_METHOD, Methods

STATUSES: tuple[ClaimStatus, ...] = get_args(ClaimStatus)
AGREES, INHERITED, ORIGIN, UNDETERMINED, METHOD, CONSERVATIVE = range(len(STATUSES))
UNCLAIMED, _FOLLOWS = -1, -2
_PASSED_ON = {CONSERVATIVE: CONSERVATIVE, METHOD: METHOD, UNDETERMINED: UNDETERMINED, ORIGIN: INHERITED}
"""What a claim becomes by following another, the gravest last."""
_INFLUENCE = 0.005
"""The share by which other claims must move a figure for it to follow from them."""


class Classing:
    """`right` is what each claim is held against: the computed value, or else the limit of an exhaustive method."""

    def __init__(self, batch: Batch) -> None:
        self._batch, self._real = batch, batch.evaluation
        calculation = Calculation(self._real)
        self.claims = calculation.claims
        self.recomputed = {key: calculation.recomputed(key) for key in self.claims}
        self.statuses = {key: self._compared(key) for key in self.claims}
        self.methods = Methods(
            calculation, {key: np.isin(own, (ORIGIN, UNDETERMINED)) for key, own in self.statuses.items()}
        )
        self.right: dict[Key, Floats] = {}
        for key, account in self.methods.accounts.items():
            computed = self._real.value(key)
            self.right[key] = np.where(np.isnan(computed), account.limit, computed)
            self.statuses[key][(self.statuses[key] == UNDETERMINED) & (self.claims[key] > account.limit)] = ORIGIN
            self.statuses[key][account.way != NO_METHOD] = METHOD
        self._find_conservative()
        self._pass_on()

    def _compared(self, key: Key) -> Ints:
        computed, again = self._real.value(key), self.recomputed[key]
        tests = [
            np.isnan(self.claims[key]),
            np.isnan(computed),
            agrees(error_of(self._real, key, computed)),
            agrees(error_of(self._real, key, again)),
            np.isnan(again),
        ]
        return np.select(tests, [UNCLAIMED, UNDETERMINED, AGREES, _FOLLOWS, UNDETERMINED], ORIGIN)

    def _find_conservative(self) -> None:
        to_try = []
        for (kind, name), statuses in self.statuses.items():
            claimed, right = self.claims[kind, name], self.right[kind, name]
            off = (statuses == ORIGIN) | ((statuses == UNDETERMINED) & np.isnan(self._real.value((kind, name))))
            if safer := self._real.rules.quantities[kind, name].safer:
                statuses[off & (claimed > right if safer == "larger" else claimed < right)] = CONSERVATIVE
            else:
                to_try += [(kind, row, name) for row in np.flatnonzero(off & ~np.isnan(right)).tolist()]
        for trials in trials_of(self._batch, to_try):
            for (kind, row, name), is_safe in zip(trials.claimed, trials.on_the_safe_side(), strict=True):
                if is_safe:
                    self.statuses[kind, name][row] = CONSERVATIVE

    def _pass_on(self) -> None:
        """A claim that follows from figures that all agree differs only by their rounding."""
        follows = {key: own == _FOLLOWS for key, own in self.statuses.items()}
        by_method = {key: own == METHOD for key, own in self.statuses.items()}
        sources = {status: {key: own == status for key, own in self.statuses.items()} for status in _PASSED_ON}
        for key, rows in follows.items():
            self.statuses[key][rows] = AGREES
        for status, passed_on in _PASSED_ON.items():
            open_rows = {key: rows | (by_method[key] & (status == ORIGIN)) for key, rows in follows.items()}
            for key, rows in self._moved_by(sources[status], open_rows).items():
                self.statuses[key][rows] = passed_on

    def _moved_by(self, sources: Mapping[Key, Mask], among: Mapping[Key, Mask]) -> dict[Key, Mask]:
        figures = {key: np.where(rows, self.claims[key], np.nan) for key, rows in sources.items() if rows.any()}
        misled = Variant(self._real, standing_in(self._real, figures))
        return {
            key: rows & ~np.isclose(misled.value(key), self._real.value(key), rtol=_INFLUENCE, atol=0, equal_nan=True)
            for key, rows in among.items()
            if rows.any()
        }
