"""A member's checks as markup. There are thousands in a report, so they are written here, tersely, and not in Jinja."""

from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup

from ...base.text import Lang, numbers_apart
from ...engine.verdicts import VERDICTS
from ...language.syntax import Name
from ...results.records import Check, Member
from ...results.steps import CheckWorking, RouteTrial, Trial
from ...results.workings import Workings
from ..drawings.dependencies import dependency_drawing
from ..findings import Entry, Finding, mend_text
from ..phrases import basis_of, escaped, measure, phrase, verdict_label
from ..wording import missing_text, title_text, utilisation_text, verdict_text, waiver_text
from ..workings.outline import Outline
from ..workings.trials import is_measured
from ..workings.writer import WorkingWriter
from .anchors import Anchors

_OUTCOMES = {True: "pass", False: "fail", None: "undetermined"}


class CheckWriter:
    """The findings in `worked` are written out. Any other working is left for the page to write when it is opened."""

    def __init__(
        self, writer: WorkingWriter, anchors: Anchors, worked: Sequence[Finding], groups: Mapping[str, str], lang: Lang
    ) -> None:
        self._writer, self._anchors, self._groups, self._lang = writer, anchors, groups, lang
        self._worked = {id(entry.check): finding for finding in worked for entry in finding.entries}

    def is_worked(self, check: Check) -> bool:
        return id(check) in self._worked and self._worked[id(check)].check is check

    def troubled(self, member: Member) -> Markup:
        """The checks that do not pass, the worst first."""
        checks = sorted((c for c in member.checks if c.verdict != "pass"), key=lambda c: -VERDICTS.index(c.verdict))
        return Markup("".join(self._troubled(member, check) for check in checks))

    def passed(self, member: Member) -> Markup:
        owner, grouped = member.workings, {group: list[str]() for group in self._groups}
        for check in member.checks:
            if check.verdict == "pass":
                kept = self._writer.keep(_telling(owner.check(check.rule, check.at).trials), owner)
                row = (
                    f"<details id={self._anchors.of_check(check)} data-working={kept}>{self._summary(check)}</details>"
                )
                grouped.setdefault(check.group, []).append(row)
        titled = ((escaped(self._groups.get(group, group)), rows) for group, rows in grouped.items() if rows)
        return Markup("".join(f"<h5>{title}</h5>{''.join(rows)}" for title, rows in titled))

    def _summary(self, check: Check) -> str:
        lang = self._lang
        basis = escaped(basis_of(check, lang) + (f" · {phrase('advisory', lang)}" if check.advisory else ""))
        verdict = "" if check.verdict == "pass" else f"<b>{verdict_label(check.verdict, lang)}</b>"
        caveat = f"<mark>{phrase('on_given', lang)}</mark>" if check.given else ""
        return (
            f"<summary>{escaped(title_text(check))}<cite>{basis}</cite><i>{_sides(check, lang)}</i>{verdict}"
            f"<b>{utilisation_text(check.utilisation, lang)}</b>{caveat}</summary>"
        )

    def _troubled(self, member: Member, check: Check) -> str:
        owner, is_worked = member.workings, self.is_worked(check)
        working = owner.check(check.rule, check.at)
        body = [f"<p>{note}</p>" for note in self._notes(Entry(member, check), working)]
        outlines: list[Outline] | None = [] if is_worked else None
        trials = _telling(working.trials)
        body.append(self._working(trials, owner, outlines, len(trials) > 1))
        body += [self._route(route, owner, outlines) for route in working.routes if not route.closed]
        body += self._closed(working.routes, owner)
        if outlines and check.verdict != "warn":
            body.append(dependency_drawing(check, outlines[0].trials, self._writer.graph.nodes, self._lang))
        state = f'class="{check.verdict} worked" open' if is_worked else f"class={check.verdict}"
        return f"<details id={self._anchors.of_check(check)} {state}>{self._summary(check)}{''.join(body)}</details>"

    def _notes(self, entry: Entry, working: CheckWorking) -> Iterator[str]:
        (member, check), lang = entry, self._lang
        finding = self._worked.get(id(check))
        entries = finding.entries if finding else (entry,)
        if sides := [self._anchors.link(other) for other in entries if other.check is not check]:
            yield phrase("same_joint", lang, ", ".join(sides))
        notes = [
            missing_text(check.missing, check.kind, lang) if check.missing else None,
            waiver_text(check.waiver, lang) if check.waiver else None,
            check.reason,
            mend_text(entries if self.is_worked(check) else (entry,), lang),
            working.note,
        ]
        if check.confirmed != "corroborated":
            notes.append(phrase("weak_check", lang, verdict_text(check.confirmed, lang)))
        if told := " ".join(filter(None, notes)):
            yield escaped(told)
        if working.applicable is None and working.applies:
            yield phrase("may_apply", lang, self._writer.graph.reason(working.applies, None, member.workings))

    def _working(self, trials: Sequence[Trial], owner: Workings, written: list[Outline] | None, judged: bool) -> str:
        """`written` gathers the outlines of a finding that is written out. `judged` gives each trial its verdict."""
        if written is None:
            return f"<div data-working={self._writer.keep(trials, owner)}></div>"
        written.append(self._writer.outline(trials, owner, written))
        return self._writer.written(written[-1], [self._verdict(trial) if judged else "" for trial in trials])

    def _verdict(self, trial: Trial) -> str:
        outcome = _OUTCOMES[trial.holds]
        return f"<b class={outcome}>{verdict_label(outcome, self._lang)}</b>"

    def _route(self, route: RouteTrial, owner: Workings, written: list[Outline] | None) -> str:
        clause = f" <small>{escaped(route.clause)}</small>" if route.clause else ""
        body = self._working(_telling(route.trials), owner, written, True)
        return f"<div class=route><h6>{phrase('route', self._lang, escaped(route.title))}{clause}</h6>{body}</div>"

    def _closed(self, routes: Sequence[RouteTrial], owner: Workings) -> Iterator[str]:
        """Routes that are closed for one reason are named together."""
        reasons: dict[str, list[str]] = {}
        for route in routes:
            if route.closed:
                reason = self._writer.graph.reason(route.closed, False, owner, explained=True)
                reasons.setdefault(reason, []).append(route.title + (f" ({route.clause})" if route.clause else ""))
        for reason, names in reasons.items():
            text = "route_closed" if len(names) == 1 else "routes_closed"
            yield f"<p class=aside>{phrase(text, self._lang, escaped('; '.join(names)), reason)}</p>"


def _telling(trials: Sequence[Trial]) -> Sequence[Trial]:
    """Beside a comparison of figures, a mere precondition that holds is not worth a line."""
    if not any(map(is_measured, trials)):
        return trials
    return [trial for trial in trials if not (trial.holds and isinstance(trial.test, Name))]


def _sides(check: Check, lang: Lang) -> str:
    """The design's figure, and then its limit."""
    if check.demand is None or check.capacity is None or check.verdict == "undetermined":
        return ""
    demand, capacity = numbers_apart(check.demand, check.capacity, lang)
    over = check.demand > check.capacity and demand != capacity
    if check.limit == "most":
        return f"{demand} {'&gt;' if over else '≤'} {escaped(measure(capacity, check.unit))}"
    return f"{capacity} {'&lt;' if over else '≥'} {escaped(measure(demand, check.unit))}"
