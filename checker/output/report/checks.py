"""A member's checks as markup. There are thousands in a report, so they are written here, tersely, and not in Jinja."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from ...base.text import Lang, numbers_apart
from ...engine.verdicts import VERDICTS
from ...language.syntax import ORDERINGS, Apply, Name, Number, negated
from ...results.records import Check, Member
from ...results.steps import CheckWorking, RouteTrial, Trial
from ...results.workings import Workings
from ..wording import missing_text, title_text, utilisation_text, verdict_text, waiver_text
from .conditions import causes, compares_figures, facts, not_applicable
from .findings import mend_text
from .graph import graph_drawing
from .ledger import Ledger, Sheet
from .mathml import SIGNS, figure_math
from .phrases import basis_of, escaped, measure, phrase, verdict_label
from .steps import Part, StepGraph

_FINDINGS = ("fail", "warn", "waived")
_OUTCOMES = {True: "pass", False: "fail", None: "undetermined"}


def check_anchor(member_number: int, position: int) -> str:
    return f"c{member_number}.{position + 1}"


class CheckWriter:
    def __init__(self, ledger: Ledger, groups: Mapping[str, str], lang: Lang) -> None:
        self._ledger, self._groups, self._lang, self._graph = ledger, groups, lang, StepGraph()
        self._written: dict[object, str] = {}

    def checks(self, member: Member, sheet: Sheet) -> tuple[Markup, Markup]:
        """The checks that do not pass, in full, and then the others by group."""
        numbered = list(enumerate(member.checks))
        worst_first = sorted(numbered, key=lambda entry: -VERDICTS.index(entry[1].verdict))
        troubled = [self._check(member, *entry, sheet) for entry in worst_first if entry[1].verdict != "pass"]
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

    def unused(self, member: Member, sheet: Sheet) -> Markup:
        """The rules that do not apply and why, or a link to the member of which the same was said."""
        told = not_applicable(member)
        if told in self._written:
            return Markup(self._written[told])
        self._written[told] = f"<a href=#n{sheet.number}>{phrase('same_rules', self._lang, escaped(member.label))}</a>"
        return Markup(f"<dl id=n{sheet.number}>{told}</dl>")

    def _check(self, member: Member, position: int, check: Check, sheet: Sheet) -> str:
        lang, anchor = self._lang, check_anchor(sheet.number, position)
        working = member.workings.check(check.rule, check.at)
        if check.verdict == "pass":
            state, verdict, body = "", "", self._passing(working, member.workings, sheet, anchor)
        else:
            state = f" class={check.verdict}{' open' if check.verdict in _FINDINGS else ''}"
            verdict, body = (
                f"<b>{verdict_label(check.verdict, lang)}</b>",
                self._troubled(check, working, member, sheet),
            )
        basis = escaped(basis_of(check, lang) + (f" · {phrase('advisory', lang)}" if check.advisory else ""))
        caveat = f"<mark>{phrase('on_given', lang)}</mark>" if check.given else ""
        return (
            f"<details id={anchor}{state}><summary>{escaped(title_text(check))}<cite>{basis}</cite>"
            f"<i>{_sides(check, lang)}</i>{verdict}<b>{utilisation_text(check.utilisation, lang)}</b>{caveat}</summary>"
            f"{body}</details>"
        )

    def _passing(self, working: CheckWorking, owner: Workings, sheet: Sheet, anchor: str) -> str:
        """A working that is the same as an earlier one, down to its inputs, is a link to that."""
        read = tuple((id(trial.test), self._parts(trial, owner)) for trial in working.trials)
        if read not in self._written:
            self._written[read] = f"<a href=#{anchor}>{phrase('same_as', self._lang, escaped(owner.id))}</a>"
            return "".join(self._trial(trial, owner, sheet, None) for trial in working.trials).removesuffix("</p>")
        return self._written[read]

    def _troubled(self, check: Check, working: CheckWorking, member: Member, sheet: Sheet) -> str:
        lang, owner = self._lang, member.workings
        lines: list[str] | None = [] if check.verdict in _FINDINGS else None
        body = [f"<p>{escaped(note)}</p>" for note in self._notes(check, working)]
        if working.applicable is None and working.applies:
            body.append(f"<p>{phrase('may_apply', lang, '; '.join(facts(working.applies, None, owner, True)))}</p>")
        body += [self._trial(trial, owner, sheet, lines, len(working.trials) > 1) for trial in working.trials]
        body += [self._route(route, owner, sheet, lines) for route in working.routes]
        if check.verdict in ("fail", "waived"):
            failed = [part for trial in working.trials if trial.holds is False for part in self._parts(trial, owner)]
            body.append(graph_drawing(check, failed, sheet.anchors, lang))
        if lines:
            body += f"<details class=steps><summary>{phrase('steps', lang)}</summary><ol>", *lines, "</ol></details>"
        return "".join(body)

    def _notes(self, check: Check, working: CheckWorking) -> Iterator[str]:
        lang = self._lang
        if check.missing:
            yield missing_text(check.missing, check.kind, lang)
        if check.waiver:
            yield waiver_text(check.waiver, lang)
        yield from filter(None, [check.reason, mend_text(check, lang), working.note])
        if check.confirmed != "corroborated":
            yield phrase("weak_check", lang, verdict_text(check.confirmed, lang))

    def _parts(self, trial: Trial, owner: Workings) -> tuple[Part, ...]:
        return self._graph.parts([trial.test, *filter(compares_figures, trial.grounds)], owner)

    def _trial(self, trial: Trial, owner: Workings, sheet: Sheet, lines: list[str] | None, judged: bool = False) -> str:
        """`judged` adds its own verdict, where the check's would not tell."""
        lang, outcome, verdict = self._lang, _OUTCOMES[trial.holds], ""
        forms = "<mo>⇒</mo>".join(dict.fromkeys(self._forms(trial, owner)))
        if judged:
            used = trial.utilisation is not None and phrase("used", lang, utilisation_text(trial.utilisation, lang))
            told = [f"<b class={outcome}>{verdict_label(outcome, lang)}</b>", used or "", escaped(trial.clause or "")]
            verdict = f"<p>{' · '.join(filter(None, told))}</p>"
        links = self._ledger.links(self._parts(trial, owner), sheet, lines)
        return f"<math>{forms}</math>{verdict}{links}{'</p>' if links else ''}"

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
        body = [self._trial(trial, owner, sheet, lines, True) for trial in route.trials]
        if route.closed:
            body.append(f"<p>{phrase('route_closed', self._lang, '; '.join(causes(route.closed, False, owner)))}")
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
