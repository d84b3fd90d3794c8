"""Builds the records of one rule's checks, for some members of a batch."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..base.text import say
from ..engine.judgement import NO_ROUTE, WITHIN_TOLERANCE, Judgement, weigh
from ..engine.provenance import Tag
from ..engine.verdicts import NOT_APPLICABLE, UNDETERMINED, VERDICTS, WARN
from ..language.ruleset import MARKS, Mark
from ..results.figures import figure, unit_text
from ..results.records import Check, Route, Suggestion, Waiver
from ..results.workings import Trace, Workings
from .batch import Batch

CheckKey = tuple[str, int, int]
"""The kind, the row in the batch, and the position of the rule."""
Offers = Mapping[CheckKey, tuple[Suggestion, ...]]


@dataclass(frozen=True)
class Grounds:
    """What a set of tags says, whichever member has it."""

    tags: Sequence[Tag]
    confirmed: Mark
    given: tuple[str, ...]


class CheckRecords:
    """`verdicts` are the batch's, with `waivers` applied."""

    def __init__(
        self, batch: Batch, trace: Trace, verdicts: Mapping[str, NDArray[np.int8]], waivers: Mapping[CheckKey, Waiver]
    ) -> None:
        self._batch, self._trace, self._lang = batch, trace, trace.lang
        self._verdicts, self._waivers = verdicts, waivers
        self._grounds: dict[int, Grounds] = {}

    def checks(
        self, judgement: Judgement, index: int, members: Sequence[Workings], tag_sets: Sequence[int], offers: Offers
    ) -> Iterator[tuple[int, Check]]:
        """The position and the check of each member to which the rule applies."""
        rule, outcome, lang, trace = judgement.rule, judgement.outcome, self._lang, self._trace
        rows = np.array([member.row for member in members])
        columns = outcome.governing, outcome.demand, outcome.capacity, outcome.utilisation, judgement.route
        verdicts = self._verdicts[rule.kind][index]
        lines = zip(members, *(column[rows].tolist() for column in (verdicts, *columns)), strict=True)
        for position, (member, verdict, governing, demand, capacity, utilisation, way) in enumerate(lines):
            if verdict == NOT_APPLICABLE:
                continue
            grounds, condition = self.grounds_of(tag_sets[member.row]), rule.conditions[governing]
            key = rule.kind, member.row, index
            missing, reason = member.gaps(grounds.tags) if verdict == UNDETERMINED else ((), None)
            route = None
            if verdict == WARN and way != NO_ROUTE:
                route, reason = self._route(judgement, way, member.row)
            check = Check(
                rule=rule.id,
                at=rule.at,
                verdict=VERDICTS[verdict],
                kind=rule.kind,
                title=rule.title[lang],
                place=rule.place[lang] if rule.place else None,
                group=rule.group,
                advisory=rule.advisory,
                clause=trace.cite(condition.basis),
                source=condition.basis.source[lang] if condition.basis.source else None,
                confirmed=grounds.confirmed,
                demand=figure(demand, condition.unit),
                capacity=figure(capacity, condition.unit),
                unit=unit_text(condition.unit, lang),
                limit=condition.limit,
                utilisation=None if verdict == UNDETERMINED else figure(utilisation),
                missing=missing,
                reason=reason,
                given=grounds.given,
                route=route,
                waiver=self._waivers.get(key),
                suggestions=offers.get(key),
            )
            yield position, check

    def _route(self, judgement: Judgement, way: int, row: int) -> tuple[Route | None, str]:
        if way == WITHIN_TOLERANCE:
            return None, say("results.by_tolerance", percent=self._batch.terms.tolerance * 100)[self._lang]
        route, kind = judgement.rule.routes[way], judgement.rule.kind
        outcome = self._trace.once(("route", id(route)), weigh, self._batch.evaluation, route.conditions, kind)
        unit, title, clause = (
            route.conditions[outcome.governing[row]].unit,
            route.title[self._lang],
            self._trace.cite(route.basis),
        )
        demand, capacity = (figure(float(side[row]), unit) for side in (outcome.demand, outcome.capacity))
        used = Route(
            title, clause, demand, capacity, unit_text(unit, self._lang), figure(float(outcome.utilisation[row]))
        )
        own_clause = clause and route.basis.clauses != judgement.rule.basis.clauses
        return used, say("results.by_cited_route" if own_clause else "results.by_route", title=title, clause=clause)[
            self._lang
        ]

    def grounds_of(self, bits: int) -> Grounds:
        if bits not in self._grounds:
            tags = self._trace.provenance.tags(bits)
            confirmed = max((tag.basis.confirmed for tag in tags if tag.basis), key=MARKS.index, default=MARKS[0])
            self._grounds[bits] = Grounds(tags, confirmed, tuple(sorted(t.name for t in tags if t.sort == "given")))
        return self._grounds[bits]
