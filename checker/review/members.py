"""Builds the records of some members of a batch."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..base.text import say
from ..engine.provenance import Tag
from ..engine.verdicts import VERDICTS, Verdict
from ..language.ruleset import Quantity, as_written
from ..results.records import Check, Member, WeakFigure
from ..results.workings import Workings
from ..run.affected import Row
from ..run.check_records import CheckKey, CheckRecords, Offers
from ..run.takeoff import QUANTITIES, takeoff_of
from .claims import Effects
from .reviewed_batch import ReviewedBatch
from .suggestions import Suggestions


class MemberBuilder:
    def __init__(self, reviewed: ReviewedBatch, prices: Mapping[str, float]) -> None:
        self._reviewed, self._prices = reviewed, prices
        self._batch, self._trace, self._lang = reviewed.batch, reviewed.trace, reviewed.lang
        self._records = CheckRecords(reviewed.trace, reviewed.batch.terms.tolerance)
        self._suggestions = Suggestions(reviewed.batch, reviewed.verdicts, reviewed.trace)

    def build(self, rows: Sequence[Row], with_suggestions: bool) -> list[Member]:
        reviewed, trace = self._reviewed, self._trace
        offers = self._suggestions.offers(rows) if with_suggestions else {}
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
                for position, (check, bits) in enumerate(self._records.checks(judgement, own)):
                    relied[position] |= bits
                    if check:
                        checks[position].append(self._reviewed_check(check, (kind, own[position].row, index), offers))
            else:
                tag_sets = trace.once(id(rule), trace.provenance.of_scope, rule)
                relied = [bits | tag_sets[member.row] for bits, member in zip(relied, own, strict=True)]
        return checks, relied

    def _reviewed_check(self, check: Check, key: CheckKey, offers: Offers) -> Check:
        waiver, suggestions = self._reviewed.waivers.get(key), offers.get(key)
        if waiver and waiver.status == "applied":
            check = replace(check, verdict="waived")
        return (
            check if waiver is None and suggestions is None else replace(check, waiver=waiver, suggestions=suggestions)
        )

    def _member(
        self, workings: Workings, verdict: Verdict, checks: list[Check], relied: int, effects: Effects
    ) -> Member:
        tags = self._records.grounds_of(relied).tags
        assumed = {name: workings.value(name) for name in sorted(tag.name for tag in tags if tag.sort == "assumed")}
        return Member(
            id=workings.id,
            floor=workings.floor,
            kind=workings.kind,
            verdict=verdict,
            checks=tuple(checks),
            assumptions={name: "none" if value is None else value for name, value in assumed.items()},
            given={as_written(name): workings.value(name) for name in self._given(workings)},
            claims=tuple(self._reviewed.audit.claims(workings, effects)),
            remarks=tuple(self._remarks(workings)),
            weak_figures=self._trace.once(("weak", relied), self._weak_figures, tags),
            takeoff=takeoff_of([self._raw(workings, name) for name in QUANTITIES.values()], self._prices),
            workings=workings,
        )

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
