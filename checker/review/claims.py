"""Classes the figures of a submitted calculation, and follows each origin of error to what it spoils."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, reduce

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..engine.evaluation import Evaluation
from ..engine.verdicts import VERDICTS
from ..language.ruleset import Key
from ..model.batches import Copies, Rows, with_copies
from ..results.figures import figure, unit_text
from ..results.records import Claim, ClaimStatus, VerdictChange
from ..results.workings import Trace, Workings
from ..run.affected import Row, affected_by
from ..run.batch import Batch

AGREEMENT = 0.03
STATUSES: tuple[ClaimStatus, ...] = ("agrees", "inherited", "origin", "undetermined")
_AGREES, _INHERITED, _ORIGIN, _UNDETERMINED = range(len(STATUSES))
_UNCLAIMED = -1

Effects = dict[tuple[str, int, str], tuple[tuple[str, ...], tuple[VerdictChange, ...]]]
"""By kind, row and name of an origin: the claims that it spoils and the verdicts that it changes."""


class Audit:
    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        self._claims: dict[Key, Floats] = {
            (kind, name): batch.members[kind].claims[name]
            for kind, name in batch.terms.rules.quantities
            if name in batch.members[kind].claims
        }

    @cached_property
    def _recomputed(self) -> dict[Key, Floats]:
        """A quantity does not read itself, so one evaluation gives each claim's formula on all the other claims."""
        terms, real = self._batch.terms, self._batch.evaluation
        theirs = Evaluation(terms.rules, terms.editions, self._batch.members, self._claims)
        return {key: np.where(np.isnan(real.given(*key)), theirs.own(key), real.given(*key)) for key in self._claims}

    @cached_property
    def statuses(self) -> dict[Key, Ints]:
        statuses = {}
        for key, claimed in self._claims.items():
            computed, again = self._batch.evaluation.values[key], self._recomputed[key]
            tests = [
                np.isnan(claimed),
                np.isnan(computed),
                _near(claimed, computed),
                _near(claimed, again),
                np.isnan(again),
            ]
            statuses[key] = np.select(tests, [_UNCLAIMED, _UNDETERMINED, _AGREES, _INHERITED, _UNDETERMINED], _ORIGIN)
        return statuses

    def has_origin(self, kind: str) -> Mask:
        own = [status == _ORIGIN for (of, _), status in self.statuses.items() if of == kind]
        return reduce(np.logical_or, own, np.zeros(len(self._batch.members[kind]), dtype=bool))

    def claims(self, workings: Workings, effects: Effects) -> Iterator[Claim]:
        kind, row, lang = workings.kind, workings.row, workings.lang
        for (of, name), statuses in self.statuses.items():
            if of == kind and statuses[row] != _UNCLAIMED:
                quantity, status = self._batch.terms.rules.quantities[kind, name], STATUSES[statuses[row]]
                claimed, computed, again = (
                    figure(float(column[kind, name][row]), quantity.unit)
                    for column in (self._claims, self._batch.evaluation.values, self._recomputed)
                )
                missing = workings.lacks(name)[0] if computed is None else ()
                heading = name, quantity.title[lang], unit_text(quantity.unit, lang)
                spread = effects.get((kind, row, name), ((), ()))
                yield Claim(*heading, claimed or 0.0, computed, again, status, missing, *spread)

    def effects(self, rows: Sequence[Row], trace: Trace) -> Effects:
        """Judges a copy of each origin's surroundings with that one figure in place of the right one."""
        origins = [
            (kind, row, name)
            for (of, name), statuses in self.statuses.items()
            for kind, row in rows
            if of == kind and statuses[row] == _ORIGIN
        ]
        if not origins:
            return {}
        copies = [Copies(affected_by(self._batch.members, [(kind, row)]), 1) for kind, row, _ in origins]
        members, placed = with_copies(self._batch.members, copies)
        stand_ins = {
            (kind, name): np.full(len(members[kind]), np.nan) for kind, name in {(k, n) for k, _, n in origins}
        }
        for (kind, row, name), copy, new in zip(origins, copies, placed, strict=True):
            stand_ins[kind, name][new[kind][0, copy.rows[kind] == row]] = self._claims[kind, name][row]
        misled = Batch(self._batch.terms, members, stand_ins)
        return {
            origin: (
                tuple(self._spoiled(origin, copy.rows, new, misled)),
                tuple(self._changes(copy.rows, new, misled, trace)),
            )
            for origin, copy, new in zip(origins, copies, placed, strict=True)
        }

    def _spoiled(self, origin: tuple[str, int, str], old: Rows, new: Rows, misled: Batch) -> Iterator[str]:
        for (kind, name), statuses in self.statuses.items():
            values = misled.evaluation.values[kind, name]
            for row, copy in zip(old[kind].tolist(), new[kind][0].tolist(), strict=True):
                if statuses[row] == _INHERITED and not math.isclose(values[row], values[copy], rel_tol=1e-6):
                    yield name if (kind, row) == origin[:2] else f"{misled.members[kind].ids[row]}.{name}"

    def _changes(self, old: Rows, new: Rows, misled: Batch, trace: Trace) -> Iterator[VerdictChange]:
        for kind, rules in self._batch.terms.rules.rules.items():
            right, wrong = misled.verdicts[kind][:, old[kind]], misled.verdicts[kind][:, new[kind][0]]
            for column, index in np.argwhere((right != wrong).T).tolist():
                rule, member = rules[index], trace.of(kind, int(old[kind][column])).label
                verdicts = VERDICTS[wrong[index, column]], VERDICTS[right[index, column]]
                yield VerdictChange(member, rule.id, rule.at, rule.title[trace.lang], *verdicts)


def _near(claimed: Floats, right: Floats) -> Mask:
    return np.abs(claimed - right) <= AGREEMENT * np.abs(right) * (1 + 1e-9)
