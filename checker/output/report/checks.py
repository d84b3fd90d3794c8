"""A member's checks as markup. There are thousands in a report, so they are written here, tersely, and not in Jinja."""

from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup

from ...base.text import Lang, numbers_apart
from ...language.syntax import ORDERINGS, Apply, Name, Number, negated
from ...results.records import Check, Member
from ...results.steps import CheckWorking, RouteTrial, Trial
from ...results.workings import Workings
from ..wording import missing_text, title_text, utilisation_text, verdict_text, waiver_text
from .conditions import compares_figures, facts
from .findings import mend_text
from .graph import graph_drawing
from .ledger import Ledger, Sheet
from .mathml import SIGNS, figure_math
from .phrases import basis_of, escaped, lowered, measure, phrase, verdict_label
from .steps import Part, StepGraph

_FINDINGS = ("fail", "warn", "waived")
_OUTCOMES = {True: "pass", False: "fail", None: "undetermined"}


def check_anchor(member_number: int, position: int) -> str:
    return f"c{member_number}.{position + 1}"


class CheckWriter:
    def __init__(self, ledger: Ledger, groups: Mapping[str, str], lang: Lang) -> None:
        self._ledger, self._groups, self._lang, self._graph = ledger, groups, lang, StepGraph()

    def checks(self, member: Member, sheet: Sheet) -> tuple[Markup, Markup]:
        """The checks that do not pass, in full, and then the others by group."""
        numbered = list(enumerate(member.checks))
        troubled = [self._check(member, *entry, sheet) for entry in numbered if entry[1].verdict != "pass"]
        grouped: dict[str, list[str]] = {group: [] for group in self._groups}
        for position, check in numbered:
            if check.verdict == "pass":
                grouped.setdefault(check.group, []).append(self._check(member, position, check, sheet))
        passed = (
            f"<h5>{escaped(self._groups.get(group, group))}</h5>{''.join(rows)}"
            for group, rows in grouped.items()
            if rows
        )
        return Markup("".join(troubled)), Markup("".join(passed))

    def _check(self, member: Member, position: int, check: Check, sheet: Sheet) -> str:
        lang, owner = self._lang, member.workings
        working = owner.check(check.rule, check.at)
        lines: list[str] | None = [] if check.verdict in _FINDINGS else None
        body = [f"<p>{escaped(note)}" for note in self._notes(check, working)]
        if working.applicable is None and working.applies:
            body.append(f"<p>{phrase('may_apply', lang, '; '.join(facts(working.applies, None, owner, True)))}")
        body += [self._trial(trial, owner, sheet, lines, len(working.trials) > 1) for trial in working.trials]
        body += [self._route(route, owner, sheet, lines) for route in working.routes]
        if check.verdict in ("fail", "waived"):
            failed = [part for trial in working.trials if trial.holds is False for part in self._parts(trial, owner)]
            body.append(graph_drawing(check, list(dict.fromkeys(failed)), sheet.anchors, lang))
        if lines:
            body.append(
                f"<details class=steps><summary>{phrase('steps', lang)}</summary><ol>{''.join(lines)}</ol></details>"
            )
        basis = escaped(basis_of(check, lang) + (f" · {phrase('advisory', lang)}" if check.advisory else ""))
        caveat = f" <mark>{phrase('on_given', lang)}</mark>" if check.given else ""
        state = "" if check.verdict == "pass" else f" class={check.verdict}{' open' if lines is not None else ''}"
        return (
            f"<details id={check_anchor(sheet.number, position)}{state}><summary>{escaped(title_text(check))}{caveat}"
            f"<cite>{basis}</cite><i>{_sides(check, lang)}</i>"
            f"<b>{verdict_label(check.verdict, lang)}</b><b>{utilisation_text(check.utilisation, lang)}</b></summary>"
            f"{''.join(body)}</details>"
        )

    def _notes(self, check: Check, working: CheckWorking) -> Iterator[str]:
        """A passing check's note is printed once, with its rule."""
        if check.verdict == "pass":
            return
        lang = self._lang
        notes = [check.missing and missing_text(check.missing, check.kind, lang), check.reason, working.note]
        notes += [check.waiver and waiver_text(check.waiver, lang), mend_text(check, lang)]
        if check.confirmed != "corroborated":
            notes.append(phrase("weak_check", lang, verdict_text(check.confirmed, lang)))
        yield from (note for note in notes if isinstance(note, str) and note)

    def _parts(self, trial: Trial, owner: Workings) -> tuple[Part, ...]:
        return self._graph.parts([trial.test, *filter(compares_figures, trial.grounds)], owner)

    def _trial(self, trial: Trial, owner: Workings, sheet: Sheet, lines: list[str] | None, judged: bool) -> str:
        forms = "<mo>⇒</mo>".join(dict.fromkeys(self._forms(trial, owner)))
        outcome = _OUTCOMES[trial.holds]
        told = judged or lines is not None
        verdict = f"<p><b class={outcome}>{verdict_label(outcome, self._lang)}</b>" if told else ""
        if told and trial.utilisation is not None:
            verdict += f" {phrase('used', self._lang, utilisation_text(trial.utilisation, self._lang))}"
        if judged and trial.clause:
            verdict += f" · {escaped(trial.clause)}"
        return f"<math>{forms}</math>{verdict}{self._ledger.links(self._parts(trial, owner), sheet, lines)}</p>"

    def _forms(self, trial: Trial, owner: Workings) -> Iterator[str]:
        """In symbols, with numbers, and as two figures with the sign that truly lies between them."""
        test, typeset = trial.test, self._graph.typesetter.formula
        yield typeset(test, owner).symbols
        if not isinstance(test, Apply) or test.operator not in ORDERINGS or None in (trial.demand, trial.capacity):
            yield typeset(test, owner).numbers(owner)
            return
        found = negated(test) if trial.holds is False else test
        assert isinstance(found, Apply) and trial.demand is not None and trial.capacity is not None
        sign = f"<mo>{SIGNS[found.operator]}</mo>"
        apart = numbers_apart(trial.demand, trial.capacity, self._lang, 4)
        figures = [figure_math(measure(figure, trial.unit)) for figure in apart][:: 1 if "<" in test.operator else -1]
        yield sign.join(
            figure if isinstance(side, Name | Number) else typeset(side, owner).numbers(owner)
            for side, figure in zip(test.arguments, figures, strict=True)
        )
        yield sign.join(figures)

    def _route(self, route: RouteTrial, owner: Workings, sheet: Sheet, lines: list[str] | None) -> str:
        clause = f" <small>{escaped(route.clause)}</small>" if route.clause else ""
        body = [self._trial(trial, owner, sheet, lines, False) for trial in route.trials]
        if route.closed:
            body.append(f"<p>{phrase('route_closed', self._lang, '; '.join(facts(route.closed, False, owner, True)))}")
        heading = phrase("route", self._lang, escaped(route.title))
        return f"<div class=route><h6>{heading}{clause}</h6>{''.join(body)}</div>"


def _sides(check: Check, lang: Lang) -> str:
    """The design's figure, and then its limit."""
    if check.demand is None or check.capacity is None or check.verdict == "undetermined":
        return ""
    demand, capacity = numbers_apart(check.demand, check.capacity, lang)
    over = check.demand > check.capacity and demand != capacity
    if check.limit == "most":
        return f"{demand} {'&gt;' if over else '≤'} {escaped(measure(capacity, check.unit))}"
    return f"{capacity} {'&lt;' if over else '≥'} {escaped(measure(demand, check.unit))}"


def not_applicable(workings: Sequence[CheckWorking], owner: Workings) -> Markup:
    """The rules that do not concern a member, under each reason."""
    reasons: dict[str, dict[str, list[str]]] = {}
    for working in workings:
        why = "; ".join(facts(working.applies, False, owner, True)) if working.applies else ""
        reason = why or escaped(lowered(working.skipped or "").rstrip("."))
        places = reasons.setdefault(reason, {}).setdefault(working.title, [])
        places += [working.place] if working.place and working.place not in places else []
    return Markup(
        "".join(
            f"<dt>{reason}<dd>"
            + escaped("; ".join(f"{title} ({', '.join(at)})" if at else title for title, at in rules.items()))
            for reason, rules in reasons.items()
        )
    )
