"""Finds the admitted methods that account for claims. A member's claims must all suit one way of each method."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.text import Text
from ..engine.evaluation import Evaluation
from ..engine.variants import suppose
from ..language.ruleset import Alternative, Key, RuleSet, Supposition
from .claim_figures import AGREEMENT, Calculation, agrees, error_of

NO_METHOD = -1
_SIMPLICITY = 1e-3
"""The error that a second method must remove to be preferred to one alone."""

Way = tuple[tuple[Supposition, Alternative], ...]
"""One or two methods, each with one of its alternatives."""


@dataclass(frozen=True)
class Account:
    """Of one quantity, for each member: the position of its way, or NO_METHOD, and the figure that this gives.

    `limit` is the largest figure of an exhaustive method, for a claim that cannot otherwise be computed.
    """

    way: Ints
    value: Floats
    limit: Floats


class Methods:
    def __init__(self, calculation: Calculation, unexplained: Mapping[Key, Mask]) -> None:
        self._calculation, self._theirs = calculation, calculation.evaluation
        self._unexplained = unexplained
        self._wanted = {key for key, rows in unexplained.items() if rows.any()}
        self._plain = {key: calculation.recomputed(key) for key in calculation.claims}
        tried = list(self._try_all())
        self._ways, self._values = [way for way, _ in tried], [values for _, values in tried]
        self.accounts: dict[Key, Account] = {}
        for kind in dict.fromkeys(kind for kind, _ in calculation.claims):
            self._choose([key for key in calculation.claims if key[0] == kind])

    def title(self, way: int) -> Text:
        return Text.join("; ", (alternative.title for _, alternative in self._ways[way]))

    def _try_all(self) -> Iterator[tuple[Way, dict[Key, Floats]]]:
        rules = self._theirs.rules
        useful = [method for method in rules.methods if self._wanted & _reach(rules, method)]
        # A method that is kept to some claims builds on the others.
        useful.sort(key=lambda method: bool(method.explains))
        partners: dict[str, list[Supposition]] = {method.name: [] for method in useful}
        for first, second in combinations(useful, 2):
            if self._wanted & _reach(rules, first) & _reach(rules, second):
                partners[first.name].append(second)
        for method in useful:
            for way, evaluation in _further((), self._theirs, method):
                yield way, self._figures(way, evaluation)
                for partner in partners[method.name]:
                    yield from ((both, self._figures(both, one)) for both, one in _further(way, evaluation, partner))

    def _figures(self, way: Way, evaluation: Evaluation) -> dict[Key, Floats]:
        reached = _reach(evaluation.rules, way[-1][0])
        return {key: self._calculation.formula(evaluation, key) for key in self._plain if key in reached}

    def _choose(self, keys: Sequence[Key]) -> None:
        """Takes the way that suits most of a member's claims, then others that do not contradict it."""
        plain = np.array([self._plain[key] for key in keys])
        values = np.array([[one.get(key, self._plain[key]) for key in keys] for one in self._values])
        values = values.reshape(-1, *plain.shape)
        errors = np.stack([error_of(self._theirs, key, values[:, at]) for at, key in enumerate(keys)], axis=1)
        suits, left = agrees(errors) & (values != plain), np.array([self._unexplained[key] for key in keys])
        # A way that loses more claims than it gains is a coincidence.
        suited_plainly = np.array([agrees(error_of(self._theirs, key, self._plain[key])) for key in keys])
        allowed = agrees(errors).sum(axis=1) >= suited_plainly.sum(axis=0)
        cost = np.fmin(errors, 2 * AGREEMENT).mean(axis=1) + _SIMPLICITY * np.array(
            [[len(way)] for way in self._ways] or 0
        )
        chosen, found = np.full(plain.shape, NO_METHOD), np.full(plain.shape, np.nan)
        while (gains := np.where(allowed, (suits & left).sum(axis=1), 0)).any():
            best, rows = (gains - cost).argmax(axis=0), np.arange(plain.shape[1])
            taken = suits[best, :, rows].T & left & gains.any(axis=0)
            chosen, found, left = (
                np.where(taken, best, chosen),
                np.where(taken, values[best, :, rows].T, found),
                left & ~taken,
            )
            for way in np.unique(best).tolist():
                allowed[:, best == way] &= np.array([[_compatible(self._ways[way], other)] for other in self._ways])
        limits = np.full(plain.shape, np.nan)
        for way, own in zip(self._ways, values, strict=True):
            if len(way) == 1 and way[0][0].exhaustive:
                limits = np.fmax(limits, np.where(np.isnan(plain), own, np.nan))
        self.accounts |= {key: Account(*found) for key, *found in zip(keys, chosen, found, limits, strict=True)}


def _further(way: Way, evaluation: Evaluation, method: Supposition) -> Iterator[tuple[Way, Evaluation]]:
    for alternative in method.alternatives:
        if (supposed := suppose(evaluation, method, alternative)) is not evaluation:
            yield (*way, (method, alternative)), supposed


def _reach(rules: RuleSet, method: Supposition) -> frozenset[Key]:
    return method.explains or rules.reach(method.keys)


def _compatible(one: Way, other: Way) -> bool:
    """Methods that are kept to some claims may vary from one to the next, as the size of the bars does."""
    return all(mine is not theirs or own is its or mine.explains for mine, own in one for theirs, its in other)
