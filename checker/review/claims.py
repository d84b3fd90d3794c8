"""The records of a submitted calculation's figures, each with what it spoils and the verdicts that it changes."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.text import Text, say
from ..language.ruleset import Key, as_written
from ..results.figures import figure, unit_text
from ..results.records import Claim, VerdictChange
from ..results.workings import Trace, Workings
from ..run.affected import Row
from ..run.batch import Batch
from .claim_effects import Claimed, trials_of
from .claim_methods import NO_METHOD
from .claim_statuses import AGREES, CONSERVATIVE, INHERITED, METHOD, ORIGIN, UNCLAIMED, Classing
from .claim_statuses import STATUSES as STATUSES


@dataclass
class Effect:
    spoiled: list[str] = field(default_factory=list)
    changes: list[VerdictChange] = field(default_factory=list)


Effects = dict[Claimed, Effect]


class Audit:
    def __init__(self, batch: Batch) -> None:
        self._batch = batch

    @cached_property
    def _classing(self) -> Classing:
        return Classing(self._batch)

    @cached_property
    def statuses(self) -> dict[Key, Ints]:
        """Positions in STATUSES, or negative where a member makes no claim."""
        return self._classing.statuses if any(group.claims for group in self._batch.members.values()) else {}

    def has_origin(self, kind: str) -> Mask:
        own = [status == ORIGIN for (of, _), status in self.statuses.items() if of == kind]
        return reduce(np.logical_or, own, np.zeros(len(self._batch.members[kind]), dtype=bool))

    def claims(self, workings: Workings, effects: Effects) -> list[Claim]:
        """The origins of error, the gravest first; then the rest, in the order in which they are worked out."""
        claims = [
            self._claim(key, workings, effects.get((workings.kind, workings.row, key[1]), Effect()))
            for key, statuses in self.statuses.items()
            if key[0] == workings.kind and statuses[workings.row] != UNCLAIMED
        ]
        return sorted(claims, key=lambda claim: claim.gravity if claim.status == "origin" else (), reverse=True)

    def effects(self, rows: Sequence[Row], trace: Trace) -> Effects:
        effects: Effects = defaultdict(Effect)
        for trials in trials_of(self._batch, list(self._departures(rows))):
            for at, change in trials.changes(trace):
                effects[trials.claimed[at]].changes.append(change)
            for (kind, name), statuses in self.statuses.items():
                for at, row in trials.moved((kind, name)):
                    source = trials.claimed[at]
                    if statuses[row] == INHERITED and self.statuses[source[::2]][source[1]] == ORIGIN:
                        owner = "" if (kind, row) == source[:2] else f"{self._batch.members[kind].ids[row]}."
                        effects[source].spoiled.append(owner + as_written(name))
        return effects

    def _departures(self, rows: Sequence[Row]) -> Iterator[Claimed]:
        """The claims that differ at all from a computed value, but for those that inherit an error."""
        for (of, name), statuses in self.statuses.items():
            claimed, computed = self._classing.claims[of, name], self._batch.evaluation.value((of, name))
            apart = np.abs(claimed - computed) > 1e-9 * np.abs(computed)
            tried = apart & np.isin(statuses, (AGREES, ORIGIN, METHOD, CONSERVATIVE))
            yield from ((kind, row, name) for kind, row in rows if kind == of and tried[row])

    def _claim(self, key: Key, workings: Workings, effect: Effect) -> Claim:
        classing, row, lang = self._classing, workings.row, workings.lang
        quantity, status = self._batch.terms.rules.quantities[key], STATUSES[self.statuses[key][row]]
        right = classing.right[key] if status in ("origin", "conservative") else self._batch.evaluation.value(key)
        columns = classing.claims[key], right, classing.recomputed[key], classing.methods.accounts[key].value
        claimed, computed, again, by_method = (figure(float(column[row]), quantity.unit) for column in columns)
        method = self._method(key, row) if status == "method" or by_method is not None else None
        return Claim(
            name=as_written(quantity.name),
            title=quantity.title[lang],
            unit=unit_text(quantity.unit, lang),
            claimed=claimed or 0.0,
            computed=computed,
            recomputed=again,
            status=status,
            missing=workings.lacks(quantity.name)[0] if math.isnan(self._batch.evaluation.value(key)[row]) else (),
            spoiled=tuple(effect.spoiled),
            changes=tuple(effect.changes),
            method=method[lang] if method else None,
            by_method=by_method,
        )

    def _method(self, key: Key, row: int) -> Text:
        """Its own, or that of a claim of the same member from which it follows."""
        methods, rules = self._classing.methods, self._batch.terms.rules
        for source in (key, *reversed(methods.accounts)):
            if source[0] == key[0] and (way := int(methods.accounts[source].way[row])) != NO_METHOD:
                sets = frozenset((key[0], name) for name in (source[1], *rules.quantities[source].gives))
                if key in rules.reach(sets):
                    return methods.title(way)
        return say("claims.another_member")
