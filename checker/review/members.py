"""Builds the records of some members of a batch."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.text import say
from ..engine.judgement import NO_ROUTE, WITHIN_TOLERANCE, Judgement, weigh
from ..engine.provenance import Tag
from ..engine.verdicts import NOT_APPLICABLE, UNDETERMINED, VERDICTS, WARN, Verdict
from ..language.ruleset import MARKS, Mark, Quantity
from ..results.figures import figure, unit_text
from ..results.records import Check, Member, Route, WeakFigure
from ..results.workings import Workings
from .claims import Effects
from .reach import Row
from .reviewed import Reviewed
from .suggestions import Offers, suggest
from .takeoff import QUANTITIES, takeoff_of


@dataclass(frozen=True)
class _Grounds:
    """What a set of tags says, whichever member has it."""

    tags: Sequence[Tag]
    confirmed: Mark
    given: tuple[str, ...]


class MemberBuilder:
    def __init__(self, reviewed: Reviewed, prices: Mapping[str, float]) -> None:
        self._reviewed, self._prices = reviewed, prices
        self._batch, self._trace, self._lang = reviewed.batch, reviewed.trace, reviewed.lang
        self._grounds: dict[int, _Grounds] = {}

    def build(self, rows: Sequence[Row], with_suggestions: bool) -> list[Member]:
        reviewed, trace = self._reviewed, self._trace
        offers = suggest(self._batch, reviewed.verdicts, rows, trace) if with_suggestions else {}
        effects = reviewed.audit.effects(rows, trace)
        members = {}
        for kind in {kind for kind, _ in rows}:
            own = [trace.of(kind, row) for of, row in rows if of == kind]
            verdicts = reviewed.member_verdicts(kind)
            for workings, checks, relied in zip(own, *self._judged(kind, own, offers), strict=True):
                members[kind, workings.row] = self._member(
                    workings, VERDICTS[verdicts[workings.row]], checks, relied, effects
                )
        return [members[row] for row in rows]

    def _judged(self, kind: str, own: Sequence[Workings], offers: Offers) -> tuple[list[list[Check]], list[int]]:
        """For each member, its checks, and the tags that any rule relied on, even to find that it does not apply."""
        trace, checks, relied = self._trace, [list[Check]() for _ in own], [0] * len(own)
        for index, rule in enumerate(trace.rules.rules[kind]):
            if judgement := self._batch.judgements[kind].get(index):
                tag_sets = trace.once(id(judgement), trace.provenance.of_check, judgement)
                for position, check in self._checks(judgement, index, own, tag_sets, offers):
                    checks[position].append(check)
            else:
                tag_sets = trace.once(id(rule), trace.provenance.of_scope, rule)
            relied = [bits | tag_sets[member.row] for bits, member in zip(relied, own, strict=True)]
        return checks, relied

    def _member(
        self, workings: Workings, verdict: Verdict, checks: list[Check], relied: int, effects: Effects
    ) -> Member:
        tags = self._grounds_of(relied).tags
        assumed = {name: workings.value(name) for name in sorted(tag.name for tag in tags if tag.sort == "assumed")}
        return Member(
            id=workings.id,
            floor=workings.floor,
            kind=workings.kind,
            verdict=verdict,
            checks=tuple(checks),
            assumptions={name: "none" if value is None else value for name, value in assumed.items()},
            given={name: workings.value(name) for name in self._given(workings)},
            claims=tuple(self._reviewed.audit.claims(workings, effects)),
            remarks=tuple(self._remarks(workings)),
            weak_figures=self._trace.once(("weak", relied), self._weak_figures, tags),
            takeoff=takeoff_of([self._raw(workings, name) for name in QUANTITIES.values()], self._prices),
            workings=workings,
        )

    def _checks(
        self, judgement: Judgement, index: int, members: Sequence[Workings], tag_sets: Sequence[int], offers: Offers
    ) -> Iterator[tuple[int, Check]]:
        """The position and the check of each member to which the rule applies."""
        rule, outcome, lang, trace = judgement.rule, judgement.outcome, self._lang, self._trace
        rows = np.array([member.row for member in members])
        columns = outcome.governing, outcome.demand, outcome.capacity, outcome.utilisation, judgement.route
        verdicts = self._reviewed.verdicts[rule.kind][index]
        lines = zip(members, *(column[rows].tolist() for column in (verdicts, *columns)), strict=True)
        for position, (member, verdict, governing, demand, capacity, utilisation, way) in enumerate(lines):
            if verdict == NOT_APPLICABLE:
                continue
            grounds, condition = self._grounds_of(tag_sets[member.row]), rule.conditions[governing]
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
                waiver=self._reviewed.waivers.get(key),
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

    def _grounds_of(self, bits: int) -> _Grounds:
        if bits not in self._grounds:
            tags = self._trace.provenance.tags(bits)
            confirmed = max((tag.basis.confirmed for tag in tags if tag.basis), key=MARKS.index, default=MARKS[0])
            self._grounds[bits] = _Grounds(tags, confirmed, tuple(sorted(t.name for t in tags if t.sort == "given")))
        return self._grounds[bits]

    def _weak_figures(self, tags: Sequence[Tag]) -> tuple[WeakFigure, ...]:
        weak = {
            WeakFigure(t.text[self._lang], self._trace.cite(t.basis), t.basis.confirmed)
            for t in tags
            if t.text and t.basis
        }
        return tuple(sorted(weak, key=lambda found: (found.clause or "", found.title, found.confirmed)))

    def _given(self, workings: Workings) -> list[str]:
        given = self._batch.members[workings.kind].given
        return sorted(name for name, column in given.items() if not math.isnan(column[workings.row]))

    def _remarks(self, workings: Workings) -> Iterator[str]:
        quantities = self._batch.terms.rules.quantities.values()
        remarks: list[Quantity] = self._trace.once("remarks", lambda: [q for q in quantities if q.remark])
        for quantity in remarks:
            if quantity.kind == workings.kind and (value := workings.value(quantity.name)) not in (None, False):
                yield self._trace.once((quantity.name, value), self._remark, workings, quantity)

    def _remark(self, workings: Workings, quantity: Quantity) -> str:
        step = workings.step(quantity.name)
        title = f"{step.title} ({step.clause})" if step.clause else step.title
        return say("results.remark", title=title, value=f"{step.text} {step.unit}".strip())[self._lang]

    def _raw(self, workings: Workings, name: str) -> float:
        return float(self._batch.evaluation.values[workings.kind, name][workings.row])
