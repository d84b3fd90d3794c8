"""Builds the records of one rule's checks, for some members of a batch."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.text import say
from ..engine.judgement import NO_ROUTE, WITHIN_TOLERANCE, Judgement, Trial, weigh
from ..engine.provenance import Tag
from ..engine.verdicts import NOT_APPLICABLE, PASS, UNDETERMINED, VERDICTS, WARN
from ..language.ruleset import MARKS, Mark
from ..results.figures import figure, unit_text
from ..results.records import Check, Route, Suggestion
from ..results.workings import Trace, Workings
from .excused_checks import excused
from .supposed_checks import decided, undecided, with_own_suppositions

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
    def __init__(self, trace: Trace, tolerance: float) -> None:
        self._trace, self._lang, self._tolerance = trace, trace.lang, tolerance
        self._grounds: dict[int, Grounds] = {}
        self._trials: dict[int, CheckRecords] = {}

    def checks(self, judgement: Judgement, members: Sequence[Workings]) -> Iterator[tuple[Check | None, int]]:
        """For each member its check, or None where the rule does not apply, and the tags that this rests on."""
        elastic = self._narrowed(judgement.elastic or judgement, members)
        for member, (check, bits) in zip(members, elastic, strict=True):
            if check and (excuse := judgement.excuses.get(member.row)):
                undetermined = judgement.verdict[member.row] == UNDETERMINED
                check = excused(check, excuse, undetermined, member, self._in_analysis)
            yield check, bits

    def _in_analysis(self, trial: Trial, row: int) -> Check | None:
        records = self._records_of(trial)
        return next(records._narrowed(trial.judgement, [records._trace.of(trial.judgement.rule.kind, row)]))[0]

    def _records_of(self, trial: Trial) -> "CheckRecords":
        if id(trial.evaluation) not in self._trials:
            self._trials[id(trial.evaluation)] = CheckRecords(Trace(trial.evaluation, self._lang), self._tolerance)
        return self._trials[id(trial.evaluation)]

    def _narrowed(self, judgement: Judgement, members: Sequence[Workings]) -> Iterator[tuple[Check | None, int]]:
        rule, bounded = judgement.rule, judgement.bounded
        for member, (check, bits) in zip(members, self._plain(judgement, members), strict=True):
            if bounded and (found := bounded.trial_of(bounded.chosen, member.row)):
                check, tags = self._in_trial(*found)
                holds = judgement.verdict[member.row] == PASS or judgement.route[member.row] != NO_ROUTE
                yield check and decided(check, tags, holds, member), self._trace.provenance.bits(tags)
            elif check and check.verdict == "undetermined" and (bounded or rule.hints):
                yield undecided(check, rule, member, bounded, self._in_trial), bits
            else:
                yield check, bits

    def _in_trial(self, trial: Trial, row: int) -> tuple[Check | None, Sequence[Tag]]:
        records = self._records_of(trial)
        member = records._trace.of(trial.judgement.rule.kind, row)
        check, bits = next(records._plain(trial.judgement, [member]))
        return check and replace(check, workings=member), with_own_suppositions(records.grounds_of(bits).tags, member)

    def _plain(self, judgement: Judgement, members: Sequence[Workings]) -> Iterator[tuple[Check | None, int]]:
        rule, outcome, lang, trace = judgement.rule, judgement.outcome, self._lang, self._trace
        tag_sets = trace.once(id(judgement), trace.provenance.of_check, judgement)
        rows = np.array([member.row for member in members])
        columns = outcome.governing, outcome.demand, outcome.capacity, outcome.utilisation, judgement.route
        lines = zip(members, *(column[rows].tolist() for column in (judgement.verdict, *columns)), strict=True)
        for member, verdict, governing, demand, capacity, utilisation, way in lines:
            if verdict == NOT_APPLICABLE:
                yield None, tag_sets[member.row]
                continue
            grounds, condition = self.grounds_of(tag_sets[member.row]), rule.conditions[governing]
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
            )
            yield check, tag_sets[member.row]

    def _route(self, judgement: Judgement, way: int, row: int) -> tuple[Route | None, str]:
        if way == WITHIN_TOLERANCE:
            return None, say("results.by_tolerance", percent=self._tolerance * 100)[self._lang]
        route, kind = judgement.rule.routes[way], judgement.rule.kind
        outcome = self._trace.once(("route", id(route)), weigh, self._trace.evaluation, route.conditions, kind)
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
